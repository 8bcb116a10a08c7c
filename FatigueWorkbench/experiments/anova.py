"""Analysis of variance between treatments, with one or two factors."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import fdtrc

from ..arrays import Array
from ..errors import InputError

MOST_LEVELS = 30


@dataclass(frozen=True)
class Effect:
    name: str
    sum_of_squares: float
    degrees_of_freedom: int
    f_ratio: float | None = None
    p_value: float | None = None


def _indicators(levels: Array) -> Array:
    return (levels[:, None] == np.unique(levels)).astype(float)


def anova(values: ArrayLike, factors: dict[str, ArrayLike]) -> list[Effect]:
    """Each effect, the error and the total. Sums are of type II, so cells may be unequal or empty."""
    response = np.asarray(values, dtype=float)
    codes = {name: np.unique(np.asarray(levels), return_inverse=True)[1] for name, levels in factors.items()}
    for name, code in codes.items():
        if not 1 <= code.max() < MOST_LEVELS:
            raise InputError(f"The factor '{name}' has {code.max() + 1} level(s); it needs from 2 to {MOST_LEVELS}.")

    def unexplained(*terms: Array) -> tuple[float, int]:
        design = np.hstack([np.ones((len(response), 1)), *map(_indicators, terms)])
        solution, _, rank, _ = np.linalg.lstsq(design, response, rcond=1e-10)
        return float(np.sum((response - design @ solution) ** 2)), len(response) - int(rank)

    additive = unexplained(*codes.values())
    gains = {name: (unexplained(*(code for other, code in codes.items() if other != name)), additive) for name in codes}
    error = additive
    if len(codes) == 2:
        first, second = codes.values()
        cells = unexplained(first * MOST_LEVELS + second)
        if 0 < cells[1] < additive[1]:
            gains["interaction"], error = (additive, cells), cells
    if error[1] < 1 or error[0] <= 1e-12 * unexplained()[0]:
        raise InputError("Nothing is left to measure the scatter by. Repeat tests within the treatments.")
    effects = []
    for name, (without, within) in gains.items():
        squares, freedom = max(without[0] - within[0], 0), without[1] - within[1]
        if freedom < 1:
            raise InputError(
                f"The factor '{name}' changes only together with the other, so their effects cannot be told apart."
            )
        ratio = squares / freedom / (error[0] / error[1])
        effects.append(Effect(name, squares, freedom, ratio, float(fdtrc(freedom, error[1], ratio))))
    return [*effects, Effect("error", *error), Effect("total", *unexplained())]
