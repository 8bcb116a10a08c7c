"""No safety factor claims a load at which the whole section yields or breaks. A notch's root may yield."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..arrays import Array, divide
from ..fe import tensors
from ..fe.local_stress import SURFACE, LocalStress
from ..fe.stress.section import representatives, section_of, share_behind_notch
from ..fe.stress.surface_stress import SurfaceStress
from ..findings import NOTE, Finding
from ..life.solving import largest_where
from ..materials.properties import Properties
from . import causes
from .outcome import Factor, Note, Outcome
from .planes import outline
from .resistance import OVERLOADS, proven_up_to
from .situation import Situation

SECTION = Factor(
    "section_safety_factor",
    "Safety factor of the section",
    equation="(σ_membrane/R)² + σ_bending/(K_p·R) = 1, with R the yield strength or else R_m",
    source="limit load of a rectangle",
)
BRITTLE_SECTION = Factor(
    "breaking_safety_factor", "Safety factor against breaking", equation="σ₁ of membrane plus bending = R_m"
)
_GREY_IRON_IN_COMPRESSION = 2.5  # its strength there over R_m, at the least; the usual grades have 3 to 4
_BENDING_RESERVE, _TORSION_RESERVE = 1.5, 4 / 3  # K_p: the fully plastic load over that at first yield
# The lowest usual yield strength over R_m, where none is given: structural steel's, and austenitic steel's.
_YIELD_RATIO, _AUSTENITIC_YIELD_RATIO = 0.6, 0.4
_RIVAL = 1.35  # the quick pass examines what could come within this multiple of the lowest safety factor
_FIRST_EXAMINED, _MOST_EXAMINED = 24, 300  # points; the others go by the nearest of them
_CLEAR = 1.3  # where the first all bear this multiple of their safety factor, the others are not examined
_CONFINED = 0.6  # of the strength: with less stress than this behind a notch, its root alone yields
_FAR_OFF = 2.0  # a section that bears this multiple of the load is no cause for concern
_LEAST, _MOST = 1e-9, 1e9


def load_instants(situation: Situation, options: object = None) -> tuple[Array, Array]:
    """Factors (instants, fields) on the cases, offset and preload: those that grow with the load, and the rest."""
    loading, fields = situation.loading, situation.fields
    overload = getattr(options, "overload", OVERLOADS[0])
    if loading.spectrum is None:
        assert loading.history is not None
        factors, pivot = outline(loading.history, 16 if fields.is_quick else 200), 0.0
    else:
        highest, lowest = loading.spectrum.highest, loading.spectrum.lowest
        factors = np.array([[highest], [lowest]])
        pivot = dict(zip(OVERLOADS, (0.0, loading.spectrum.largest[1], lowest, highest), strict=True))[overload]
    steady_grows = [overload == OVERLOADS[0]] * (fields.offset is not None) + [False] * (fields.preload is not None)
    steady = np.tile(np.array(steady_grows, dtype=float), (len(factors), 1))
    return np.hstack([factors - pivot, steady]), np.hstack([0 * factors + pivot, 1 - steady])


def under(instants: tuple[Array, Array], values: list[Array]) -> tuple[Array, Array]:
    """From a tensor for each field to the growing and the resting stress (instants, points, 6)."""
    stacked = values[0][None] if len(values) == 1 else np.array(values)
    growing = np.tensordot(instants[0], stacked, axes=1)
    return growing, np.tensordot(instants[1], stacked, axes=1) if instants[1].any() else np.zeros(growing.shape)


def breaking_stress(stress: Array, material: Properties) -> Array:
    """What a brittle material holds against R_m: the largest principal stress, or compression if it cannot yield."""
    highest, lowest = np.moveaxis(tensors.extreme_principals(stress), -1, 0)
    return np.maximum(np.maximum(highest, 0), 0 if material.can_yield else -lowest / _GREY_IRON_IN_COMPRESSION)


def _largest_multiple(holds: Callable[[Array], Array], count: int) -> Array:
    found = largest_where(holds, np.full(count, _LEAST), np.array(_MOST), 36) * (1 - 1e-9)  # never above it
    return np.select([found < 2 * _LEAST, found > _MOST / 2], [0.0, np.inf], found)


def plastic_reserve(bending: Array) -> Array:
    """K_p, between that of bending and of torsion by the share of shear in the stress."""
    highest, lowest = np.moveaxis(tensors.extreme_principals(bending), -1, 0)
    shear_share = np.clip(divide(-3 * highest * lowest, tensors.von_mises(bending) ** 2), 0, 1)
    return _BENDING_RESERVE + shear_share * (_TORSION_RESERVE - _BENDING_RESERVE)


def limit_multiple(membrane: tuple[Array, Array], bending: tuple[Array, Array], strength: float) -> Array:
    """The multiple of the load at which a section is fully plastic; each pair is a growing and a resting stress."""
    reserve = plastic_reserve(bending[0] + bending[1])
    if not (membrane[1].any() or bending[1].any()):  # all of it grows, which leaves a quadratic equation
        direct, bent = tensors.von_mises(membrane[0]), tensors.von_mises(bending[0]) / reserve
        return divide(2 * strength, bent + np.hypot(bent, 2 * direct), np.inf).min(axis=0)

    def holds(multiple: Array) -> Array:
        direct, bent = (
            tensors.von_mises(multiple[:, None] * pair[0] + pair[1]) / strength for pair in (membrane, bending)
        )
        return (direct**2 + bent / reserve).max(axis=0) <= 1

    return _largest_multiple(holds, membrane[0].shape[1])


@dataclass(frozen=True)
class Failure(ABC):
    strength: float

    @abstractmethod
    def equivalent(self, stress: Array) -> Array: ...

    @abstractmethod
    def of_section(self, membrane: tuple[Array, Array], bending: tuple[Array, Array]) -> Array: ...

    def of_stress(self, growing: Array, resting: Array) -> Array:
        if not resting.any():
            return divide(self.strength, self.equivalent(growing), np.inf).min(axis=0)
        return _largest_multiple(
            lambda multiple: self.equivalent(multiple[:, None] * growing + resting).max(axis=0) <= self.strength,
            growing.shape[1],
        )


@dataclass(frozen=True)
class Yielding(Failure):
    def equivalent(self, stress: Array) -> Array:
        return tensors.von_mises(stress)

    def of_section(self, membrane: tuple[Array, Array], bending: tuple[Array, Array]) -> Array:
        return limit_multiple(membrane, bending, self.strength)


@dataclass(frozen=True)
class Breaking(Failure):
    """Constraint and a plastic reserve do nothing for it."""

    material: Properties

    def equivalent(self, stress: Array) -> Array:
        return breaking_stress(stress, self.material)

    def of_section(self, membrane: tuple[Array, Array], bending: tuple[Array, Array]) -> Array:
        return self.of_stress(membrane[0] + bending[0], membrane[1] + bending[1])


def first_reached(growing: Array, resting: Array, failure: Failure) -> Array:
    """The multiple of the load at which the surface reaches the strength, or less."""
    left = np.maximum(failure.strength - (failure.equivalent(resting) if resting.any() else 0), 0)
    return divide(left, failure.equivalent(growing), np.inf).min(axis=0)


def _cut_by_line(membrane: Array, field: LocalStress, rows: Array) -> Array:
    normals, applied = field.normals[rows], field.normal_stress[rows]
    along = tensors.resolve(membrane, normals)
    excess = along - np.clip(along, np.minimum(applied, 0), np.maximum(applied, 0))
    return membrane - excess[:, None] * tensors.symmetric_part(normals[:, :, None] * normals[:, None])


def section_multiples(
    situation: Situation,
    instants: tuple[Array, Array],
    failure: Failure,
    rows: Array,
    wanted: Array,
    is_cut_only: bool = False,
) -> Array:
    """A section gives way only if it does so both ways across it. The second way is tried below `wanted` alone.

    `is_cut_only` leaves out the stress along the normal line but for a pressure, as a line may run along another wall.
    """

    def along(rows: Array, is_sideways: bool) -> Array:
        sections = [section_of(situation.stress, field, rows, is_sideways) for field in situation.fields.every]
        membranes = [section.membrane for section in sections]
        if is_cut_only and not is_sideways:
            membranes = [_cut_by_line(*pair, rows) for pair in zip(membranes, situation.fields.every, strict=True)]
        membrane = under(instants, membranes)
        return failure.of_section(membrane, under(instants, [section.bending for section in sections]))

    multiples = along(rows, False)
    is_low = multiples < wanted
    if is_low.any():
        multiples[is_low] = np.maximum(multiples[is_low], along(rows[is_low], True))
    return multiples


def _bounds(situation: Situation, outcome: Outcome, failure: Failure, among: Array) -> Array:
    """The section's multiple at the points where it can be below the safety factor; elsewhere infinite."""
    instants, wanted = load_instants(situation, outcome.options), outcome.safety_factor
    at_surface = first_reached(*under(instants, [field.surface.tensor for field in situation.fields.every]), failure)
    examine = partial(section_multiples, situation, instants, failure)
    bounds = np.full(len(wanted), np.inf)
    if situation.fields.is_quick:
        wanted = np.minimum(wanted, _RIVAL * wanted[among].min(initial=np.inf))
    rows = np.flatnonzero(among & (at_surface < wanted))
    if len(situation.fields.every) == 1:
        is_confined = wanted[rows] * share_behind_notch(situation.stress, rows) < _CONFINED * at_surface[rows]
        rows = rows[~is_confined]
    for most in (_FIRST_EXAMINED, _MOST_EXAMINED) if len(rows) else ():
        chosen, nearest = representatives(situation.stress, rows, -at_surface[rows], most)
        bounds[rows] = examine(chosen, wanted[chosen])[nearest]
        if len(chosen) == len(rows) or (bounds[rows] > _CLEAR * wanted[rows]).all():
            break
    return bounds


