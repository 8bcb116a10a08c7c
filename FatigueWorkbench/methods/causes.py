"""What a method may doubt about its own number, worded away from the arithmetic.

Where the leeway depends on the point, the note that raises the cause carries it.
"""

from ..findings import CAUTION, MAY_BE_LOWER, NOTE, UNKNOWN, Cause

# The range of a method

ZONE_CUT = Cause(
    "zone-cut",
    CAUTION,
    "{what}, so the method is outside its range.",
    "Check this place with 'fkm-local', which reads the surface alone.",
    "check",
)
ZONE_SPANS_WALL = Cause(
    "zone-spans-wall",
    CAUTION,
    "The zone averages the bending of a thin wall, which gives it more support than tests show.",
    "Use 'recommended' or 'fkm-local'.",
    "check",
)
GRADIENT_TOO_STEEP = Cause(
    "gradient-too-steep",
    CAUTION,
    "The relative gradient is above {highest:g}/mm, outside the method's range; the support at that value was used.",
    "Use TCD or SED.",
    "check",
    UNKNOWN,
)
TOTAL_GRADIENT_TOO_STEEP = Cause(
    "total-gradient-too-steep",
    CAUTION,
    "The gradient of the total stress is above {highest:g}/mm; the support at that value was used.",
    "Set 'gradient' to \"load\".",
    "check",
)
NEGATIVE_GRADIENT = Cause(
    "negative-gradient",
    NOTE,
    "The stress rises below the surface (a negative gradient), so no support is given.",
    "Look at the plot of stress against depth.",
)
STRESS_PEAKS_BELOW = Cause(
    "stress-peaks-below",
    CAUTION,
    "The load's stress is highest below the surface, deeper than this method reads.",
    "Add the check 'subsurface', with its 'start_depth' at that peak.",
    "check",
)
PRINCIPAL_UNDER_SHEAR = Cause(
    "principal-under-shear",
    CAUTION,
    "Shear dominates here, and for a ductile metal the principal stress is then unsafe, by up to 73 %.",
    "Set 'criterion' to \"ductile\".",
    "check",
)
SINES_ON_RESIDUAL_STRESS = Cause(
    "sines-on-residual-stress",
    CAUTION,
    "Sines's criterion counts both residual components, and was up to 45 % unsafe on Diani's peened specimens.",
    "Set 'criterion' to \"ductile\".",
    "check",
    (1 / 1.45, 1.0),
)
STEADY_SHEAR_LEFT_OUT = Cause(
    "steady-shear-left-out",
    CAUTION,
    "A steady shear stress turns the principal directions here, and Sines's criterion leaves it out.",
    "Set 'criterion' to \"ductile\", or use 'findley'.",
    "check",
    MAY_BE_LOWER,
)
STRESS_ALSO_TURNS = Cause(
    "stress-also-turns",
    NOTE,
    "The method sees the stress swing to and fro here, and leaves out a part of it that is out of phase.",
    "Recommended counts that part.",
    "check",
)
FINDLEY_MEAN_STRESS = Cause(
    "findley-mean-stress",
    CAUTION,
    "The mean stress is tensile. Findley's weight for it comes from the torsion limit, and was up to 30 % unsafe on "
    "Diani's notched bars.",
    "Use 'recommended', which takes that weight from the pulsating limit.",
    "check",
    (1 / 1.3, 1.0),
)
NEUBER_IN_YIELDING_SECTION = Cause(
    "neuber-in-yielding-section",
    CAUTION,
    "Neuber's rule holds where yielding is confined to a notch. Here the section yields as a whole, so life and "
    "safety factor are too high.",
    "Use a stress-life method such as 'recommended'.",
    "check",
)
DEFECT_TOO_LARGE = Cause(
    "defect-too-large",
    CAUTION,
    "The defect is above 1000 µm, where Murakami's model ends and is unsafe.",
    "Treat it as a crack, with the worksheet 'kitagawa'.",
    "check",
    MAY_BE_LOWER,
)
TOO_HARD_FOR_MURAKAMI = Cause(
    "too-hard-for-murakami",
    CAUTION,
    "The hardness is above 720 HV, where Murakami's model ends.",
    "Check 'hardness', or test the material with its defects.",
    "material",
    MAY_BE_LOWER,
)
MURAKAMI_NOT_STEEL = Cause(
    "murakami-not-steel",
    CAUTION,
    "Murakami's constants are those of steel.",
    "Use the worksheet 'kitagawa' with this material's crack threshold.",
    "check",
    UNKNOWN,
)
EXPONENT_OF_STEEL = Cause(
    "exponent-of-steel", CAUTION, "K_D = 0.3 is the value for steel.", "Give 'exponent' for this material.", "check"
)
ONE_SOURCE = Cause(
    "constants-from-one-source",
    NOTE,
    "The constants of this check come from one source only, pyLife.",
    "Compare it with 'recommended'.",
    "check",
)
MAY_BE_SWAPPED = Cause(
    "constants-may-be-swapped",
    NOTE,
    "That source may have swapped the constants of peening and rolling. With the other's, the safety factor is lower.",
    "Give a measured profile, or let 'recommended' decide.",
    "surface",
)

