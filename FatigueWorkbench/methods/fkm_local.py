"""FKM's fatigue check with local stresses (Diani 2.4.2).

The surface stress is split so that no choice of axes matters. Principal stresses of one sign are two normal
stresses. Those of opposite sign are one normal stress σ₁ + σ₂ and one shear stress √(−σ₁σ₂), which on a
shaft are its bending and its torsion. On a loaded face the pressure or pull on it and the shear along it are two more.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..arrays import Array, divide, dot
from ..arrays import unit as unit_vectors
from ..declarations import Declared, declare
from ..errors import InputError, NotApplicable
from ..fe import tensors
from ..fe.local_stress import SURFACE, LocalStress
from ..fe.tensors import pick
from ..life.curves import fkm_curve
from ..life.mean_stress import fkm_diagram, haigh_slope
from ..materials.groups import HIGHEST_GRADIENT, Group
from . import causes, fkm_support
from .outcome import Factor, HaighPoint, Method, Note, Outcome, curve_option
from .resistance import OVERLOADS, Resistance, chosen_curve, governing_component, judge
from .situation import Components, Situation
from .surface_ratios import missing_roughness, temperature_notes, treatment_factor_notes
from .thin_roots import thin_root_factor

_COMPONENTS = np.array(["normal", "second normal", "shear", "normal to the surface", "shear on the surface"])
_IS_SHEAR = np.array([False, False, True, False, True])
LIMIT = Factor(
    "fatigue_limit", "Material limit", "σ_W", "MPa", "f_W,σ·R_m unless given; τ_W = f_W,τ·σ_W", "Diani 2.16, 2.17"
)
SUPPORT = Factor(
    "support_factor",
    "Support factor",
    "n",
    "",
    "1 + min(√10·G, √G, ∜G)·10^−(a_G + R_m/b_G)",
    "Stieler; Diani 2.26 to 2.28",
)
ROUGHNESS = Factor(
    "roughness_factor", "Roughness factor", "K_R", "", "1 − a_R·lg Rz·lg(2R_m/R_m,N,min)", "Diani 2.31, 2.32"
)
NOTCH = Factor("notch_factor", "Assumed notch factor", "K̃_f", "", "by group", "FKM")
ESTIMATED_NOTCH = Factor("notch_factor", "Notch factor", "K_f", "", "10^(0.066 − 0.36·lg(r/b))/n, r = 2/G", "FKM")
WIDTH = Factor("notched_width", "Notched width", "b", "mm")
SIXTH_EDITION = (
    Factor("stressed_area", "Highly stressed surface", "A_σ,st", "mm²", "∫(σ/σ_max)^k_st·dA", "FKM"),
    Factor("statistical_support", "Statistical support", "n_st", "", "(500 mm²/A_σ,st)^(1/k_st)", "FKM"),
    Factor("deformation_support", "Deformation support", "n_vm", "", "√(1 + E·ε_pl,W/σ_W·n_st^(1/n′ − 1))", "FKM"),
    Factor("crack_support", "Fracture-mechanical support", "n_bm", source="FKM"),
    Factor("support_factor", "Support factor", "n", "", "n_st·n_vm·n_bm", "FKM"),
)
TREATMENT = Factor("treatment_factor", "Treatment factor", "K_V")
COATING = Factor("coating_factor", "Coating factor", "K_S")
NONLINEARITY = Factor("nonlinearity_factor", "Grey iron factor", "K_NL,E", "", "1.075, 1.05 or 1.025 by grade", "FKM")
DESIGN = Factor(
    "design_factor", "Design factor", "K_WK", "", "[1 + (1/K_R − 1)/K̃_f]/(n·K_V·K_S·K_NL,E)", "Diani 2.64, 2.65"
)
TEMPERATURE = Factor(
    "temperature_factor",
    "Temperature factor",
    "K_T,D",
    "",
    "1 − a_T,D·(T − T₀)/1000; for cast iron 1 − a_T,D·(T/1000)²",
    "FKM",
)
THIN_ROOT = Factor(
    "thin_root_factor", "Thin root factor", "n_t", "", "the equivalent stress over that of a root in plane strain"
)
LOCAL_LIMIT = Factor(
    "local_fatigue_limit", "Limit of the part at R = −1", "σ_WK", "MPa", "K_T,D·σ_W/K_WK", "Diani 2.68, 2.69"
)
SENSITIVITY = Factor(
    "mean_stress_sensitivity",
    "Mean stress sensitivity",
    "M",
    "",
    "a_M·R_m/1000 + b_M; M_τ = f_W,τ·M",
    "Diani 2.42, 2.46",
)
MEAN_FACTOR = Factor("mean_stress_factor", "Mean stress factor", "K_AK", "", "σ_AK/σ_WK", "Diani 2.72 to 2.87")
COMPONENT = Factor("governing_component", "Governing component", equation="the factors shown are this one's")
BRITTLENESS = Factor(
    "interaction_constant",
    "Interaction",
    "q",
    "",
    "a = q·a_NH + (1 − q)·a_GH, q = (√3 − 1/f_W,τ)/(√3 − 1)",
    "FKM, unconfirmed",
)
PEENING = Factor("peening", "Peening enters as")
SHARES = [
    Factor(f"utilisation_{key}", f"Utilisation, {label}", symbol, "", "σ_a/σ_AK at the fatigue limit")
    for key, label, symbol in (
        ("normal", "normal stress", "a_x"),
        ("transverse", "second normal stress", "a_y"),
        ("shear", "shear", "a_τ"),
        ("pressure", "stress normal to the surface", "a_z"),
        ("friction", "shear on the surface", "a_τz"),
    )
]


@dataclass(frozen=True)
class FkmOptions(Declared):
    overload: str = declare(
        OVERLOADS[0],
        "Overload case",
        "What stays constant as the load grows: FKM's F2, F1, F3 and F4.",
        choices=OVERLOADS,
        aliases=dict(zip(("f2", "f1", "f3", "f4"), OVERLOADS, strict=True)),
    )
    peening: str = declare(
        "auto",
        "Peening enters as",
        "Auto takes K_V where it is given, else the residual stress. Both counts peening twice.",
        choices=("auto", "treatment-factor", "residual-stress", "both"),
    )
    curve: str = curve_option("fkm")
    interaction: float | None = declare(None, "Interaction q", "Replaces the group's unconfirmed value.", low=0, high=1)
    sensitivity: str = declare(
        "fkm",
        "Mean stress sensitivity",
        "FKM's own M, or that of the material's two limits.",
        choices=("fkm", "limits"),
    )
    support: str = declare(
        "stieler",
        "Support factor",
        "From the gradient alone, or also from the highly stressed surface as in the 6th edition.",
        choices=("stieler", "sixth-edition"),
    )
    stressed_area: float | None = declare(
        None,
        "Highly stressed surface",
        "For the 6th edition; else measured on the model.",
        unit="mm²",
        low=0.01,
        high=1e9,
    )
    notch_factor: str = declare(
        "group",
        "Notch factor",
        "K_f, which eases the roughness at a notch: the group's constant, or from the gradient and the wall.",
        choices=("group", "geometry"),
    )
    notched_width: float | None = declare(
        None,
        "Notched width",
        "FKM's b for that K_f; else half the section below the point.",
        unit="mm",
        low=0.01,
        high=1e5,
    )

    thin_roots: bool = declare(
        False, "Thin roots as thick", "Gives a notch in a thin plate the strength of one in a thick part. Not FKM's."
    )

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.thin_roots and self.support != "stieler":
            raise InputError("The 6th edition's support already counts a thin plate. Leave 'thin_roots' out.")
        if self.stressed_area is not None and self.support == "stieler":
            raise InputError("'stressed_area' needs 'support' to be \"sixth-edition\".")
        if self.notched_width is not None and self.notch_factor == "group":
            raise InputError("'notched_width' needs 'notch_factor' to be \"geometry\".")


def nonlinearity_factor(group_name: str, tensile_strength: float) -> float:
    if group_name != "grey-cast-iron":
        return 1.0
    return 1.075 if tensile_strength < 175 else 1.05 if tensile_strength < 275 else 1.025


def design_factor(support: Array, roughness: Array | float, notch_factor: Array | float, gains: Array | float) -> Array:
    """K_WK; `gains` is the product K_V·K_S·K_NL,E."""
    return (1 + (1 / roughness - 1) / notch_factor) / (support * gains)


def combined_utilisation(utilisations: Array, brittleness: float) -> Array:
    """From a_x, a_y and a_τ, where the two normal stresses have one sign."""
    along, across, shear = np.moveaxis(utilisations, -1, 0)
    by_principal = (along + across + np.hypot(along - across, 2 * shear)) / 2
    by_distortion = np.sqrt(along**2 + across**2 - along * across + shear**2)
    return brittleness * by_principal + (1 - brittleness) * by_distortion


def volume_utilisation(utilisations: Array, brittleness: float, signs: Array, is_pulled: Array) -> Array:
    """FKM's volume form, from a_x, a_y, a_τ, a_z and a_τz. `signs` are those of σ_z against the other normal stresses.

    Distortion does not see an all-round tension, so a pull on the surface counts at least for itself.
    """
    along, across, shear, normal, friction = np.moveaxis(utilisations, -1, 0)
    stresses = np.stack([along, across, signs * normal, shear, 0 * shear, friction], axis=-1)
    by_principal = np.abs(tensors.extreme_principals(stresses)).max(axis=-1)
    by_distortion = tensors.von_mises(stresses / np.sqrt([1, 1, 1, 3, 3, 3]))
    return np.maximum(brittleness * by_principal + (1 - brittleness) * by_distortion, is_pulled * normal)


def _with_traction(situation: Situation, parts: Components, gradients: Array) -> tuple[Components, Array]:
    """Adds the normal and the shear stress on loaded faces. The shear gets no support."""
    stress, fields, rows = situation.stress, situation.fields, np.flatnonzero(situation.stress.is_loaded)

    def split_traction(field: LocalStress | None) -> tuple[Array, Array]:
        normal, shear = np.zeros(len(stress)), np.zeros((len(rows), 3))
        if field is not None:
            pull = tensors.traction(field.surface.tensor[rows], stress.normals[rows])
            normal[rows] = dot(pull, stress.normals[rows])
            shear = pull - normal[rows, None] * stress.normals[rows]
        return normal, shear

    normal, friction = split_traction(stress)

    def extended(columns: Array, field: LocalStress | None) -> Array:
        (pull, shear), along = split_traction(field), np.zeros(len(stress))
        along[rows] = dot(shear, unit_vectors(friction))
        return np.column_stack([columns, pull, along])

    # A pressure against a tension in the surface shears the material, so its mean stress harms as a shear's does.
    offset, against = extended(parts.offset, fields.offset), np.clip(divide(-parts.unit[:, 0], normal), 0, 1)
    offset[:, 3] += 2 * against * np.maximum(-(normal * situation.spectrum.largest[1] + offset[:, 3]), 0)
    unit, preload = extended(parts.unit, stress), extended(parts.preload, fields.preload)
    gradients = np.column_stack([gradients, situation.normal_gradient, 0 * normal])
    return Components(unit, offset, preload, extended(parts.residual, None)), gradients


def _split(situation: Situation, parts: Components, group: Group) -> tuple[Components, Array]:
    """Two normal stresses and a shear stress, with their relative gradients."""
    (first, second), stress = parts.unit.T, situation.stress
    is_sheared = first * second < 0
    turned = np.where(is_sheared, divide(np.abs(second), np.abs(first) + np.abs(second)), 0)  # sin² of the turn

    def rotated(pair: Array) -> Array:
        along = pair[:, 0] + turned * (pair[:, 1] - pair[:, 0])
        return np.stack(
            [along, pair.sum(axis=1) - along, (pair[:, 0] - pair[:, 1]) * np.sqrt(turned * (1 - turned))], axis=1
        )

    unit, preload, residual = rotated(parts.unit), rotated(parts.preload), rotated(parts.residual)
    unit[:, 0], unit[:, 1] = np.where(is_sheared, first + second, first), np.where(is_sheared, 0, second)
    # A steady normal stress acts on shear as FKM's equivalent mean stress, τ_m = f_W,τ·σ_m.
    preload[:, 2] = np.abs(preload[:, 2]) + group.shear_ratio * parts.preload.max(axis=1)
    residual[:, 2] = group.shear_ratio * parts.residual.max(axis=1)
    offset = rotated(parts.offset)
    mean_sign = np.where(unit[:, 2] * situation.spectrum.largest[1] + offset[:, 2] < 0, -1, 1)
    # Of the whole mean, as it is arbitrary how much of that is the cycle's own.
    all_round = (parts.unit * situation.spectrum.largest[1] + parts.offset).min(axis=1)
    offset[:, 2] += mean_sign * group.shear_ratio * np.maximum(all_round, 0)
    along = np.where(is_sheared, divide(stress.fall.sum(axis=1), unit[:, 0]), stress.gradients[:, 0])
    gradients = np.stack([along, stress.gradients[:, 1], stress.gradients.mean(axis=1)], axis=1)
    return Components(unit, offset, preload, residual), gradients


def _peening(situation: Situation, choice: str) -> tuple[str, list[Note]]:
    surface, factor = situation.surface, situation.surface.treatment.treatment_factor
    if choice == "treatment-factor" and factor is None and surface.profile is not None:
        raise NotApplicable("peening = \"treatment-factor\" needs the surface's 'treatment_factor'.")
    has_factor = factor is not None and choice != "residual-stress"
    has_stress = surface.profile is not None and (choice == "both" or not has_factor)
    notes: list[Note] = [
        (has_factor and has_stress, causes.PEENING_TWICE(), 1 / (factor or 1)),
        (factor is not None and not has_factor and not has_stress, causes.TREATMENT_DECLINED(), factor or 1),
        *(treatment_factor_notes(situation) if has_factor else []),
    ]
    return ("none", "treatment-factor", "residual-stress", "both")[has_factor + 2 * has_stress], notes


@dataclass(frozen=True, eq=False)
class LocalLimits:
    """The part's resistance, and the factors behind it, each for all components or for every one."""

    resistance: Resistance
    factors: list[tuple[Factor, Array | float]]
    sensitivity: Array
    brittleness: float