def _is_past_the_curve(finding: Finding | str) -> bool:
    return isinstance(finding, Finding) and finding.code == causes.PEAK_PAST_THE_CURVE.code


def _eased(note: Note, reserve: Array) -> Note:
    """A doubt about fatigue matters only as far as fatigue has no reserve over the section."""
    holds, finding = note[0], note[1]
    if isinstance(finding, str):
        return note
    lowest = np.minimum((note[2] if len(note) == 3 else finding.leeway[0]) * reserve, 1)
    if _is_past_the_curve(finding):  # no longer true where the section gives way before that
        holds = holds & (lowest < 0.999)
    return holds, finding, lowest


def _bound_by(failure: Failure, name: str, outcome: Outcome, situation: Situation, among: Array) -> None:
    bounds = _bounds(situation, outcome, failure, among)
    binds = bounds < outcome.safety_factor
    outcome.static_bound = np.minimum(outcome.static_bound, bounds)
    if binds.any() and not situation.fields.is_quick:
        situation.material.get(name.replace(" ", "_"))  # so that it is listed among the inputs
        reserve = np.where(
            binds, np.minimum(divide(outcome.safety_factor, np.where(binds, bounds, 0), _MOST), _MOST), 1
        )
        finding = causes.SECTION_LIMITS(strength=name, fate="yield" if name == "yield strength" else "break")
        # This comes first, so it is the one reported where yielding had bound the same point before.
        outcome.notes = [
            (binds & (bounds < _FAR_OFF), finding),
            (binds & (bounds >= _FAR_OFF), replace(finding, severity=NOTE)),
            *(_eased(note, reserve) for note in outcome.notes),
        ]
        outcome.factors.append((BRITTLE_SECTION if isinstance(failure, Breaking) else SECTION, bounds))
    outcome.safety_factor = np.minimum(outcome.safety_factor, bounds)