# Temperature

TEMPERATURE_LEFT_OUT = Cause(
    "temperature-left-out",
    CAUTION,
    "This method does not count the temperature. Its material values must hold at that temperature.",
    "Use 'recommended', or give values measured there and leave 'temperature' out.",
    "check",
    MAY_BE_LOWER,
)
TOO_COLD = Cause(
    "too-cold",
    CAUTION,
    "FKM does not cover temperatures below −40 °C.",
    "Make sure that the material stays tough there; then leave 'temperature' out.",
    "load",
    MAY_BE_LOWER,
)
WARM_STAINLESS_STEEL = Cause(
    "warm-stainless-steel",
    CAUTION,
    "K_T,D is that of ordinary steel; none is confirmed for stainless steel.",
    "Give a 'fatigue_limit' measured at that temperature, and leave 'temperature' out.",
    "material",
)
HEAT_RELIEVES = Cause(
    "heat-relieves-residual-stress",
    CAUTION,
    "Heat relieves residual stress.",
    "Give the profile after service, and set 'measured_after_cycling'.",
    "surface",
)

# The material's values

UNUSUAL_BENDING_LIMIT = Cause(
    "unusual-bending-limit",
    CAUTION,
    "The bending limit is over 30 % above the axial one, which is unusual for steel and gives much support.",
    "Check 'fatigue_limit' and 'fatigue_limit_bending'.",
    "material",
)
THICK_ALUMINIUM = Cause(
    "thick-aluminium",
    CAUTION,
    "The fatigue limit is estimated. Strong aluminium from thick plate or a forging has had a quarter less.",
    "Give the 'fatigue_limit' of this alloy and product form.",
    "material",
    (0.75, 1.0),
)
SENSITIVITY_ABOVE_FKMS = Cause(
    "sensitivity-above-fkms",
    CAUTION,
    "The material's two limits show a mean stress sensitivity of {tested:.2f}, and FKM uses its own {own:.2f}. Under "
    "a tensile mean stress that is on the unsafe side.",
    "Use 'recommended', which takes both limits.",
    "check",
)
RADIUS_WITH_ESTIMATED_LIMIT = Cause(
    "radius-with-estimated-limit",
    CAUTION,
    "The plain limit is estimated, while a control radius belongs to the limit with which it was calibrated.",
    "Give that limit as 'fatigue_limit' or 'fatigue_limit_pulsating'.",
    "material",
)
WELD_STRENGTH_IS_MEAN = Cause(
    "weld-strength-is-mean",
    CAUTION,
    "The as-welded strength is a mean, for 50 % survival.",
    "Keep a safety factor of 1.35 for the scatter of welds, or give 'scatter_index' and 'survival_probability'.",
    "settings",
    (0.74, 1.0),  # the square root of the band's energy at 97.7 % survival over that at 50 %
)
ESTIMATED_DISTANCE = Cause(
    "estimated-critical-distance",
    NOTE,
    "The safety factor here rests on a critical distance that is estimated from the tensile strength.",
    "Give 'critical_distance' or 'threshold_sif_range'.",
    "material",
)

