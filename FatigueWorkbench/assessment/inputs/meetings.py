"""How loads that keep different times meet: two cycles, or a cycle and a history."""

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...methods.planes import outline

TURN = np.linspace(0, 2 * np.pi, 72, endpoint=False)  # the instants of one sinusoidal cycle
_MOST_WRITTEN_OUT = 10_000  # cycles


def every_meeting(history: Array, is_apart: Array) -> Array:
    """Each instant of the cases that are apart with each extreme of the others.

    First comes each group's own cycle about the other's mean, since the first extremes of a case span its swing.
    """
    middle = (history.max(axis=0) + history.min(axis=0)) / 2
    apart, others = (np.where(columns, history - middle, 0) for columns in (is_apart, ~is_apart))
    if not apart.any() or not others.any():
        return history
    meetings = apart + outline(others, len(TURN))[:, None]
    return middle + np.vstack([apart, others, *meetings])


def timeline(histories: Array, cycles: int, is_apart: bool) -> tuple[Array, Array]:
    """For each instant of a pass, the row of `histories` (rows, cases) that holds, and the angle of the cycles.

    Each row lasts the same time, and one cycle at most. Where it is shorter and the two keep no time, each extreme
    lasts for one more whole cycle, as in some pass it will meet the worst angle.
    """
    if cycles > _MOST_WRITTEN_OUT:
        raise InputError(
            f"A history and the cycles in one pass of it cannot both number over {_MOST_WRITTEN_OUT:,}. Give the "
            "history as fewer levels, each lasting the same time."
        )
    held = -(-len(TURN) * cycles // len(histories))
    rows = np.repeat(np.arange(len(histories)), held)
    angles = 2 * np.pi * (np.arange(len(rows)) * cycles % len(rows)) / len(rows)
    if cycles == len(histories) or not is_apart:
        return rows, angles
    starts = held * np.union1d(histories.argmax(axis=0), histories.argmin(axis=0))
    places = np.repeat(starts, len(TURN))
    return np.insert(rows, places, rows[places]), np.insert(angles, places, (angles[starts, None] + TURN).ravel())
