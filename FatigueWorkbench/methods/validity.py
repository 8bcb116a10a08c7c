"""Whether a method holds at a hot spot, as far as that is the same question for all methods."""

from dataclasses import replace
from typing import Any

import numpy as np

from ..arrays import Array, divide
from ..errors import NotApplicable
from ..fe import tensors
from ..fe.stress.section import section_of
from ..fe.stress.stress_path import StressPath
from ..fe.stress.surface_stress import SurfaceStress
from ..findings import Finding
from ..materials.properties import Properties
from ..peening.profile import ResidualProfile
from . import causes, subsurface
from .endurance import endurance_notes
from .least_support import thin_wall_factor
from .main_swing import on_main_swing
from .outcome import FATIGUE, WELD, Factor, Method, Note, Outcome
from .relaxation import assess_relaxed, passes_yield
from .situation import Situation
from .static_bound import unknown_yield_notes

RELAXED = Factor(
    "relaxed_safety_factor", "Safety factor after relaxation", equation="residual stress cut back to what yield allows"
)
_NOTICEABLE = 0.99  # a second look that leaves more of the safety factor than this has found nothing
_LESS_THAN_BELOW = 0.9  # a smaller rise of stress below the surface may be the mesh's noise
_TELLING_SHARE = 0.95  # support factors differ by this much from one source to the next
_CONFINED = 0.8  # von Mises over the pressure: Hertz's peak below a contact is no higher
_CONTACT_DEPTHS = np.geomspace(0.02, 40, 16)  # mm: from below a ball bearing's contact to below a wheel's
_STRONG_ALUMINIUM = 420.0  # MPa: there FKM's estimate reaches the 124 MPa that 7050 plate bears
_WARM, _RELIEVING = 100.0, 200.0  # °C: where a steel's limit starts to fall, and where its residual stress does
_RELIEVING_ALUMINIUM = 93.0  # °C: the usual limit for peened aluminium, 200 °F


def notes_for(method: Method, situation: Situation, outcome: Outcome) -> list[Note]:
    """For a careful evaluation, beyond the outcome's own notes. It may add `RELAXED` to the outcome's factors."""
    options = outcome.options or method.options()
    if method.kind != FATIGUE:  # the surface's state and the material's fatigue data play no part
        of_weld = [*_cut_zone(situation, outcome), *_temperature(method, situation, options)]
        return of_weld if method.kind == WELD else []
    notes: list[Note] = [
        *((True, finding) for finding in situation.surface.findings),
        *_cut_zone(situation, outcome),
        *_thin_wall(situation, outcome),
        *_temperature(method, situation, options),
        *endurance_notes(situation, getattr(options, "fkm_factors", False)),
        *unknown_yield_notes(outcome, situation),
        *_peak_below(situation, outcome),
        (_may_be_thick_aluminium(situation.material.copy()), causes.THICK_ALUMINIUM()),
    ]
    profile = situation.surface.profile
    if profile is not None:
        notes += _profile(method, situation, outcome, profile)
        notes += _relaxation(method, situation, outcome, options)
        notes += _deeper_point(method, situation, outcome, options)
    return notes


def _may_be_thick_aluminium(material: Properties) -> bool:
    """A model does not show the stock that it was cut from."""
    is_estimated = "fatigue_limit" in material.used and not material.has_tested_limit
    is_estimated &= not material.has("fatigue_limit_pulsating") and material["group"] == "wrought-aluminium"
    return is_estimated and material["tensile_strength"] > _STRONG_ALUMINIUM


def _each(where: Array, findings: list[Finding], lowest: Array | float = 1.0) -> list[Note]:
    """For findings whose text differs from point to point."""
    points = np.arange(len(where))
    return [(points == point, findings[point], lowest) for point in np.flatnonzero(where)]


def _share(other: Array, outcome: Outcome) -> Array:
    """Of the outcome's safety factor."""
    is_finite = np.isfinite(outcome.safety_factor)
    return divide(other, np.where(is_finite, outcome.safety_factor, 0), 1.0)


