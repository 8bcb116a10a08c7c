"""What may be doubted about a residual stress profile or an Almen test."""

from ..findings import CAUTION, MAY_BE_LOWER, NOTE, UNKNOWN, Cause

PRESET_OF_ANOTHER_STEEL = Cause(
    "preset-of-another-steel",
    NOTE,
    "The preset {preset} was measured on {steel}; other steels differ.",
    "Measure 'residual_stress' on your part.",
    "surface",
)
ESTIMATED_PROFILE = Cause(
    "estimated-profile",
    CAUTION,
    "The residual stress profile is {origin}.",
    "Confirm it with a measured 'residual_stress'.",
    "surface",
)
ONLY_TENSION = Cause(
    "profile-only-tensile",
    CAUTION,
    "The residual stress is tensile at every depth. Peening leaves compression, which is negative.",
    "Check the sign of 'residual_stress'.",
    "surface",
)
ABOVE_STRENGTH = Cause(
    "profile-above-strength",
    CAUTION,
    "The residual stress reaches {peak:.0f} MPa, above the tensile strength of {strength:.0f} MPa.",
    "Check the unit of 'residual_stress', and that it was measured on this material.",
    "surface",
)
STARTS_BELOW_SURFACE = Cause(
    "profile-starts-below-surface",
    NOTE,
    "The profile starts at {depth:g} mm; its first value is taken up to the surface.",
    "Add a row at depth 0 to 'residual_stress'.",
    "surface",
)
TOO_DEEP = Cause(
    "profile-too-deep",
    CAUTION,
    "The profile reaches {depth:g} mm, far deeper than peening does. Are its depths in µm?",
    "Check the unit of the depths in 'residual_stress'.",
    "surface",
)
PREDICTED_LAYER = Cause(
    "predicted-profile",
    CAUTION,
    "The peened layer is predicted, not measured. Within its uncertainty the safety factor lies between {low:.3g} and "
    "{high:.3g}.",
    "Give a measured 'residual_stress', or calibrate the prediction on one.",
    "surface",
)
NEEDS_HARD_SHOT = Cause(
    "needs-hard-shot",
    CAUTION,
    "Ordinary steel or glass shot is softer than this part, and leaves less compression than predicted.",
    "Ask for hard steel shot and set 'hard_shot', or choose a ceramic 'shot'.",
    "surface",
)
SMOOTHER_THAN_PEENED = Cause(
    "smoother-than-peened",
    NOTE,
    "Peening is predicted to leave Rz {predicted:.3g} µm, which is more than the roughness given.",
    "Give 'roughness_rz' as it is after peening, or leave it out.",
    "surface",
)
ROUGHNESS_PREDICTED = Cause(
    "roughness-predicted",
    NOTE,
    "Rz {predicted:.3g} µm is that of the dents. Peening does not remove deeper marks of machining.",
    "Give the 'roughness_rz' of the surface before peening if that is rougher, and else this one.",
    "surface",
)
WALL_TOO_THIN = Cause(
    "wall-too-thin-to-peen",
    CAUTION,
    "The wall is {thickness:.3g} mm thick, too thin to hold a layer {depth:.2g} mm deep as a thick piece does.",
    "Lower the intensity, or measure the residual stress on this wall.",
    "surface",
    MAY_BE_LOWER,
)
WALL_AT_NOTCH = Cause(
    "layer-at-notch",
    NOTE,
    "The layer is balanced as in a flat wall, which at a notch overrates its gain by up to a quarter.",
    "Balance it by a solve.",
    "surface",
)
SHOT_TOO_LARGE = Cause(
    "shot-too-large",
    CAUTION,
    "Shot of {diameter:.2g} mm does not peen the root of a notch of radius {radius:.2g} mm fully.",
    "Choose a 'shot' no larger than half that radius.",
    "surface",
)
HIDDEN_FROM_SHOT = Cause(
    "hidden-from-shot",
    CAUTION,
    "Shot from outside does not reach the surface at {where}, whose safety factor unpeened is {unpeened:.3g}.",
    "Have it peened with a lance and set 'hidden_faces_peened', or leave it out of the surface's 'region'.",
    "surface",
)
FIELD_IS_A_LOAD = Cause(
    "residual-field-under-load",
    CAUTION,
    "The residual field does not balance itself: it is the stress of a load.",
    "Choose the 'residual_step' after the load was released, on the finished shape.",
    "surface",
    UNKNOWN,
)
FIELD_UNDER_LOAD = Cause(
    "residual-field-under-load",
    CAUTION,
    "The residual field has a traction of {traction:.0f} MPa on a free face, so it is no state of this part at rest.",
    "Choose the 'residual_step' after the load was released, on the finished shape.",
    "surface",
    UNKNOWN,
)
FIELD_ON_COARSE_MESH = Cause(
    "residual-field-mesh",
    CAUTION,
    "On the mesh that it was solved with, the residual field may be off by {error:.0f} MPa here.",
    "Solve 'residual_result' again with smaller, quadratic elements there.",
    "surface",
)
FIELD_RELAXES = Cause(
    "residual-field-relaxes",
    CAUTION,
    "With the load, the residual field passes the yield strength, and only {share:.0%} of it would stay.",
    "Add the first service cycle to the solve of 'residual_result'.",
    "surface",
)

INTENSITY_EXTRAPOLATED = Cause(
    "intensity-extrapolated",
    CAUTION,
    "The longest exposure is less than twice the saturation time, so the intensity is extrapolated.",
    "Add a strip with a longer one.",
)
SATURATES_EARLY = Cause(
    "saturates-early", CAUTION, "Saturation comes before the shortest exposure.", "Add a strip with a shorter one."
)
ARC_HEIGHT_OFF_CURVE = Cause(
    "arc-height-off-curve", CAUTION, "An arc height lies more than 5 % off the curve.", "Check the readings."
)
