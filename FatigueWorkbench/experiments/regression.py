"""Least squares, as all the fits use it."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array
from ..errors import InputError


@dataclass(frozen=True, eq=False)
class LinearFit:
    intercept: float
    slopes: Array
    deviation: float  # of the residuals
    r_squared: float


def linear_fit(response: Array, *regressors: Array) -> LinearFit:
    least = len(regressors) + 2
    if len(response) < least:
        raise InputError(f"This fit needs at least {least} tests that ended in failure, not {len(response)}.")
    centred = np.stack([values - values.mean() for values in regressors], axis=1)
    if np.linalg.matrix_rank(centred, tol=1e-9 * max(1, np.abs(regressors).max())) < len(regressors):
        raise InputError("The tests do not vary enough for this fit. It needs at least two different levels.")
    slopes = np.linalg.lstsq(centred, response - response.mean(), rcond=None)[0]
    residual = float(np.sum((response - response.mean() - centred @ slopes) ** 2))
    total = float(np.sum((response - response.mean()) ** 2))
    intercept = float(response.mean() - slopes @ [values.mean() for values in regressors])
    return LinearFit(
        intercept, slopes, (residual / (len(response) - least + 1)) ** 0.5, 1 - residual / total if total else 0.0
    )


def positive(what: str, values: ArrayLike) -> Array:
    array = np.asarray(values, dtype=float)
    if array.ndim != 1 or not (np.isfinite(array) & (array > 0)).all():
        raise InputError(f"Every {what} must be a positive number.")
    return array


def falling(slope: float, what: str = "stress") -> float:
    if slope >= -1e-9:
        raise InputError(f"In these tests the life does not fall as the {what} rises. Check the columns.")
    return float(slope)