def _interaction(situation: Situation, parts: Components, brittleness: float) -> Callable[[Array], Array]:
    if not situation.stress.is_loaded.any():
        return partial(combined_utilisation, brittleness=brittleness)
    signs = np.where(parts.unit[:, 3] * parts.unit[:, 0] < 0, -1, 1)
    is_pulled = (
        np.maximum(parts.unit[:, 3] * situation.spectrum.highest, parts.unit[:, 3] * situation.spectrum.lowest) > 0
    )
    return partial(volume_utilisation, brittleness=brittleness, signs=signs, is_pulled=is_pulled)


def _support(
    situation: Situation, options: FkmOptions, gradients: Array, kind: Array
) -> tuple[Array, list[tuple[Factor, Array | float]]]:
    """n of each component, and the factors behind it. `kind` is f_W,τ for shear, else one."""
    material = situation.material
    if options.support == "stieler":
        pairs = zip(gradients.T, material["tensile_strength"] * kind, strict=True)
        support = np.stack([material.group.support_factor(*pair) for pair in pairs], axis=1)
        return support, [(SUPPORT, support)]
    area = fkm_support.highly_stressed_area(situation, options.stressed_area)[:, None]
    statistical = fkm_support.statistical_support(material, area)
    deformation = fkm_support.deformation_support(material, statistical)
    crack = fkm_support.crack_support(material, gradients, statistical * deformation)
    support = np.broadcast_to(statistical * deformation * crack, gradients.shape)
    return support, list(zip(SIXTH_EDITION, (area, statistical, deformation, crack, support), strict=True))


