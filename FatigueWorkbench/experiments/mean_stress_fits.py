"""Walker's regression, the strain-life fits, and how well each mean stress model does (Ronchi 2.2, 2.4, 3.2)."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array
from ..errors import InputError
from ..life.mean_stress import MeanStressModel
from .regression import falling, linear_fit, positive


@dataclass(frozen=True)
class PowerLaw:
    """value = coefficient·(2N)^exponent"""

    coefficient: float
    exponent: float

    def at(self, cycles: Array) -> Array:
        return self.coefficient * (2 * cycles) ** self.exponent


def fit_power_law(values: ArrayLike, cycles: ArrayLike, what: str = "stress") -> PowerLaw:
    """With the life as the dependent variable."""
    fit = linear_fit(np.log10(2 * positive("number of cycles", cycles)), np.log10(positive(what, values)))
    exponent = 1 / falling(fit.slopes[0], what)
    return PowerLaw(10 ** (-fit.intercept * exponent), exponent)


def _walker_terms(amplitudes: ArrayLike, means: ArrayLike) -> tuple[Array, Array]:
    """log σ_max and log((1 − R)/2)."""
    amplitude = positive("amplitude", amplitudes)
    highest = positive("maximum stress of a test in Walker's fit", amplitude + np.asarray(means, dtype=float))
    if np.ptp(np.log10(amplitude / highest)) < 0.02:
        raise InputError("All tests have the same stress ratio. Walker's exponent needs at least two different ones.")
    return np.log10(highest), np.log10(amplitude / highest)


def fit_walker(amplitudes: ArrayLike, means: ArrayLike, cycles: ArrayLike) -> tuple[float, PowerLaw]:
    """γ and the curve of the equivalent amplitude (Ronchi 16 to 19)."""
    fit = linear_fit(np.log10(2 * positive("number of cycles", cycles)), *_walker_terms(amplitudes, means))
    exponent = 1 / falling(fit.slopes[0])
    return float(fit.slopes[1] * exponent), PowerLaw(10 ** (-fit.intercept * exponent), exponent)


def fit_walker_limits(amplitudes: ArrayLike, means: ArrayLike) -> tuple[float, float]:
    """γ and the fully reversed limit, from limits at one life and several stress ratios."""
    highest, ratio = _walker_terms(amplitudes, means)
    slope, intercept = np.polyfit(ratio, highest, 1)
    return float(-slope), float(10**intercept)


def fit_cyclic_curve(stresses: ArrayLike, plastic_strains: ArrayLike) -> tuple[float, float]:
    """H′ and n′ of σ_a = H′·ε_pa^n′."""
    fit = linear_fit(np.log10(positive("stress", stresses)), np.log10(positive("plastic strain", plastic_strains)))
    if fit.slopes[0] <= 0:
        raise InputError("In these tests the stress does not rise with the plastic strain. Check the columns.")
    return 10**fit.intercept, float(fit.slopes[0])


def stress_deviation(model: MeanStressModel, curve: PowerLaw, amplitudes: Array, means: Array, cycles: Array) -> float:
    """s_z: the scatter of the model's equivalent amplitudes about the curve (Ronchi 23, 24)."""
    deviations = model.equivalent(amplitudes, means) / curve.at(cycles) - 1
    return float(np.sqrt(np.sum(deviations**2) / (len(deviations) - 1)))


def life_factor(deviation: float, exponent: float) -> float:
    """By how many times the life is off for a deviation z in stress."""
    return float((1 + deviation) ** (-1 / exponent))
