"""Rainflow counting to ASTM E1049."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array
from ..errors import InputError


@dataclass(frozen=True, eq=False)
class Counted:
    amplitudes: Array
    means: Array
    counts: Array  # 1, or 0.5 for a half cycle
    spans: Array  # (cycles, 2): where in the history each range begins and ends


def reversals(history: Array) -> Array:
    """The indices of the first point, the peaks and valleys, and the last point."""
    moving = np.flatnonzero(np.diff(history, prepend=np.nan) != 0)
    rises = np.diff(history[moving]) > 0
    return moving[np.concatenate([[True], rises[1:] != rises[:-1], [True]])[: len(moving)]]


def _closed_cycles(history: Array, turns: Array) -> tuple[list[Array], Array]:
    """Takes out every range that both its neighbours enclose; returns those, and the residue."""
    closed = []
    while len(turns) > 3:
        ranges = np.abs(np.diff(history[turns]))
        is_inner = (ranges[1:-1] <= ranges[:-2]) & (ranges[1:-1] <= ranges[2:])
        # Equal ranges follow each other and share points, so take every second of each run.
        places = np.arange(len(is_inner))
        run_start = np.maximum.accumulate(np.where(is_inner, 0, places + 1))
        inner = np.flatnonzero(is_inner & ((places - run_start) % 2 == 0)) + 1
        if 50 * len(inner) < len(turns):
            break  # a slowly swelling signal frees few cycles in each pass
        closed.append(np.stack([turns[inner], turns[inner + 1]], axis=1))
        turns = np.delete(turns, np.concatenate([inner, inner + 1]))
    stack: list[tuple[int, float]] = []
    pairs = []
    for turn in zip(turns.tolist(), history[turns].tolist(), strict=True):
        stack.append(turn)
        while len(stack) > 3:
            (_, a), (start, b), (end, c), (_, d) = stack[-4:]
            if abs(b - c) > min(abs(a - b), abs(c - d)):
                break
            pairs.append((start, end))
            del stack[-3:-1]
    return [*closed, np.array(pairs, dtype=int).reshape(-1, 2)], np.array([index for index, _ in stack], dtype=int)


def rainflow(history: ArrayLike, repeating: bool = False) -> Counted:
    """Amplitudes, means and counts. The residue counts as half cycles; in a repeating history all cycles close."""
    values = np.asarray(history, dtype=float)
    if values.ndim != 1 or not len(values) or not np.isfinite(values).all():
        raise InputError("A load history must be one series of finite numbers.")
    order = np.arange(len(values))
    if repeating:
        order = np.arange(len(values) + 1) + int(values.argmax())
        values = values[order % len(values)]
    closed, residue = _closed_cycles(values, reversals(values))
    spans = np.vstack([*closed, np.stack([residue[:-1], residue[1:]], axis=1)])
    counts = np.where(np.arange(len(spans)) < len(spans) - (len(residue) - 1), 1.0, 0.5)
    start, end = values[spans].T
    return Counted(np.abs(end - start) / 2, (start + end) / 2, counts, order[spans])
