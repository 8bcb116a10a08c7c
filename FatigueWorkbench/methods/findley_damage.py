"""Miner's sum of Findley's stress over a history.

The planes count all cycles by one S-N curve and one joining, those of the largest range. Frequent small cycles of
another kind, as the turns of a shaft are beside its torque, are therefore judged once more, each as if it acted alone.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from itertools import chain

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
    """Findley's stresses over the limit. Those of several planes have a first axis more, and the worst counts."""

    loads: Array  # (classes, points)
    steady: Array  # (points,)
    counts: Array  # (classes, points), or (classes, 1)
    curve: LifeCurve

    def at(self, point: int) -> "Cycles":
        counts = np.broadcast_to(self.counts, self.loads.shape)[:, [point]]
        return Cycles(self.loads[:, [point]], self.steady[[point]], counts, _curve_at(self.curve, point))

    def ratios(self, multiple: Array) -> Array:
        return np.maximum(multiple * self.loads + self.steady, multiple * self.loads / 2)

    def total(self, weights: Array) -> Array:
        return _highest((self.counts * weights).sum(axis=-2))


Sets = Sequence[Sequence[Cycles]]  # each adds up to an estimate of its own


@dataclass(frozen=True, eq=False)
class Damage:
    damage: Array  # of one pass
    safety_factor: Array
    full_cycles: Array  # how many of its largest cycles use up as much life as one pass does


def _highest(values: Array) -> Array:
    """For each point."""
    return values.reshape(-1, values.shape[-1]).max(axis=0)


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


def _summed(planes: Cycles, sets: Sets, loading: Loading, weight: Callable[[Cycles], Array]) -> Array:
    """The highest of the estimates. The worst plane depends on the load where there is a steady stress."""
    totals = (np.sum([each.total(weight(each)) for each in cycles], axis=0) for cycles in sets)
    alone = reduce(np.maximum, totals, np.zeros(1))
    unseen = 1 - 1 / loading.turns.count if loading.turns else 0  # the planes have one of each turn
    return np.maximum(planes.total(weight(planes)) + unseen * alone, alone)


def _judged(planes: Cycles, sets: Sets, loading: Loading, envelope: Array) -> Damage:
    everything, rule = [planes, *chain(*sets)], loading.miner_rule

    def damage(multiple: Array) -> Array:
        summed = _summed(
            planes, sets, loading, lambda each: divide(1.0, each.curve.life(each.ratios(multiple), rule), np.inf)
        )
        lives = [each.curve.life(_highest(each.ratios(multiple))) for each in everything]
        return summed if rule == "elementary" else np.where(np.isfinite(lives).any(axis=0), summed, 0)

    largest = np.max([_highest(each.loads) for each in everything], axis=0)
    full = _summed(planes, sets, loading, lambda each: divide(each.loads, largest) ** np.mean(each.curve.slope))
    if loading.required_life is not None:
        envelope = factor_for_damage(damage, loading.damage_sum / loading.required_life, envelope, 20)
    return Damage(damage(np.ones(len(envelope))), envelope, np.maximum(full, 1) / loading.damage_sum)


def estimated(whole: Cycles, sets: Sets, loading: Loading, envelope: Array) -> Array:
    """The safety factor everywhere, with the largest range of the pass for the planes, to find the hot spots."""
    return _judged(whole, sets, loading, envelope).safety_factor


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
    search: Search, best: Array, history: Array, curve: LifeCurve, sets: Sets, loading: Loading, envelope: Array
) -> Damage:
    """On the most damaged of the likely planes."""
    on, found = _likely_planes(search, best, history), []
    for point in range(len(best)):
        each_plane = [_cycle_stresses(on, point, plane, history, search.weight) for plane in range(on.steady.shape[1])]
        table = np.zeros((2, len(each_plane), 1 + max(len(counts) for _, counts in each_plane), 1))
        for plane, pair in enumerate(each_plane):
            table[:, plane, : len(pair[0]), 0] = pair
        steady = search.weight * on.steady[point, :, None, None] * (table[1] > 0)
        planes = Cycles(table[0] / search.limit, steady / search.limit, table[1], _curve_at(curve, point))
        found.append(
            _judged(planes, [[each.at(point) for each in cycles] for cycles in sets], loading, envelope[[point]])
        )
    return Damage(*(np.concatenate(values) for values in zip(*(vars(each).values() for each in found), strict=True)))
