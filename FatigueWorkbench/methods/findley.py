"""Findley's critical-plane criterion, τ_a + k·σ_n,max ≤ f, for loads that turn the principal directions."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array, divide
from ..declarations import Declared, declare
from ..errors import InputError, NotApplicable
from ..fe import tensors
from ..fe.local_stress import SURFACE, Zone
from ..life.curves import LifeCurve, fkm_curve
from ..life.mean_stress import haigh_slope
from ..materials.properties import Properties
from . import causes, subsurface
from .critical_distance import DISTANCE, DistanceOptions, fkm_factor_notes, resistance_in, zone_for
from .endurance import endless_ratio
from .findley_damage import Cycles, Sets, counted, estimated
from .findley_planes import Search
from .least_support import least_support_option
from .outcome import Factor, Method, Outcome, curve_option, read_at_option
from .planes import PlaneStresses, outline
from .resistance import DAMAGE, RESIDUAL, chosen_curve, life_notes, settled, within_strength
from .situation import Situation
from .surface_ratios import surface_ratios
from .swings import swings_of, typical_swings
from .turning import equivalent_amplitude, hydrostatic_weight

_LEVELS, _QUICK_LEVELS = 24, 3  # of the turns beside a history
_DOMINANCE = 8  # the power of its amplitude by which a swing counts, so that a small one has no say
_HIGHEST_TORSION = 0.85  # of the axial limit, for grey iron: k is then about one, and grows without bound beyond
_MOST_TAKEN = 0.6  # of the limit, by a steady stress: FKM's Haigh diagram levels out near there

SLOPE = Factor(
    "normal_stress_weight", "Weight of the normal stress", "k", "", "(2 − r)/(2√(r − 1)), r = σ₋₁/τ₋₁", "Findley"
)
LIMIT = Factor("findley_limit", "Limit", "f", "MPa", "σ₋₁/(2√(r − 1))", "Findley")
SHEAR = Factor("shear_amplitude", "Shear amplitude on the plane", "τ_a", "MPa", "the largest over the directions in it")
NORMAL = Factor("normal_stress", "Highest normal stress of the load", "σ_n,max", "MPa")
AZIMUTH = Factor("plane_azimuth", "Plane's azimuth", "", "°", "of its normal, from the first case's principal stress")
JOINING = Factor(
    "joining_factor",
    "Joining factor",
    equation="the line method on the load's main swings, raised after Papadopoulos, over Findley's criterion",
)
TILT = Factor("plane_tilt", "Plane's tilt", "", "°", "of its normal, out of the surface")


@dataclass(frozen=True)
class FindleyOptions(Declared):
    at: str = read_at_option()
    curve: str = curve_option()
    fkm_factors: bool = declare(
        False, "Joined to TCD", "Scales it to meet `tcd-line` with FKM's factors where the load is proportional."
    )
    least_support: bool = least_support_option()

    def __post_init__(self) -> None:
        super().__post_init__()
        if (self.fkm_factors and self.at != "line") or (self.least_support and not self.fkm_factors):
            raise InputError("'least_support' needs 'fkm_factors', and that needs at = \"line\".")


def constants(axial_limit: float, torsion_limit: float) -> tuple[float, float]:
    """k and f, which make the criterion meet both fully reversed limits."""
    ratio = axial_limit / torsion_limit
    if not 1.01 < ratio <= 2:
        raise NotApplicable(
            f"It needs a torsion limit from half the axial limit to just below it, not {1 / ratio:.2f} times it."
        )
    return (2 - ratio) / (2 * (ratio - 1) ** 0.5), axial_limit / (2 * (ratio - 1) ** 0.5)


def _local_tensors(situation: Situation, zone: Zone) -> tuple[Array, Array, Array]:
    """The cases (points, 6, cases), their history, and the steady stress, all in the surface's frame."""
    fields, stress, history = situation.fields, situation.stress, situation.loading.history
    if history is None:
        raise NotApplicable("It needs the load in time, and a block spectrum has none. Use a proportional method.")
    frame = np.concatenate([stress.surface.axes, stress.normals[:, None]], axis=1)

    def local(matrices: Array) -> Array:
        return tensors.symmetric_part(frame @ matrices @ frame.transpose(0, 2, 1))

    cases = [*fields.cases, *filter(None, [fields.offset])]
    history = np.pad(history, ((0, 0), (0, len(cases) - history.shape[1])), constant_values=1)
    along, is_lost = situation.zero_direction()
    pair = situation.residual_pair(stress.read(zone), zone)
    pair = np.where(is_lost[:, None], pair.max(axis=1, keepdims=True), pair)
    axes = np.stack([along, np.cross(stress.normals, along)], axis=1)
    steady = np.einsum("nk,nki,nkj->nij", pair, axes, axes)
    if fields.preload:
        steady = steady + tensors.to_matrix(fields.preload.read(zone).tensor)
    return (
        np.stack([local(tensors.to_matrix(case.read(zone).tensor)) for case in cases], axis=-1),
        history,
        local(steady),
    )


