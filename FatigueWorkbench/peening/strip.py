"""The Almen strip under the same impacts as the part, which ties speed to intensity."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np
import scipy

from ..arrays import Array
from .almen import STRIP_THICKNESS
from .balance import Layer
from .impact import Impact, Target, induced_stress
from .shots import STEEL, Shot

# Spring steel of 44 to 50 HRC: 1500 MPa by its hardness, and tempered, so that it yields at nine tenths of that.
STRIP_STEEL = Target(205_000, 0.3, 1350, 1500)
_GAUGE = (31.75, 15.88)  # mm between the four balls, along and across the strip
SLOWEST, FASTEST = 10.0, 150.0  # m/s: what wheels and nozzles throw


def thickness_of(strip: str) -> float:
    return float(np.mean(STRIP_THICKNESS[strip]))


def curvature(layer: Layer, thickness: float, metal: Target) -> float:
    """Of a free plate with that layer on one side, in both directions: 12·(1 − ν)·M/(E·t³)."""
    about_middle = layer.moment - layer.force * thickness / 2
    return 12 * (1 - metal.poissons_ratio) * about_middle / (metal.youngs_modulus * thickness**3)


def arc_height(shot: Shot, speed: float, strip: str) -> float:
    """In mm, at saturation. The gauge adds the arcs along and across the strip."""
    layer = Layer(*induced_stress([(Impact(shot, speed, STRIP_STEEL), 1.0)]))
    return curvature(layer, thickness_of(strip), STRIP_STEEL) * sum(s**2 for s in _GAUGE) / 8


def _solved(height_at: Callable[[Any], Array], trials: Array, height: float) -> float | None:
    """The first value that gives the height. Once the layer passes the strip's middle, the arc falls again."""
    reached = height_at(trials) >= height
    if reached[0] or not reached.any():
        return None
    return scipy.optimize.brentq(lambda value: height_at(value) - height, *trials[reached.argmax() - 1 :][:2])


@lru_cache(maxsize=512)
def speed_for(shot: Shot, height: float, strip: str) -> float | None:
    """None where no speed that a machine reaches gives that arc height."""
    height_at = np.vectorize(lambda speed: arc_height(shot, speed, strip), otypes=[float])
    return _solved(height_at, np.geomspace(SLOWEST, FASTEST, 6), height)


@lru_cache(maxsize=128)
def steel_shot_for(speed: float, height: float, strip: str) -> Shot | None:
    """Of any diameter, so that a small change of intensity is a small change of the profile."""
    height_at = np.vectorize(lambda size: arc_height(replace(STEEL, diameter=size), speed, strip), otypes=[float])
    diameter = _solved(height_at, np.geomspace(0.02, 3, 16), height)
    return None if diameter is None else replace(STEEL, diameter=diameter)
