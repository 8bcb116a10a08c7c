"""The proportional loads within one that turns the principal directions."""

from dataclasses import replace

import numpy as np

from ..arrays import Array, divide, dot
from ..fe import tensors
from ..fe.local_stress import LocalStress
from ..fe.stress.combined import CombinedStress
from ..life.rainflow import rainflow
from ..life.spectrum import Spectrum
from .situation import Fields, Loading, Situation

_SLOPE = 5  # of a usual S-N curve
_QUANTILES, _MEDIAN = (1 / 8, 3 / 8, 5 / 8, 7 / 8), (1 / 2,)


def swings_of(situation: Situation) -> list[tuple[Array, Situation]]:
    """For each load case that varies: the instants (2, fields) of its extremes, and one cycle between those."""
    fields, history = situation.fields, situation.loading.history
    assert history is not None
    history = np.pad(history, ((0, 0), (0, int(fields.offset is not None))), constant_values=1)
    cases = fields.every[: history.shape[1]]
    cycle = Loading(Spectrum.single(1, -1), None, temperature=situation.loading.temperature)
    ends = {tuple(sorted((int(series.argmax()), int(series.argmin())))) for series in history.T if np.ptp(series)}
    swings = []
    for first, second in history[sorted(ends), :]:
        amplitude, mean = CombinedStress(cases, (first - second) / 2), CombinedStress(cases, (first + second) / 2)
        between = Fields((amplitude,), mean, fields.preload, fields.is_quick)
        swings.append((np.array([first, second]), replace(situation, fields=between, loading=cycle)))
    return swings


def typical_swings(situation: Situation) -> list[list[tuple[Array, Array | float]]]:
    """For each case of a history: the ends (2, cases) of some of its cycles, each with the count it stands for.

    They divide its damage into equal shares. The careful pass counts for each point, with what the other cases add.
    """
    fields, history, found = situation.fields, situation.loading.history, []
    assert history is not None
    surface, shares = (
        np.array([case.surface.tensor for case in fields.cases]),
        _MEDIAN if fields.is_quick else _QUANTILES,
    )
    for series in history.T[np.ptp(history, axis=0) > 0]:
        counted = rainflow(series, repeating=True)
        order = np.argsort(counted.amplitudes, kind="stable")
        ends, counts = history[counted.spans[order] % len(history)], counted.counts[order]
        harms = (counted.amplitudes[order] / counted.amplitudes.max()) ** _SLOPE
        chosen = np.searchsorted(np.cumsum(counts * harms), np.multiply(shares, counts @ harms))
        if fields.is_quick:
            stands_for = (counts @ harms / harms[chosen])[:, None]
        else:
            stands_for = np.transpose([_counts_at(own, ends, counts, chosen) for own in surface.transpose(1, 0, 2)])
        found.append(list(zip(ends[chosen], np.minimum(stands_for / len(shares), counts.sum()), strict=True)))
    return found


def _counts_at(cases: Array, ends: Array, counts: Array, chosen: Array) -> Array:
    """How many of each chosen cycle would harm one point as much as all do."""
    deviators = (cases - tensors.trace(cases)[:, None] / 3 * [1, 1, 1, 0, 0, 0]) * np.sqrt([1, 1, 1, 2, 2, 2])
    ranges = ends[:, 0] - ends[:, 1]
    harms = np.abs(dot(ranges @ (deviators @ deviators.T), ranges)) ** (_SLOPE / 2)
    return divide(counts @ harms, harms[chosen])


def widest_swing(situation: Situation, point: int) -> tuple[LocalStress, int]:
    """The stress that speaks for one point, and the case that has most of it.

    Of several cases, the first may leave that point unstressed. So it is the largest amplitude of their sum, for an
    amplitude of one on the leading case.
    """
    cases, history = situation.fields.cases, situation.loading.history
    if len(cases) == 1 or history is None:
        return cases[0], 0
    own = np.array([case.surface.tensor[point] for case in cases])
    swings = history - (history.max(axis=0) + history.min(axis=0)) / 2
    widest = swings[tensors.von_mises(swings @ own).argmax()]
    leading = int((np.abs(widest) * tensors.von_mises(own)).argmax())
    if not widest[leading]:
        return cases[0], 0
    return CombinedStress(cases, widest / np.copysign(swings[:, leading].max(), widest[leading])), leading