def _by_line_and_depth(
    swing: Situation, options: FindleyOptions, zone: Zone, level: Array | float | None, raised: Array
) -> tuple[Array, Array | float]:
    """Recommended's safety factor of a proportional load whose amplitude is `raised`, and its `peak_ratio`.

    `level` is the strength at the swing's life over that at the knee of the S-N curve; None asks for the knee.
    """
    line = DistanceOptions("ductile", "fkm-limits", fkm_factors=True, least_support=options.least_support)
    resistance = resistance_in(swing, line, zone)[0]
    by_line = resistance.scaled(1.0 if level is None else level).safety_factor(raised[:, None], 0.0)
    if swing.surface.profile is not None:
        below = subsurface.options_below(line, zone.size)
        if level is None:
            deeper = subsurface.assess(swing, below).safety_factor / endless_ratio(swing, swing.shear_share)
        else:
            deeper = subsurface.assess(swing, replace(below, curve=options.curve)).safety_factor
        by_line = np.minimum(by_line, deeper / raised)
    return by_line, resistance.peak_ratio


def _joining(
    situation: Situation, options: FindleyOptions, zone: Zone, search: Search, level: Array | float | None = None
) -> tuple[Array, ...]:
    """The factor that makes this criterion meet the line method, with the swings' shear share and peak ratio.

    A swing is a proportional load, on which the line method holds. Its amplitude is raised until it strains the
    material as much as the whole load does. The planes then only serve to count cycles.
    """
    material, is_quick = situation.material, situation.fields.is_quick
    weight = hydrostatic_weight(material["fatigue_limit"], _torsion_limit(material))
    whole = equivalent_amplitude(search.cases, search.instants, weight, is_quick)
    by_lines, shares, peak_ratios, parts = [], [], [], []
    for instants, swing in swings_of(situation):
        part = np.maximum(divide(equivalent_amplitude(search.cases, instants, weight, is_quick), whole, 1.0), 1e-6)
        cycle = replace(swing.loading, required_life=None if level is None else situation.loading.required_life)
        by_line, peak_ratio = _by_line_and_depth(replace(swing, loading=cycle), options, zone, level, 1 / part)
        by_lines.append(np.minimum(by_line, 1e9))
        peak_ratios.append(np.broadcast_to(peak_ratio, by_line.shape))
        shares.append(swing.shear_share)
        parts.append(part)
    weights = np.array(parts) ** _DOMINANCE
    usage, share, peak_ratio = (
        np.average(values, 0, weights) for values in (1 / np.maximum(by_lines, 1e-9), shares, peak_ratios)
    )
    at_median = replace(search, limit=search.limit / situation.survival_factor)
    by_planes = np.minimum(at_median.load_factors(at_median.best_plane(is_quick))[:, 0], 1e9)
    return np.maximum(divide(1.0, usage * by_planes, 1.0), 1e-9), share, peak_ratio