def _without_compression(method: Method, situation: Situation, outcome: Outcome, options: Any) -> Array:
    """The share of the safety factor that is left if the layer does nothing."""
    try:
        bare = replace(situation, material=situation.material.copy(), surface=situation.surface.untreated())
        return _share(method.assess(bare, options).safety_factor, outcome)
    except NotApplicable:
        return np.zeros(len(situation.stress))


def _cut_zone(situation: Situation, outcome: Outcome) -> list[Note]:
    """What averaging gave over the surface's own stress is unproven in a zone that was cut."""
    zone, stress = outcome.zone, situation.stress
    reading, credit = stress.read(zone), outcome.zone_credit
    if credit is None:
        credit = divide(np.abs(stress.peak), np.abs(reading.principal).max(axis=1), 1.0)
    what = (
        "The line reaches through a thin wall or its neutral axis and was cut there"
        if zone.is_line
        else "Much of the control volume lies outside the part"
    )
    found, lowest = causes.ZONE_CUT(what=what), divide(1.0, credit)
    # At a sharp edge a shorter line reads a higher stress, so a miss proves nothing either.
    is_singular = stress.points.is_sharp & zone.is_line if isinstance(stress, SurfaceStress) else np.array(False)
    return [
        (reading.is_cut & ~is_singular, found, lowest),
        (reading.is_cut & is_singular, found.within(1, np.inf), lowest),
    ]


def _thin_wall(situation: Situation, outcome: Outcome) -> list[Note]:
    if not outcome.zone.size or outcome.zone_credit is not None or not situation.material.has_fkm_constants:
        return []
    aside = replace(situation, material=situation.material.copy())
    share = thin_wall_factor(aside, outcome.zone, np.isfinite(outcome.safety_factor))
    return [(share < _TELLING_SHARE, causes.ZONE_SPANS_WALL(), share)]


def _temperature(method: Method, situation: Situation, options: Any) -> list[Note]:
    material, temperature = situation.material.copy(), situation.loading.temperature
    if not material.has_fkm_constants:
        return [(temperature > _WARM, causes.TEMPERATURE_LEFT_OUT())]
    if method.name.startswith("fkm") or getattr(options, "fkm_factors", False):
        return []
    try:
        factor = material.group.temperature_factor(temperature)
    except NotApplicable:
        factor = 0.0
    return [(factor < 1, causes.TEMPERATURE_LEFT_OUT(), factor)]


def _peak_below(situation: Situation, outcome: Outcome) -> list[Note]:
    """Under a contact the stress peaks below the surface. Below a free face of a mesh, the other side shows that."""
    stress = situation.stress
    is_suspect = (stress.surface.von_mises < _CONFINED * np.abs(stress.normal_stress)) | isinstance(stress, StressPath)
    if isinstance(stress, SurfaceStress):
        is_suspect = is_suspect & ~stress.points.is_sharp  # whose field the mesh only levels off at the edge
    if not is_suspect.any():
        return []
    is_path = isinstance(stress, StressPath)
    depths = _CONTACT_DEPTHS
    if isinstance(stress, StressPath):  # a table may be drawn on past the far side of a wall in bending
        depths = np.minimum(stress.depths, section_of(stress, stress, np.arange(1)).thickness)
    below, inside = stress.below(depths)
    if not is_path:  # a stress that peaks in the far half of the wall is the other side's
        inside = inside & (2 * depths < (depths * inside).max(axis=1, keepdims=True))
    levels = tensors.von_mises(below) * inside
    seen = np.maximum(stress.surface.von_mises, stress.read(outcome.zone).von_mises)
    is_peak = (levels.argmax(axis=1) < inside.sum(axis=1) - 1) | is_path
    share = divide(seen, levels.max(axis=1), 1.0)
    return [(is_suspect & is_peak & (share < _LESS_THAN_BELOW), causes.STRESS_PEAKS_BELOW(), share)]