# Roughness and treatment

NO_ROUGHNESS = Cause(
    "no-roughness",
    CAUTION,
    "No roughness is given, so the surface counts as {finish}. That is unsafe for a machined or peened one.",
    "Give the surface's 'roughness_rz'.",
    "surface",
)
ROUGHNESS_LEFT_OUT = Cause(
    "roughness-left-out",
    CAUTION,
    "Roughness is not counted, as that of the material's own specimens is not known.",
    "Give 'specimen_roughness_rz'.",
    "material",
)
UNUSUAL_WIDTH_RATIO = Cause(
    "unusual-fwhm-ratio",
    CAUTION,
    "The FWHM ratio is {ratio:.2f}; Diani tested 1.04 to 1.08.",
    "Check 'fwhm' of the surface and of the material.",
    "surface",
)
TREATMENT_FACTOR_LEFT_OUT = Cause(
    "treatment-factor-left-out",
    NOTE,
    "This method reads residual stress and not K_V, so the surface counts as untreated.",
    "Give the surface's 'residual_stress', or use 'recommended'.",
    "surface",
)
COATING_LEFT_OUT = Cause(
    "coating-left-out",
    CAUTION,
    "This method does not count the coating factor.",
    "Use 'recommended' or 'fkm-local'.",
    "check",
)
PEENING_TWICE = Cause(
    "peening-counted-twice",
    CAUTION,
    "K_V and the residual stress are both applied, which counts peening twice. FKM uses one or the other.",
    "Set 'peening' to \"auto\".",
    "check",
)
TREATMENT_DECLINED = Cause(
    "treatment-declined",
    NOTE,
    "K_V is left out as asked, and there is no residual stress profile.",
    "Set 'peening' to \"auto\", or give the surface's 'residual_stress'.",
    "check",
)
TREATMENT_FACTOR_TOO_HIGH = Cause(
    "treatment-factor-too-high",
    CAUTION,
    "K_V = {factor} is above FKM's range for peening, 1.1 to 1.5 at a notch and 1.1 to 1.2 elsewhere.",
    "Lower 'treatment_factor', or give the measured 'residual_stress'.",
    "surface",
)
TREATMENT_FACTOR_OF_A_NOTCH = Cause(
    "treatment-factor-of-a-notch",
    CAUTION,
    "K_V = {factor} suits a notch, and this spot has little gradient. FKM gives 1.1 to 1.2 for a smooth peened part.",
    "Lower 'treatment_factor', or give the measured 'residual_stress'.",
    "surface",
)

# Residual stress