def _torsion_limit(material: Properties) -> float:
    """Grey iron's is as high as its axial limit, which no finite k meets. A lower one is on the safe side."""
    limit = material["fatigue_limit_torsion"]
    return min(limit, _HIGHEST_TORSION * material["fatigue_limit"]) if material["group"] == "grey-cast-iron" else limit


def _steady_share(steady: Array, weight: float, limit: float, material: Properties) -> Array:
    """How much of the steady stress counts once joined, as the line method has already judged it.

    A brittle material's high k would let it use up the whole limit, and leave nothing to join.
    """
    by_slope = np.minimum(divide(haigh_slope(material) * limit, weight * material["fatigue_limit"], 1.0), 1)
    taken = weight * np.maximum(tensors.extreme_principals(steady)[:, 0], 0)
    return np.minimum(by_slope, divide(_MOST_TAKEN * limit, taken, 1.0))


@dataclass(frozen=True, eq=False)
class _Prepared:
    search: Search  # its load is divided by the correction
    cases: Array
    history: Array
    steady: Array
    correction: Array
    shear_share: Array
    peak_ratio: Array
    curve: LifeCurve | None

    def as_cycles(self, best: Array, count: Array | float) -> Cycles:
        assert self.curve is not None
        load, steady = self.search.stresses(best)
        return Cycles(load[None], steady, np.reshape(count, (1, -1)), self.curve)


def _prepared(situation: Situation, options: FindleyOptions, zone: Zone, surface_ratio: Array | float) -> _Prepared:
    material, curve = situation.material, chosen_curve(situation, options.curve)
    weight, limit = constants(material["fatigue_limit"], _torsion_limit(material))
    cases, history, steady = _local_tensors(situation, zone)
    counts = _steady_share(steady, weight, limit, material) if options.fkm_factors else np.ones(len(cases))
    instants = outline(history, 12 if situation.fields.is_quick else 200)
    search = Search(cases, steady * counts[:, None], instants, weight, limit * situation.survival_factor)
    correction, shear_share, peak_ratio = np.full(len(cases), surface_ratio), situation.shear_share, np.ones(len(cases))
    if options.fkm_factors:
        correction, shear_share, peak_ratio = _joining(situation, options, zone, search)
    search = replace(search, cases=cases / correction[:, None, None])
    if curve is not None and options.curve == "fkm":  # one curve for all planes, that of the most stressed point
        most_stressed = np.abs(cases @ np.ptp(history, axis=0)).max(axis=1).argmax()
        curve = fkm_curve(
            material, float(shear_share[most_stressed]), options.fkm_factors and situation.surface.is_hardened
        )
    return _Prepared(search, cases, history, steady, correction, shear_share, peak_ratio, curve)


def _alone(situation: Situation, options: FindleyOptions, zone: Zone, surface_ratio: Array | float) -> Sets:
    """The levels of the turns, or else the typical cycles of each case, each as the only load."""
    loading, is_quick = situation.loading, situation.fields.is_quick

    def as_only_load(cycle: Array, count: Array | float) -> Cycles:
        alone = replace(situation, loading=replace(loading, history=cycle, is_one_cycle=True, turns=None))
        own = _prepared(alone, options, zone, surface_ratio)
        return own.as_cycles(own.search.best_plane(is_quick), count)

    sets: Sequence[Sequence[tuple[Array, Array | float]]]
    if loading.turns is not None:
        sets = [loading.turns.levels(_QUICK_LEVELS if is_quick else _LEVELS)]
    else:
        sets = typical_swings(situation) if options.fkm_factors and loading.spectrum is None else []
    return [[as_only_load(*pair) for pair in pairs] for pairs in sets if pairs]


