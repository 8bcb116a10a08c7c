"""The fatigue limit from an up-and-down test (Diani 3.1 and 4.3)."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array
from ..errors import InputError
from .regression import positive
from .sn import probit


@dataclass(frozen=True)
class Staircase:
    step: float
    dixon: float
    dixon_mood: float
    hodges_rosenblatt: float
    deviation: float  # Dixon and Mood's
    warnings: tuple[str, ...]


def _dixon_mood(levels: Array, failed: Array, step: float) -> tuple[float, float, bool]:
    """From the rarer outcome; also whether the deviation is within the method's range."""
    uses_failures = failed.sum() <= (~failed).sum()
    counted = levels[failed == uses_failures]
    variance = float(counted.var() / step**2)
    deviation = 1.62 * step * (variance + 0.029) if variance >= 0.3 else 0.53 * step
    return float(counted.mean() + (-0.5 if uses_failures else 0.5) * step), deviation, variance >= 0.3


def evaluate_staircase(stresses: ArrayLike, failures: ArrayLike) -> Staircase:
    """The tests in the order in which they were run."""
    levels, failed = positive("stress", stresses), np.asarray(failures, dtype=bool)
    if failed.all() or not failed.any():
        raise InputError(
            f"All tests are {'failures' if failed.all() else 'run-outs'}. A staircase needs both outcomes."
        )
    changes = np.diff(levels)
    if len(levels) < 4 or not changes.any():
        raise InputError("A staircase needs at least four tests on two or more levels.")
    step = float(np.median(np.abs(changes[changes != 0])))
    wanted = np.where(failed, -step, step)
    if np.mean(changes * wanted[:-1] > 0) < 0.6:
        raise InputError(
            "This is no staircase: the stress must fall after a failure and rise after a run-out. Check the order of "
            "the rows, and that X or 1 marks a failure."
        )
    first_turn = int(np.argmax(failed != failed[0]))
    warnings = []
    irregular = np.flatnonzero(np.abs(changes - wanted[:-1]) > 0.05 * step)
    irregular = irregular[(irregular >= first_turn) | (changes[irregular] * wanted[irregular] <= 0)]
    if len(irregular):
        numbers = ", ".join(str(index + 2) for index in irregular[:10])
        warnings.append(
            f"Test {numbers} breaks the sequence: one step of {step:g} down after a failure, or up after a run-out."
        )
    if len(levels) - first_turn + 1 < 15:
        warnings.append(
            f"With {len(levels)} tests the limit is rough and the scatter unreliable; 15 or more are usual."
        )
    # The approach to the first change of outcome says nothing of the limit.
    mean, deviation, is_resolved = _dixon_mood(levels[first_turn - 1 :], failed[first_turn - 1 :], step)
    if not is_resolved:
        warnings.append(
            "The step is too wide to resolve the scatter, so the deviation is only 0.53 steps by convention."
        )
    likeliest = probit(levels, failed, step)
    assert likeliest is not None
    average = float(np.mean([*levels[first_turn:], levels[-1] + wanted[-1]]))
    return Staircase(step, likeliest[0], mean, average, deviation, tuple(warnings))
