"""The theory of critical distances: the stress at, or averaged over, a length of the material (Diani 2.2, 3.5, 3.6)."""

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..arrays import Array, divide, dot
from ..declarations import Declared, declare
from ..errors import InputError, NotApplicable
from ..fe import tensors
from ..fe.local_stress import Zone
from ..life.curves import LifeCurve, fkm_curve
from ..life.mean_stress import MODELS, haigh_slope, straight_line
from ..materials.properties import Properties
from . import causes, fkm_local
from .endurance import endless_ratio
from .least_support import fkm_factors_option, fkm_support, least_support_option, line_support, thin_wall_factor
from .outcome import Factor, Method, Note, Outcome, curve_option, mean_stress_option
from .resistance import Resistance, chosen_curve, judge
from .situation import Components, Situation, shear_excess
from .surface_ratios import (
    SurfaceRatios,
    specimen_roughness,
    surface_ratios,
    temperature_notes,
    treatment_factor_notes,
    warmth,
)
from .thin_roots import thin_root_factor

# The sizes, in units of L, at which all four agree with the threshold of a long crack (Taylor).
ZONES = {
    "point": Zone("point", 0.5),
    "line": Zone("line", 2.0),
    "area": Zone("area", 1.32),
    "volume": Zone("volume", 1.54),
}
# Worth a finding: the gain from an estimated L, von Mises over the principal stress, steady shear over the amplitude.
_TELLING_CREDIT, _TELLING_SHEAR, _TELLING_TWIST = 1.1, 1.1, 0.25
DISTANCE = Factor(
    "critical_distance",
    "Critical distance",
    "L",
    "mm",
    "given, or estimated as the material's table says",
    "El Haddad; Diani 2.10",
)
REACH = Factor("zone_size", "Depth read", "", "mm", "L/2, 2L, 1.32L or 1.54L for point, line, area or volume")
LIMIT = Factor("fatigue_limit", "Fully reversed limit", "f₋₁", "MPa")
PULSATING = Factor("fatigue_limit_pulsating", "Pulsating limit", "f₀", "MPa")
LINE_SUPPORT = Factor("line_support", "Support of the zone", "n_L", "", "stress at the surface over that in the zone")
FKM_SUPPORT = Factor(
    "fkm_support",
    "FKM's support",
    "n_FKM",
    "",
    "FKM's limit at the surface over the plain one, times n_t",
    "Stieler; FKM",
)
SUPPORT = Factor("support_factor", "Support used", "n", "", "the larger of the two; a thin wall's bending gets FKM's")
CRITERION = Factor("criterion", "Criterion", source="Diani, sections 3.5 and 3.6")


@dataclass(frozen=True)
class DistanceOptions(Declared):
    criterion: str = declare(
        "uniaxial",
        "Criterion",
        "Uniaxial follows the largest principal amplitude; ductile raises it to von Mises under shear; Sines counts "
        "both residual components.",
        choices=("uniaxial", "ductile", "sines"),
    )
    mean_stress: str = mean_stress_option("linear")
    curve: str = curve_option()
    fkm_factors: bool = fkm_factors_option()
    least_support: bool = least_support_option()

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.criterion == "sines" and self.mean_stress != "linear":
            raise InputError("Sines's criterion has its own, linear mean stress term. Leave 'mean_stress' out.")
        if self.least_support and not (self.fkm_factors and self.criterion == "ductile"):
            raise InputError("'least_support' needs 'fkm_factors' and criterion = \"ductile\".")


def zone_for(shape: str, distance: float) -> Zone:
    return replace(ZONES[shape], size=ZONES[shape].size * distance, keeps_to_its_side=True)


def distance_at_life(material: Properties, curve: LifeCurve, cycles: float) -> float:
    """A power law from L at the knee to the static (K_Ic/R_m)²/π where the curve reaches R_m (Susmel and Taylor)."""
    distance, knee = material["critical_distance"], float(np.mean(curve.knee))
    if not material.has("fracture_toughness") or cycles >= knee:
        return distance
    static = 1000 * (material["fracture_toughness"] / material["tensile_strength"]) ** 2 / np.pi
    shortest = float(np.min(curve.life(np.array(material["tensile_strength"] / material["fatigue_limit"]))))
    return distance * (static / distance) ** min(np.log(knee / cycles) / np.log(knee / shortest), 1)


@dataclass(frozen=True, eq=False)
class Gains:
    """What FKM's factors make of the plain limit."""

    factor: Array
    factors: list[tuple[Factor, object]]
    zone_credit: Array | None = None
    peak_ratio: Array | float = 1.0