ENERGY_WITHOUT_TREATMENT = Cause(
    "energy-without-treatment",
    NOTE,
    "The SED counts neither residual stress nor K_V: the surface is taken as untreated, which is on the safe side.",
    "Use 'tcd-line', which counts residual stress.",
    "check",
)
ENERGY_WITHOUT_TENSION = Cause(
    "energy-without-tension",
    CAUTION,
    "The SED counts neither residual stress nor K_V, and this surface's are harmful.",
    "Use 'tcd-line', which counts residual stress.",
    "check",
    MAY_BE_LOWER,
)
PAST_THE_PROFILE = Cause(
    "past-the-profile",
    NOTE,
    "The check reads past the profile's last point at {depth:g} mm, where the residual stress is extrapolated: it "
    "fades linearly to {end} at twice that depth.",
    "Measure 'residual_stress' to a greater depth.",
    "surface",
)
DIRECTION_LOST = Cause(
    "direction-along-normal",
    NOTE,
    "The 0° direction is normal to the surface here, so the less compressive component was used.",
    "Give this face a surface of its own, with a 'direction' that lies in it.",
    "surface",
)
RELAXATION_APPLIED = Cause(
    "relaxation-applied",
    NOTE,
    "Load plus residual stress passes yield under the {load}. Relaxation was applied; without it the safety factor "
    "would be {before:.3g}.",
    "A profile that was 'measured_after_cycling' is more certain.",
    "surface",
)
RELAXES = Cause(
    "residual-stress-relaxes",
    CAUTION,
    "Load plus residual stress passes yield under the {load}. After relaxation the safety factor would be {after:.3g}.",
    "Set 'relax' on the surface to apply it.",
    "surface",
)
RELAXES_BY_UNKNOWN = Cause(
    "residual-stress-relaxes",
    CAUTION,
    "Load plus residual stress passes yield under the {load}, so the residual stress will relax. The safety factor "
    "after that is not known. {reason}",
    "Give 'yield_strength' and set 'relax', or a profile that was 'measured_after_cycling'.",
    "material",
)
DEEPER_POINT_IS_WORSE = Cause(
    "deeper-point-is-worse",
    CAUTION,
    "A deeper point is worse: {depth:.3g} mm below the surface the safety factor is {safety_factor:.3g}. The crack "
    "would start there.",
    "Use 'recommended', or add the check 'subsurface'.",
    "check",
)
DEPTH_NOT_CHECKED = Cause(
    "depth-not-checked",
    CAUTION,
    "The material below the treated layer was not checked. {reason}",
    "Assess the part without its 'residual_stress' as well.",
    "surface",
)
NO_PROFILE = Cause(
    "no-profile",
    NOTE,
    "This surface has no residual stress profile, so one depth alone was checked.",
    "Give the surface's 'residual_stress'.",
    "surface",
)
LAYER_DEEPER_THAN_WALL = Cause(
    "layer-deeper-than-wall",
    CAUTION,
    "The wall or the stress path ends above the bottom of the layer; only the depths above were checked.",
    "Extend the 'stress_path', or check the depths of 'residual_stress'.",
    "surface",
)
CORE_TENSION_LEFT_OUT = Cause(
    "core-tension-left-out",
    CAUTION,
    "The tension that balances the layer is not counted, which is unsafe below it.",
    "Give the surface's 'shape' and 'thickness'.",
    "surface",
)

# Life

LIFE_IS_LIMITED = Cause(
    "no-endurance-limit",
    CAUTION,
    "No endurance limit is known for this material, so the safety factor holds for {cycles:,.0f} cycles only.",
    "Give 'required_life'.",
    "settings",
)
AT_END_OF_CURVE = Cause(
    "assessed-at-end-of-curve",
    NOTE,
    "This material has no endurance limit, so the safety factor is that for {cycles:,.0f} cycles, where FKM's curve "
    "ends.",
    "Give 'required_life' if the part needs fewer.",
    "settings",
)
LIMIT_EXTRAPOLATED = Cause(
    "limit-extrapolated",
    CAUTION,
    "The fatigue limit is extrapolated from tests of up to {cycles:,.0f} cycles.",
    "Give a measured 'fatigue_limit', or a 'required_life' within the tests.",
    "material",
)
DISTANCE_OF_THE_LIMIT = Cause(
    "distance-of-the-limit",
    NOTE,
    "L is that of the fatigue limit at every life, which is on the safe side at a notch.",
    "'fracture_toughness' lets it grow.",
    "material",
)
PLAIN_SLOPE = Cause(
    "plain-slope",
    NOTE,
    "The life uses the plain specimen's slope. A notch makes it steeper.",
    "Give 'notched_slope' and 'slope_exponent'.",
    "check",
)

# Static strength

PEAK_PAST_THE_CURVE = Cause(
    "peak-past-the-curve",
    NOTE,
    "For so short a life the safety factor stands for an elastic peak above the tensile strength, where an S-N curve "
    "proves nothing.",
    "Try 'strain-life', or lower the peak with a larger radius.",
    "check",
)
BRITTLE_NOTCH = Cause(
    "brittle-notch",
    NOTE,
    "This material has little ductility, and may crack where the elastic peak reaches its tensile strength. That "
    "happens at a lower load than the safety factor stands for.",
    "Lower the peak with a larger radius or section, or prove the notch by a static test.",
    "material",
)
SECTION_LIMITS = Cause(
    "section-limits",
    CAUTION,
    "The {strength} limits the safety factor here, not fatigue: the whole section would {fate} first.",
    "Enlarge the section, or choose a stronger material; no surface treatment helps.",
    "material",
)
SECTION_MAY_YIELD = Cause(
    "section-may-yield",
    NOTE,
    "No yield strength is given, and the whole section may yield before the fatigue limit is reached.",
    "Give 'yield_strength'.",
    "material",
)

