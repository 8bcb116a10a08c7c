"""S-N curves from tests: log N on log S, with a log-normal scatter."""

from dataclasses import dataclass

import numpy as np
import scipy
from numpy.typing import ArrayLike
from scipy.special import log_ndtr, ndtri

from ..arrays import Array
from ..errors import InputError
from .regression import falling, linear_fit, positive

_FLATTEST, _WIDEST = 0.2, 3  # a slope, and decades of scatter in stress: beyond these a strength overflows


@dataclass(frozen=True)
class SnLine:
    """log₁₀ N = intercept − slope·log₁₀ S, with a standard deviation in log₁₀ N."""

    intercept: float
    slope: float
    deviation: float

    def __post_init__(self) -> None:
        if self.slope < max(_FLATTEST, self.deviation / _WIDEST):
            raise InputError(
                "In these tests the life hardly falls as the stress rises. Check the columns and run-outs."
            )

    def strength(self, cycles: Array | float, survival: float = 50) -> Array:
        return 10 ** ((self.intercept - ndtri(survival / 100) * self.deviation - np.log10(cycles)) / self.slope)

    def life(self, stress: float) -> float:
        return float(10 ** (self.intercept - self.slope * np.log10(stress)))

    @property
    def scatter_index(self) -> float:
        """T_σ: the strength at 10 % survival over that at 90 %."""
        return float(self.strength(1.0, 10) / self.strength(1.0, 90))


def _tests(stresses: ArrayLike, cycles: ArrayLike, run_outs: ArrayLike | None) -> tuple[Array, Array, Array]:
    stress, life = np.log10(positive("stress", stresses)), np.log10(positive("number of cycles", cycles))
    failed = np.ones(len(life), dtype=bool) if run_outs is None else ~np.asarray(run_outs, dtype=bool)
    if not failed.any():
        raise InputError("All tests are run-outs, so they give no S-N curve. Test at higher stresses.")
    return stress, life, failed


def least_squares(stresses: ArrayLike, cycles: ArrayLike, run_outs: ArrayLike | None = None) -> SnLine:
    """Through the failures alone."""
    stress, life, failed = _tests(stresses, cycles, run_outs)
    fit = linear_fit(life[failed], stress[failed])
    return SnLine(fit.intercept, -falling(fit.slopes[0]), fit.deviation)


def maximum_likelihood(stresses: ArrayLike, cycles: ArrayLike, run_outs: ArrayLike | None = None) -> SnLine:
    """One line, on which a run-out counts as a life of at least its cycles."""
    start = least_squares(stresses, cycles, run_outs)
    stress, life, failed = _tests(stresses, cycles, run_outs)
    if start.deviation < 1e-6 and failed.all():
        return start
    centre = stress.mean()

    def cost(values: Array) -> float:
        scores = (life - values[0] + values[1] * (stress - centre)) / np.exp(values[2])
        return float(np.sum(np.where(failed, scores**2 / 2 + values[2], -log_ndtr(-scores))))

    guess = [start.intercept - start.slope * centre, start.slope, np.log(max(start.deviation, 0.01))]
    level, slope, spread = scipy.optimize.minimize(
        cost, guess, method="L-BFGS-B", bounds=[(None, None), (0.01, None), (-9, 3)], tol=1e-13
    ).x
    return SnLine(float(level + slope * centre), float(slope), float(np.exp(spread)))


def probit(levels: Array, failed: Array, deviation: float | None = None) -> tuple[float, float] | None:
    """Mean and deviation of a normal strength by maximum likelihood; None where the tests cannot tell them."""
    if failed.all() or not failed.any() or (deviation is None and levels[failed].min() >= levels[~failed].max()):
        return None
    centre, scale = levels.mean(), deviation or levels.std()

    def cost(values: Array) -> float:
        scores = ((levels - centre) / scale - values[0]) / np.exp(values[1])
        return float(-np.sum(log_ndtr(np.where(failed, scores, -scores))))

    shift, spread = scipy.optimize.minimize(
        cost, [0, 0], method="L-BFGS-B", bounds=[(-20, 20), (0, 0) if deviation else (-5, 3)], tol=1e-13
    ).x
    return None if spread > 2.9 else (float(centre + scale * shift), float(scale * np.exp(spread)))


def endurance_limit(stresses: ArrayLike, cycles: ArrayLike, run_outs: ArrayLike) -> float | None:
    """The stress at which half of the specimens run out."""
    stress, _, failed = _tests(stresses, cycles, run_outs)
    found = probit(stress, failed)
    return None if found is None else 10 ** found[0]
