"""Miner's sum of Findley's stress over a history.

Each level of the turns beside a history counts as a cycle of its own, on its own plane. It then does the damage that it
would do alone, whichever other load makes the largest range of the pass.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array, divide
from ..life.curves import LifeCurve
from ..life.rainflow import rainflow
from ..life.spectrum import Spectrum
from .findley_planes import PLANES, Search
from .planes import PlaneStresses
from .resistance import factor_for_damage
from .situation import Loading

_COUNTED_PLANES = 6  # by envelope, and as many again by variance


@dataclass(frozen=True, eq=False)
class Cycles:
    """Findley's stresses over the limit."""

    loads: Array  # (classes, points)
    steady: Array  # (points,)
    counts: Array  # (classes,)
    curve: LifeCurve

    def at(self, point: int) -> "Cycles":
        return Cycles(self.loads[:, [point]], self.steady[[point]], self.counts, _curve_at(self.curve, point))

    def ratios(self, multiple: Array) -> Array:
        return np.maximum(multiple * self.loads + self.steady, multiple * self.loads / 2)


@dataclass(frozen=True, eq=False)
class Counted:
    damage: Array  # of one pass
    safety_factor: Array
    full_cycles: Array  # how many of its largest cycles use up as much life as one pass does


def _curve_at(curve: LifeCurve, point: int) -> LifeCurve:
    """FKM's has a knee and a slope for each point."""
    own = {name: value[point] for name, value in vars(curve).items() if isinstance(value, np.ndarray) and value.ndim}
    return replace(curve, **own)


def _cycle_stresses(on: PlaneStresses, point: int, plane: int, history: Array, weight: float) -> tuple[Array, Array]:
    """Findley's stress of the load in each counted shear cycle, and the counts."""
    counted = rainflow(history @ on.shear[point, plane], repeating=True)
    normal = np.tile(history @ on.normal[point, plane], 4)
    start, end = counted.spans.T
    # The counted range is half of a cycle; the highest normal stress may lie in the other half.
    bounds = np.stack([start, np.minimum(2 * end - start, start + len(history)) + 1], axis=1)
    order = np.argsort(start)
    highest = np.empty(len(start))
    highest[order] = np.maximum.reduceat(normal, bounds[order].ravel())[::2] if len(start) else 0
    stresses = np.maximum(counted.amplitudes + weight * highest, counted.amplitudes / 2)
    classes = Spectrum(stresses, 0 * stresses, counted.counts).classed(128, 1)
    return classes.amplitudes, classes.counts


def _damage(planes: Sequence[Cycles], turns: Sequence[Cycles], loading: Loading, multiple: Array) -> Array:
    """On the worst plane, which depends on the load where there is a steady stress."""
    rule, everything = loading.miner_rule, [*planes, *turns]
    ratios = [each.ratios(multiple) for each in everything]
    sums = [
        each.counts @ divide(1.0, each.curve.life(own, rule), np.inf)
        for each, own in zip(everything, ratios, strict=True)
    ]
    damage, of_turns = np.max([0 * multiple, *sums[: len(planes)]], axis=0), sum(sums[len(planes) :])
    if loading.turns is not None:  # the planes have seen one of each already
        damage = np.maximum(damage + of_turns * (1 - 1 / loading.turns.count), of_turns)
    lives = [each.curve.life(own.max(axis=0)) for each, own in zip(everything, ratios, strict=True)]
    return damage if rule == "elementary" else np.where(np.isfinite(lives).any(axis=0), damage, 0)


def _full_cycles(planes: Sequence[Cycles], turns: Sequence[Cycles], loading: Loading) -> Array:
    largest = np.max([each.loads.max(axis=0) for each in (*planes, *turns)], axis=0)
    sums = [each.counts @ divide(each.loads, largest) ** np.mean(each.curve.slope) for each in (*planes, *turns)]
    return (
        np.maximum(np.max([sum(sums[len(planes) :], 0 * largest), *sums[: len(planes)]], axis=0), 1)
        / loading.damage_sum
    )


def _judged(planes: Sequence[Cycles], turns: Sequence[Cycles], loading: Loading, envelope: Array) -> Counted:
    def damage(multiple: Array) -> Array:
        return _damage(planes, turns, loading, multiple)

    if not planes and not turns:
        return Counted(np.zeros(len(envelope)), envelope, np.ones(len(envelope)))
    if loading.required_life is not None:
        envelope = factor_for_damage(damage, loading.damage_sum / loading.required_life, envelope, 20)
    return Counted(damage(np.ones(len(envelope))), envelope, _full_cycles(planes, turns, loading))


def estimated(whole: Cycles, turns: Sequence[Cycles], loading: Loading, envelope: Array) -> Array:
    """The safety factor everywhere, from the largest range of the pass and the turns, to find the hot spots."""
    return _judged([whole], turns, loading, envelope).safety_factor


def _likely_planes(search: Search, best: Array, history: Array) -> PlaneStresses:
    everywhere = PlaneStresses.on(PLANES, search.cases, search.steady)
    covariance = np.atleast_2d(np.cov(history.T))
    spread = sum(
        share * np.sqrt(np.maximum(((part @ covariance) * part).sum(axis=-1), 0))
        for share, part in ((1, everywhere.shear), (search.weight, everywhere.normal))
    )
    likely = np.hstack(
        [np.argsort(score, axis=1)[:, :_COUNTED_PLANES] for score in (search.load_factors(PLANES), -spread)]
    )
    return PlaneStresses.on(np.concatenate([best, PLANES[0, likely]], axis=1), search.cases, search.steady)


def counted(
    search: Search,
    best: Array,
    history: Array,
    curve: LifeCurve,
    turns: Sequence[Cycles],
    loading: Loading,
    envelope: Array,
) -> Counted:
    """On the most damaged of the likely planes."""
    on, found = _likely_planes(search, best, history), []
    for point in range(len(best)):
        planes, own = [], _curve_at(curve, point)
        for plane, steady in enumerate(search.weight * on.steady[point] / search.limit):
            stresses, counts = _cycle_stresses(on, point, plane, history, search.weight)
            planes += [Cycles(stresses[:, None] / search.limit, np.array([steady]), counts, own)] if len(counts) else []
        found.append(_judged(planes, [each.at(point) for each in turns], loading, envelope[[point]]))
    return Counted(*(np.concatenate(values) for values in zip(*(vars(each).values() for each in found), strict=True)))