# The static check
STATIC_WITHOUT_YIELD = Cause(
    "section-may-yield",
    CAUTION,
    "No yield strength is given, so the static check is one against breaking. The part yields at a lower load.",
    "Give 'yield_strength'.",
    "material",
)
MAY_CREEP = Cause(
    "may-creep",
    CAUTION,
    "Above {temperature:g} °C this metal creeps under a lasting load, and the static check holds for a short one only.",
    "Prove the creep strength apart, and make the static check a comparison.",
    "check",
    MAY_BE_LOWER,
)
COARSE_THROAT = Cause(
    "coarse-throat",
    NOTE,
    "The elements at this sharp edge are nearly as large as the wall below it, whose strength is thus uncertain.",
    "Mesh the part there with elements of half the wall's thickness, and solve again.",
    leeway=(1.0, 1.6),  # the worst of many such walls is as much too weak
)
WARM_PROOF_STRESS = Cause(
    "warm-proof-stress",
    CAUTION,
    "An austenitic steel loses up to half of its yield strength when it is warm, and FKM has no factor for that.",
    "Lower the load, or prove the part with the yield strength at its temperature.",
    "material",
)

# Welds
WELD_NOT_SHARP = Cause(
    "weld-not-sharp",
    CAUTION,
    "The design curve of the SED holds at a sharp toe or root of a solid, and this place is none.",
    "Model the weld with sharp toes. On shells, use 'weld-hot-spot'.",
    "check",
    UNKNOWN,
)
PLATE_NOT_READ = Cause(
    "plate-not-read",
    CAUTION,
    "No plate runs on from this toe for 1.4 times its thickness, so it has no hot-spot stress.",
    "Use 'weld-sed' there.",
    "check",
    (0.5, UNKNOWN[1]),  # the stress at the toe itself stands in, which even a coarse mesh does not halve
)
THIN_WELDED_SHEET = Cause(
    "thin-welded-sheet",
    CAUTION,
    "The plate is {thickness:.2g} mm thick, and the FAT classes were found on plates from 5 mm on.",
    "Check that the weld's misalignment is small, or is in the model.",
)
THIN_SHEET_AT_NOTCH = Cause(
    "thin-welded-sheet",
    CAUTION,
    "The wall is less than 5 mm thick, and there this method overrates a weld.",
    "Use 'weld-hot-spot'.",
    "check",
)
PEENED_TOE_NOT_COUNTED = Cause(
    "peened-toe-not-counted",
    NOTE,
    "The gain of a peened toe is known for proportional loads only, so the toe is judged as welded.",
    "The result is on the safe side.",
)
WELD_IGNORES_TREATMENT = Cause(
    "weld-ignores-treatment",
    NOTE,
    "The treatment of the surface earns nothing at a weld, whose design curve holds a high residual stress.",
    "For a toe that is peened by hammer or needle, set 'peened_toe' in a check of the weld.",
    "check",
)
NOTCH_NOT_ROUNDED = Cause(
    "notch-not-rounded",
    CAUTION,
    "The effective notch stress needs a toe or root that is rounded to 1 mm, and this one is not.",
    "Model that radius, and give the check its face.",
    "check",
    UNKNOWN,
)
NOTCH_ESTIMATED = Cause(
    "notch-estimated",
    CAUTION,
    "This edge is sharp, so the stress that it would have if rounded to 1 mm is estimated from its energy.",
    "Converge the hot spots, which rounds it in a submodel.",
    "refine",
    (0.8, 1.25),
)
WELD_KEEPS_FALLING = Cause(
    "weld-keeps-falling",
    NOTE,
    "The strength of welded aluminium keeps falling slowly beyond the knee, where this curve is level.",
    "Raise 'knee_cycles' to the required life, which is on the safe side.",
    "check",
)