def assess(situation: Situation, options: FindleyOptions) -> Outcome:
    material, loading, is_quick = situation.material, situation.loading, situation.fields.is_quick
    if situation.relaxed_at is not None:
        raise NotApplicable("It has no model of relaxation. Give a profile that was measured after cycling.")
    weight, limit = constants(material["fatigue_limit"], _torsion_limit(material))
    zone = SURFACE if options.at == "surface" else zone_for(options.at, material["critical_distance"])
    ratios = surface_ratios(situation, options.fkm_factors)
    whole = _prepared(situation, options, zone, ratios.product)
    search, cases, steady, curve, shear_share = whole.search, whole.cases, whole.steady, whole.curve, whole.shear_share
    at_life, level = search, endless_ratio(situation, shear_share) if options.fkm_factors else 1.0
    if curve is not None and loading.required_life is not None and loading.is_one_cycle:
        level = float(curve.ratio(loading.required_life))
        at_life = replace(search, limit=search.limit * level)
    best = at_life.best_plane(is_quick)
    safety_factor = at_life.load_factors(best)[:, 0]
    on = PlaneStresses.on(best, cases, steady)
    shear, normal = (part[:, 0] for part in on.envelope(search.instants))
    outcome = Outcome(
        safety_factor, [] if zone == SURFACE else [(DISTANCE, material["critical_distance"])], list(ratios.notes), zone
    )
    full_cycles = None
    if curve is not None and loading.is_one_cycle:
        outcome.life = curve.life(whole.as_cycles(best, 1).ratios(np.ones(1))[0])
    elif curve is not None and is_quick:
        outcome.life = np.full(len(shear), np.nan)  # counted at the hot spots only
        if loading.required_life is not None and (alone := _alone(situation, options, zone, ratios.product)):
            safety_factor = estimated(whole.as_cycles(best, 1), alone, loading, safety_factor)
    elif curve is not None:
        alone = _alone(situation, options, zone, ratios.product)
        found = counted(search, best, whole.history, curve, alone, loading, safety_factor)
        safety_factor, full_cycles = found.safety_factor, found.full_cycles
        outcome.life = divide(loading.damage_sum, found.damage, np.inf)
        outcome.factors.append((DAMAGE, found.damage))
    if curve is not None and outcome.life is not None:
        outcome.notes += life_notes(curve, outcome.life, situation, full_cycles)
    if options.fkm_factors:
        if steady.any() and np.any(level != 1):  # a steady stress takes another share of the strength at that life
            safety_factor = safety_factor * _joining(situation, options, zone, at_life, level)[0]
        else:
            safety_factor = safety_factor * endless_ratio(situation, shear_share)
        outcome.factors.append((JOINING, whole.correction))
        outcome.notes += fkm_factor_notes(situation)
    else:
        outcome.notes.append((normal + on.steady[:, 0] > 2.5 * shear, causes.FINDLEY_MEAN_STRESS()))
    outcome.safety_factor = settled(safety_factor)
    if loading.required_life is not None:
        loaded = (cases @ search.instants.T).transpose(0, 2, 1)
        largest = np.abs(tensors.extreme_principals(loaded)).max(axis=-1)
        peak = whole.peak_ratio * np.maximum(tensors.von_mises(loaded), largest).max(axis=1)
        preload = situation.fields.preload
        resting = preload.read(zone).von_mises if preload else 0 * peak
        within_strength(outcome, situation, search.load_factors(best)[:, 0], peak, resting)
    outcome.factors += [
        (SLOPE, weight),
        (LIMIT, limit),
        (SHEAR, shear),
        (NORMAL, normal),
        (replace(RESIDUAL, equation="normal to the plane, with any preload"), on.steady[:, 0]),
        (AZIMUTH, np.degrees(best[:, 0, 0])),
        (TILT, np.degrees(best[:, 0, 1])),
        *ratios.factors,
    ]
    return outcome


METHOD = Method("findley", "Findley", FindleyOptions, assess)