def heat_relieves(material: Properties, temperature: float) -> bool:
    return temperature > (_RELIEVING_ALUMINIUM if "aluminium" in material.copy()["group"] else _RELIEVING)


def _profile(method: Method, situation: Situation, outcome: Outcome, profile: ResidualProfile) -> list[Note]:
    depth = np.maximum(situation.stress.read(outcome.zone).depth, outcome.depth)
    is_extrapolated = method.name != "sed" and not situation.surface.ends and profile.stresses.any()
    end = "the core tension" if profile.core_stress else "zero"
    notes: list[Note] = [
        (
            (depth > profile.last_depth * (1 + 1e-9)) & is_extrapolated,
            causes.PAST_THE_PROFILE(depth=profile.last_depth, end=end),
        ),
        (situation.zero_direction()[1], causes.DIRECTION_LOST()),
    ]
    if (
        heat_relieves(situation.material, situation.loading.temperature)
        and not situation.surface.treatment.measured_after_cycling
    ):
        left = _without_compression(method, situation, outcome, outcome.options or method.options())
        notes.append((True, causes.HEAT_RELIEVES(), left))
    return notes


def _relaxation(method: Method, situation: Situation, outcome: Outcome, options: Any) -> list[Note]:
    treatment = situation.surface.treatment
    unrelaxed = replace(situation, material=situation.material.copy(), relaxed_at=None)
    if treatment.measured_after_cycling:
        return []
    passes = passes_yield(unrelaxed, outcome.safety_factor)
    if not passes.any():
        return []
    is_now = passes_yield(unrelaxed, np.ones(1))
    loads = np.where(is_now, "applied load", "load just borne")
    if treatment.relax:
        before = method.assess(unrelaxed, options).safety_factor
        found = [causes.RELAXATION_APPLIED(load=load, before=value) for load, value in zip(loads, before, strict=True)]
        return _each(passes, found)
    try:
        after = np.minimum(assess_relaxed(method, unrelaxed, options).safety_factor, outcome.static_bound)
    except NotApplicable as error:
        found = [causes.RELAXES_BY_UNKNOWN(load=load, reason=error) for load in loads]
        return _each(passes, found, _without_compression(method, situation, outcome, options))
    share = _share(after, outcome)
    matters = passes & (is_now | (np.abs(share - 1) > 0.005))
    if matters.any():
        outcome.factors = [*(entry for entry in outcome.factors if entry[0] != RELAXED), (RELAXED, after)]
    return _each(
        matters, [causes.RELAXES(load=load, after=value) for load, value in zip(loads, after, strict=True)], share
    )


def _deeper_point(method: Method, situation: Situation, outcome: Outcome, options: Any) -> list[Note]:
    if method.looks_below or (method.name == "findley" and options.fkm_factors):
        return []
    try:
        below = subsurface.options_below(options, outcome.zone.size)
        deeper = on_main_swing(subsurface.assess)(replace(situation, material=situation.material.copy()), below)
    except NotApplicable as error:
        assert situation.surface.profile is not None
        # Goodman's line, the steepest of the usual ones, bounds what tension can take; without R_m nothing does.
        tension = max(situation.surface.profile.knots[1].max(), 0)
        taken = divide(tension, situation.material.copy().get("tensile_strength") or 0, float(tension > 0))
        left = np.minimum(_without_compression(method, situation, outcome, options), 1) * (1 - taken)
        return [(True, causes.DEPTH_NOT_CHECKED(reason=error), left)]
    share, depths = _share(deeper.safety_factor, outcome), np.broadcast_to(deeper.depth, len(situation.stress))
    found = [
        causes.DEEPER_POINT_IS_WORSE(depth=depth, safety_factor=value)
        for depth, value in zip(depths, deeper.safety_factor, strict=True)
    ]
    return _each(share < _NOTICEABLE, found, share)