def fkm_gains(situation: Situation, options: DistanceOptions, zone: Zone, ratios: SurfaceRatios) -> Gains:
    material, treatment, finish = situation.material, situation.surface.treatment, ratios.roughness or 1.0
    gain = (treatment.treatment_factor or 1.0) if situation.surface.profile is None else 1.0
    common = gain * treatment.coating_factor * warmth(situation)
    factors: list[tuple[Factor, object]] = [
        (fkm_local.TREATMENT, gain),
        (fkm_local.COATING, treatment.coating_factor),
        (fkm_local.TEMPERATURE, warmth(situation)),
    ]
    if not options.least_support or not material.has_fkm_constants:
        return Gains(np.array([common * finish]), factors)
    # FKM lets roughness harm shear less, which its support must show where the specimens were polished.
    is_polished = specimen_roughness(material, as_fkm=True) == 1
    by_fkm = fkm_support(situation, treatment.roughness_rz) / finish if is_polished else fkm_support(situation)
    by_line = line_support(situation, zone)
    # Where FKM finds a state of stress more harmful than its gradient explains, that holds for the line too.
    harm = np.minimum(
        by_fkm / material.group.support_factor(situation.stress.gradient, material["tensile_strength"]), 1
    )
    by_fkm = by_fkm * np.minimum(by_line, 1)  # a stress that rises below the surface still counts
    support = np.maximum(by_fkm, harm * by_line * thin_wall_factor(situation, zone, harm * by_line > by_fkm))
    factors.append((LINE_SUPPORT, by_line))
    if not situation.fields.is_quick:  # only to be shown, as FKM's support holds it already
        factors.append((fkm_local.THIN_ROOT, thin_root_factor(situation, material.group.brittleness)))
    factors += [(FKM_SUPPORT, by_fkm), (SUPPORT, support)]
    credit = divide(support, by_fkm, 1.0)
    return Gains(common * finish * divide(support, by_line, 1.0), factors, credit, divide(by_line, credit, 1.0))


def _with_tensile_peak(situation: Situation, zone: Zone, parts: Components) -> Components:
    """Averaging must not hide a tensile peak of residual stress, at which a crack would start."""
    profile = situation.surface.profile
    if profile is None:
        return parts
    depths = np.append(profile.knots[0][profile.knots[0] < zone.size], zone.size)
    highest = np.tile(profile.at(depths).max(axis=0), (len(parts.unit), 1))
    peak = situation.along_axes(highest, situation.reading(zone))
    return situation.relaxed(
        replace(parts, residual=np.minimum(parts.residual + np.maximum(peak, 0), np.maximum(peak, parts.residual)))
    )


def resistance_in(situation: Situation, options: DistanceOptions, zone: Zone) -> tuple[Resistance, Gains]:
    material, reading, parts = situation.material, situation.reading(zone), situation.components(zone)
    ratios = surface_ratios(situation, options.fkm_factors)
    gains, correction = Gains(np.ones(1), []), ratios.product
    if options.fkm_factors:
        gains, correction = fkm_gains(situation, options, zone, ratios), ratios.width or 1.0
        parts = _with_tensile_peak(situation, zone, parts)
    limit = material["fatigue_limit"] * gains.factor[:, None]
    if options.criterion == "sines":
        offset, preload = (
            0 * reading.depth if field is None else tensors.trace(field.read(zone).tensor)
            for field in (situation.fields.offset, situation.fields.preload)
        )
        traces = (tensors.trace(reading.tensor), offset, preload, parts.residual.sum(axis=1))
        model = straight_line(haigh_slope(material), has_plateau=False)
        sums = Components(*(trace[:, None] for trace in traces))
        return Resistance(sums, limit, model, correction=correction, unit_amplitude=reading.von_mises[:, None]), gains
    amplitude = np.abs(parts.unit) * (shear_excess(reading) if options.criterion == "ductile" else 1)
    diagram = MODELS[options.mean_stress](material)
    return Resistance(
        parts, limit, diagram, correction=correction, unit_amplitude=amplitude, peak_ratio=gains.peak_ratio
    ), gains