def _doubt_brittle_notch(failure: Breaking, outcome: Outcome, situation: Situation) -> None:
    """A sharp edge has no peak, so there the stress over the method's zone counts."""
    stress = situation.stress
    is_sharp = stress.points.is_sharp[:, None] if isinstance(stress, SurfaceStress) else np.array(False)
    zone = outcome.zone if is_sharp.any() else SURFACE
    peaks = [np.where(is_sharp, field.read(zone).tensor, field.surface.tensor) for field in situation.fields.every]
    multiple = failure.of_stress(*under(load_instants(situation, outcome.options), peaks))
    outcome.proven = np.minimum(outcome.proven, multiple)
    cracks, finding, lowest = proven_up_to(multiple, outcome, causes.BRITTLE_NOTCH())
    for index, note in enumerate(outcome.notes):
        if len(note) == 3 and _is_past_the_curve(note[1]):  # the same peak, whose leeway must not count twice
            lowest = np.minimum(lowest, np.where(note[0], note[2], 1))
            outcome.notes[index] = note[0] & ~cracks, note[1], note[2]
    outcome.notes.append((cracks, finding, lowest))


def bound_by_section(outcome: Outcome, situation: Situation, among: Array) -> None:
    """Lowers the outcome's safety factor to the section's, at the points `among`."""
    material = situation.material.copy()
    strength, name = material.static_strength
    if np.isfinite(strength) and material.can_yield:
        _bound_by(Yielding(strength), name, outcome, situation, among)
    if material.is_brittle:
        breaking = Breaking(material["tensile_strength"], material)
        _bound_by(breaking, "tensile strength", outcome, situation, among)
        _doubt_brittle_notch(breaking, outcome, situation)


def lowest_yield_ratio(material: Properties) -> float:
    return _AUSTENITIC_YIELD_RATIO if material["group"] == "stainless-steel" else _YIELD_RATIO


def unknown_yield_notes(outcome: Outcome, situation: Situation) -> list[Note]:
    """Where R_m stood in for the yield strength, what a usual one would leave."""
    material = situation.material.copy()
    if material.has("yield_strength") or not material.has("tensile_strength") or not material.can_yield:
        return []
    ratio = lowest_yield_ratio(material)
    bounds = _bounds(
        situation, outcome, Yielding(ratio * material["tensile_strength"]), np.isfinite(outcome.safety_factor)
    )
    is_lower = bounds < outcome.safety_factor
    return [(is_lower, causes.SECTION_MAY_YIELD(), divide(bounds, np.where(is_lower, outcome.safety_factor, 0), 1.0))]