def local_limits(situation: Situation, options: FkmOptions, peening: str = "none") -> LocalLimits:
    material, treatment = situation.material, situation.surface.treatment
    group, strength = material.group, material["tensile_strength"]
    parts = situation.components(SURFACE, situation.stress.surface)
    if peening not in ("residual-stress", "both"):
        parts = replace(parts, residual=0 * parts.residual)
    parts, gradients = _split(situation, parts, group)
    if situation.stress.is_loaded.any():
        parts, gradients = _with_traction(situation, parts, gradients)

    is_shear = _IS_SHEAR[: gradients.shape[1]]
    kind = np.where(is_shear, group.shear_ratio, 1.0)
    support, support_factors = _support(situation, options, gradients, kind)
    notch: tuple[Factor, Array | float] = NOTCH, group.notch_factor
    if options.notch_factor == "geometry":
        width = fkm_support.notched_width(situation, options.notched_width)[:, None]
        notch = ESTIMATED_NOTCH, fkm_support.notch_factor(gradients, support, width, is_shear)
        support_factors.append((WIDTH, width))
    roughness = np.array([group.roughness_factor(treatment.roughness_rz or 1, strength, shear) for shear in is_shear])
    gain = (treatment.treatment_factor or 1.0) if peening in ("treatment-factor", "both") else 1.0
    nonlinearity = np.where(is_shear, 1.0, nonlinearity_factor(material["group"], strength))
    design = design_factor(support, roughness, notch[1], gain * treatment.coating_factor * nonlinearity)
    limits = material["fatigue_limit"] * kind
    if material.has("fatigue_limit_torsion"):
        limits[is_shear] = material["fatigue_limit_torsion"]
    warmth = group.temperature_factor(situation.loading.temperature)
    brittleness = group.brittleness if options.interaction is None else options.interaction
    thin = thin_root_factor(situation, brittleness)[:, None] if options.thin_roots else 1.0
    local_limit = thin * warmth * limits / design
    slope = haigh_slope(material) if options.sensitivity == "limits" else group.mean_stress_sensitivity(strength)
    combine, diagram = _interaction(situation, parts, brittleness), fkm_diagram(slope * kind)
    resistance = Resistance(parts, local_limit, diagram, combine, overload=options.overload, is_shear=is_shear)
    factors: list[tuple[Factor, Array | float]] = [
        (LIMIT, limits),
        *support_factors,
        (ROUGHNESS, roughness),
        notch,
        (TREATMENT, gain),
        (COATING, treatment.coating_factor),
        (NONLINEARITY, nonlinearity),
        (DESIGN, design),
        (TEMPERATURE, warmth),
        *[(THIN_ROOT, thin)] * options.thin_roots,
        (replace(LOCAL_LIMIT, equation="n_t·K_T,D·σ_W/K_WK") if options.thin_roots else LOCAL_LIMIT, local_limit),
        (
            SENSITIVITY if options.sensitivity == "fkm" else replace(SENSITIVITY, equation="f₋₁/f₀ − 1", source=""),
            slope * kind,
        ),
    ]
    return LocalLimits(resistance, factors, slope * kind, brittleness)