def _life_with_growing_distance(shape: str, situation: Situation, options: DistanceOptions, curve: LifeCurve) -> Array:
    """Reads at the L of several lives, and finds where the life predicted meets the life assumed."""
    lives = np.geomspace(
        np.mean(curve.knee), min(curve.tested[0], np.mean(curve.knee) / 10), 3 if situation.fields.is_quick else 9
    )
    usages = []
    for cycles in lives:
        zone = zone_for(shape, distance_at_life(situation.material, curve, cycles))
        resistance = resistance_in(situation, options, zone)[0].scaled(situation.survival_factor)
        usages.append(np.maximum(resistance.usage(*situation.spectrum.largest), 1e-30))
    excess = np.log(np.array(usages) / curve.ratio(lives[:, None]))
    after = np.maximum((excess <= 0).argmax(axis=0), 1)
    high, low = tensors.pick(excess.T, after - 1), tensors.pick(excess.T, after)
    crossing = lives[after - 1] * (lives[1] / lives[0]) ** np.clip(divide(high, high - low), 0, 1)
    return np.select(
        [excess[0] <= 0, (excess > 0).all(axis=0)], [curve.life(usages[0]), curve.life(usages[-1])], crossing
    )


def assess(shape: str, situation: Situation, options: DistanceOptions) -> Outcome:
    material, loading, ratios = situation.material, situation.loading, surface_ratios(situation, options.fkm_factors)
    distance, curve = material["critical_distance"], chosen_curve(situation, options.curve)
    if options.fkm_factors and options.curve == "fkm":
        curve = fkm_curve(material, situation.shear_share, situation.surface.is_hardened)
    grows = curve is not None and material.has("fracture_toughness")
    if grows and not loading.is_one_cycle:
        raise NotApplicable("A life-dependent L holds for a constant amplitude only. Leave 'fracture_toughness' out.")
    if curve is not None and loading.required_life is not None:
        distance = distance_at_life(material, curve, loading.required_life)
    zone = zone_for(shape, distance)
    resistance, gains = resistance_in(situation, options, zone)
    endless = endless_ratio(situation, situation.shear_share) if options.fkm_factors else 1.0
    outcome = judge(resistance, situation, curve, endless)
    outcome.zone_credit = gains.zone_credit
    if grows and curve is not None:
        outcome.life = _life_with_growing_distance(shape, situation, options, curve)
    reading = situation.stress.read(zone)
    outcome.zone, outcome.depth = zone, reading.depth if shape == "point" else 0.0
    outcome.factors = [
        (DISTANCE, distance),
        (REACH, reading.depth),
        (CRITERION, options.criterion),
        (LIMIT, material["fatigue_limit"]),
        *(
            [(PULSATING, material["fatigue_limit_pulsating"])]
            if options.mean_stress in ("linear", "fkm-limits")
            else []
        ),
        *gains.factors,
        *outcome.factors,
        *ratios.factors,
    ]
    outcome.notes += [
        *ratios.notes,
        *_criterion_notes(situation, options, zone),
        *(fkm_factor_notes(situation) if options.fkm_factors else []),
        (curve is not None and not grows and loading.required_life is not None, causes.DISTANCE_OF_THE_LIMIT()),
    ]
    if not material.has("critical_distance") and not material.has("threshold_sif_range"):
        credit = gains.zone_credit
        if credit is None:
            credit = divide(np.abs(situation.stress.peak), np.abs(reading.principal).max(axis=1))
        outcome.notes.append((credit > _TELLING_CREDIT, causes.ESTIMATED_DISTANCE()))
    return outcome


def fkm_factor_notes(situation: Situation) -> list[Note]:
    return [
        *temperature_notes(situation),
        *(treatment_factor_notes(situation) if situation.surface.profile is None else []),
    ]


def _criterion_notes(situation: Situation, options: DistanceOptions, zone: Zone) -> list[Note]:
    reading, fields = situation.reading(zone), situation.fields
    if options.criterion == "uniaxial":
        excess = shear_excess(reading)[:, 0]
        return [(excess > _TELLING_SHEAR, causes.PRINCIPAL_UNDER_SHEAR(), 1 / excess)]
    if options.criterion == "ductile" or fields.is_quick:
        return []
    steady = sum((field.read(zone).tensor for field in fields.every[1:]), 0 * reading.tensor)
    twist = np.abs(dot(tensors.traction(steady, reading.axes[:, 0]), reading.axes[:, 1]))
    return [
        (situation.surface.profile is not None, causes.SINES_ON_RESIDUAL_STRESS()),
        (twist > _TELLING_TWIST * reading.von_mises * situation.spectrum.largest[0], causes.STEADY_SHEAR_LEFT_OUT()),
    ]


METHODS = [Method(f"tcd-{shape}", f"TCD {shape}", DistanceOptions, partial(assess, shape)) for shape in ZONES]
