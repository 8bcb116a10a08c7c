"""Process records: Almen intensity, saturation curves and coverage (Diani 1.1 and 1.2)."""

import re
from dataclasses import dataclass

import numpy as np
import scipy
from numpy.typing import ArrayLike

from ..arrays import Array
from ..errors import InputError
from . import causes

STRIP_THICKNESS = {"N": (0.76, 0.81), "A": (1.27, 1.32), "C": (2.36, 2.41)}  # mm
MIL = 0.0254  # mm
FULL_COVERAGE = 0.98


@dataclass(frozen=True)
class Intensity:
    """A range of arc heights in mm, on one type of strip."""

    strip: str
    lowest: float
    highest: float

    @classmethod
    def parse(cls, text: str) -> "Intensity":
        """'10-12A' counts thousandths of an inch; '0.25-0.30 mm A' and '0.010 in A' name their unit."""
        number = r"(\d*[.,]?\d+)"
        found = re.fullmatch(rf"\s*{number}(?:\s*[-–÷]\s*{number})?\s*(mm|in)?\s*([NAC])\s*", text, re.IGNORECASE)
        if not found:
            raise InputError(f"'{text}' is no Almen intensity. Write it as 10-12A, 8N or 0.25-0.30 mm A.")
        lowest, highest = (float(value.replace(",", ".")) for value in (found[1], found[2] or found[1]))
        if not found[3] and lowest < 1:
            raise InputError(f"'{text}' may be in inches or in mm. Name the unit, as in 0.25 mm A.")
        scale = {"": MIL, "mm": 1.0, "in": 25.4}[(found[3] or "").lower()]
        if not 0 < lowest * scale <= highest * scale < 2:
            raise InputError(f"'{text}' must rise from its first number to its second, and stay below 2 mm.")
        return cls(found[4].upper(), lowest * scale, highest * scale)

    @property
    def middle(self) -> float:
        return (self.lowest + self.highest) / 2

    def __str__(self) -> str:
        return "-".join(dict.fromkeys(f"{height / MIL:.3g}" for height in (self.lowest, self.highest))) + self.strip


@dataclass(frozen=True)
class Saturation:
    """Arc height = final_height·(1 − exp(−(t/time_constant)^exponent))."""

    final_height: float
    time_constant: float
    exponent: float
    time: float  # at which doubling the exposure adds 10 %
    intensity: float  # the arc height at that time, in mm
    warnings: tuple[str, ...]

    def arc_height(self, times: Array) -> Array:
        return _saturation(times, self.final_height, self.time_constant, self.exponent)


def _saturation(times: Array | float, final: float, constant: float, exponent: float) -> Array:
    return -final * np.expm1(-((times / constant) ** exponent))


def _positive_pairs(times: ArrayLike, values: ArrayLike, least: int, what: str) -> tuple[Array, Array]:
    time, value = np.asarray(times, dtype=float), np.asarray(values, dtype=float)
    if time.shape != value.shape or not ((time >= 0) & (value >= 0) & ((time > 0) == (value > 0))).all():
        raise InputError(f"Each exposure time and its {what} must be positive.")
    if len(np.unique(time[time > 0])) < least:
        raise InputError(f"This needs the {what} at {least} or more different exposure times.")
    return time[time > 0], value[time > 0]


def fit_saturation(times: ArrayLike, arc_heights: ArrayLike) -> Saturation:
    """With four strips the exponent is 1; from five on it is fitted too."""
    time, height = _positive_pairs(times, arc_heights, 4, "arc height")
    free = 3 if len(np.unique(time)) > 4 else 2
    start = np.log([height.max(), np.median(time) / 2, 1.0])[:free]
    span = np.array([3, 8, 1.5])[:free]

    def constants(logarithms: Array) -> list[float]:
        return [*np.exp(logarithms).tolist(), 1.0][:3]

    fit = scipy.optimize.least_squares(
        lambda x: _saturation(time, *constants(x)) / height.max() - height / height.max(),
        start,
        bounds=(start - span, start + span),
    )
    curve = constants(fit.x)
    knee = scipy.optimize.brentq(
        lambda t: _saturation(2 * t, *curve) / _saturation(t, *curve) - 1.1, 1e-6 * curve[1], 1e6 * curve[1]
    )
    doubts = (
        (2 * knee > time.max(), causes.INTENSITY_EXTRAPOLATED),
        (knee < time.min(), causes.SATURATES_EARLY),
        (np.abs(fit.fun).max() > 0.05, causes.ARC_HEIGHT_OFF_CURVE),
    )
    warnings = [cause().warning for holds, cause in doubts if holds]
    return Saturation(curve[0], curve[1], curve[2], knee, float(_saturation(knee, *curve)), tuple(warnings))


@dataclass(frozen=True)
class Coverage:
    """A = 1 − (1 − A₁)^t (Diani 1.3), written as 1 − exp(−rate·t)."""

    rate: float

    def at(self, times: Array) -> Array:
        return -np.expm1(-self.rate * times)

    @property
    def full_time(self) -> float:
        """The time to 98 %. A coverage of 200 % means twice this time."""
        return float(-np.log(1 - FULL_COVERAGE) / self.rate)


def fit_coverage(times: ArrayLike, percentages: ArrayLike) -> Coverage:
    time, percent = _positive_pairs(times, percentages, 1, "coverage")
    if percent.max() > 100 or percent.max() <= 1 or percent.min() >= 100:
        raise InputError("Give the covered area in per cent, up to 100, with at least one reading below 100.")
    start = np.log(-np.log(1 - percent.min() / 100) / time[percent.argmin()])
    fit = scipy.optimize.least_squares(lambda x: Coverage(np.exp(x[0])).at(time) - percent / 100, [start])
    return Coverage(float(np.exp(fit.x[0])))