def _sensitivity_note(situation: Situation, point: HaighPoint, used: float) -> Note:
    material = situation.material
    has_both = material.has("fatigue_limit", "fatigue_limit_pulsating")
    tested = material["fatigue_limit"] / material["fatigue_limit_pulsating"] - 1 if has_both else 0.0
    mean_share = np.clip(divide(point.mean + point.static, point.amplitude), 0, 1)
    return (
        (mean_share > 0.2) & (tested > used + 0.1),
        causes.SENSITIVITY_ABOVE_FKMS(tested=tested, own=used),
        (1 + used * mean_share) / (1 + tested * mean_share),
    )


def assess(situation: Situation, options: FkmOptions) -> Outcome:
    peening, notes = _peening(situation, options.peening)
    limits = local_limits(situation, options, peening)
    resistance = limits.resistance
    load_factors = resistance.load_factors(*situation.spectrum.largest)
    shares = divide(1.0, np.maximum(load_factors, 1e-30))
    curve = chosen_curve(situation, "material") if options.curve == "material" else None
    if options.curve == "fkm" and (situation.loading.required_life or not situation.loading.is_one_cycle):
        shear_share = divide((shares**2 * resistance.is_shear).sum(axis=1), (shares**2).sum(axis=1))
        curve = fkm_curve(situation.material, shear_share, situation.surface.is_hardened)
    outcome = judge(resistance, situation, curve)
    if outcome.haigh is None:
        return outcome

    which = governing_component(resistance, situation)

    def governing(values: Array | float) -> Array:
        return pick(np.broadcast_to(values, load_factors.shape), which)

    outcome.haigh = replace(outcome.haigh, model=fkm_diagram(limits.sensitivity[which]))
    borne = governing(np.minimum(load_factors, 1e30)) * outcome.haigh.amplitude
    outcome.factors = [
        (COMPONENT, _COMPONENTS[which]),
        (PEENING, peening),
        *((factor, governing(values)) for factor, values in limits.factors),
        (replace(MEAN_FACTOR, equation=f"σ_AK/σ_WK at {options.overload}"), borne / governing(resistance.limit)),
        *outcome.factors,
        *zip(SHARES, shares.T, strict=False),
        (BRITTLENESS, limits.brittleness),
    ]
    outcome.notes += [
        *notes,
        *gradient_notes(situation),
        *missing_roughness(situation),
        *temperature_notes(situation),
        _sensitivity_note(situation, outcome.haigh, limits.sensitivity[0]),
    ]
    return outcome


def gradient_notes(situation: Situation) -> list[Note]:
    gradient = situation.stress.gradient
    return [
        (gradient > HIGHEST_GRADIENT, causes.GRADIENT_TOO_STEEP(highest=HIGHEST_GRADIENT)),
        (gradient < -0.05, causes.NEGATIVE_GRADIENT()),
    ]


METHOD = Method("fkm-local", "FKM local", FkmOptions, assess)
