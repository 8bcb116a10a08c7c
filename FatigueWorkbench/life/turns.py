"""The cycles that run while a history passes, as the turns of a shaft do under a changing load."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, divide, norm
from .rainflow import Counted, rainflow


@dataclass(frozen=True, eq=False)
class Turns:
    """Where `count` exceeds one, the history of the pass is these cycles, one after the other."""

    cycles: Array  # (cycles, instants, cases): the load factors over each
    count: float  # how often each occurs in one pass

    def levels(self, most: int) -> list[tuple[Array, float]]:
        """Some of the cycles, as unlike as can be, each with the count of all that are nearest to it."""
        cycles = self.cycles[np.ptp(self.cycles, axis=1).any(axis=1)]
        if not len(cycles):
            return []
        ends = np.hstack([cycles.max(axis=1), cycles.min(axis=1)])
        ends = divide(ends, np.abs(ends).max(axis=0))
        nearest = np.full(len(ends), norm(ends).argmax())
        for _ in range(most - 1):
            distances = norm(ends - ends[nearest])
            nearest = np.where(norm(ends - ends[distances.argmax()]) < distances, distances.argmax(), nearest)
        chosen, counts = np.unique(nearest, return_counts=True)
        return list(zip(cycles[chosen], (self.count * counts).tolist(), strict=True))


def cycles_of_pass(series: Array, turns: Turns | None) -> Counted:
    """Of one quantity over a pass that repeats, with the turns that it does not show."""
    shown = rainflow(series, repeating=True)
    if turns is None or turns.count == 1:
        return shown
    each = series.reshape(turns.cycles.shape[:2])
    rows = np.flatnonzero(np.ptp(each, axis=1))
    high, low = each[rows].max(axis=1), each[rows].min(axis=1)
    spans = turns.cycles.shape[1] * rows[:, None] + np.column_stack(
        [each[rows].argmax(axis=1), each[rows].argmin(axis=1)]
    )
    return Counted(
        np.append(shown.amplitudes, (high - low) / 2),
        np.append(shown.means, (high + low) / 2),
        np.append(shown.counts, np.full(len(rows), turns.count - 1)),
        np.vstack([shown.spans, spans]),
    )
