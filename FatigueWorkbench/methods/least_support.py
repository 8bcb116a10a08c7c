"""What joins the line method to FKM, so that one rule holds from a smooth bar to a crack.

A line gives a blunt notch less support than FKM does, and a thin wall in bending far more than tests show. So the
support is the larger of FKM's and the line's, and of the line's only that for the notch counts in full.
"""

from dataclasses import replace
from typing import Any

import numpy as np

from ..arrays import Array, divide
from ..declarations import declare
from ..fe import tensors
from ..fe.local_stress import SURFACE, Zone
from ..fe.stress.section import representatives, section_of
from ..life.mean_stress import MODELS
from ..peening.treatment import SurfaceState, Treatment
from . import fkm_local
from .resistance import Resistance
from .situation import Situation, shear_excess

_MOST_EXAMINED = 300  # walls in the quick pass; the others go by the nearest of them
_CENTROID = {"point": 1.0, "line": 0.5, "area": 0.42, "volume": 0.375, "sector": 0.42}  # over the zone's size
_STRESSED = 0.2  # of the highest stress: below it a quick pass does not look for a thin wall


def fkm_factors_option() -> Any:
    return declare(
        False,
        "FKM's factors",
        "Counts roughness, K_V, coating and temperature as FKM does, and 10⁸ cycles where there is no endurance limit.",
    )


def least_support_option() -> Any:
    return declare(False, "At least FKM's support", "Gives a blunt notch or a thin wall the support that FKM does.")


def _load_alone(situation: Situation, roughness_rz: float | None = None) -> Situation:
    return Situation(
        situation.fields.without_preload,
        replace(situation.loading, temperature=20.0),
        situation.material,
        SurfaceState(Treatment(roughness_rz=roughness_rz)),
        scope=situation.scope,
    )


def _unsupported(bare: Situation, zone: Zone) -> Array:
    """The safety factor of the stress in a zone against the plain limit."""
    parts, material = bare.components(zone), bare.material
    amplitude = np.abs(parts.unit) * shear_excess(bare.reading(zone))
    limit, model = np.array(material["fatigue_limit"]), MODELS["fkm-limits"](material)
    return np.minimum(
        Resistance(parts, limit, model, unit_amplitude=amplitude).safety_factor(*bare.spectrum.largest), 1e30
    )


def fkm_support(situation: Situation, roughness_rz: float | None = None) -> Array:
    """By how much FKM raises the plain limit at the surface: for the gradient, the other stresses and any roughness."""
    bare = _load_alone(situation, roughness_rz)
    by_fkm = fkm_local.local_limits(bare, fkm_local.FkmOptions(sensitivity="limits", thin_roots=True)).resistance
    return divide(np.minimum(by_fkm.safety_factor(*bare.spectrum.largest), 1e30), _unsupported(bare, SURFACE), 1.0)


def line_support(situation: Situation, zone: Zone) -> Array:
    """By how much averaging over the zone raises the safety factor."""
    bare = _load_alone(situation)
    return divide(_unsupported(bare, zone), _unsupported(bare, SURFACE), 1.0)


def thin_wall_factor(situation: Situation, zone: Zone, where: Array) -> Array:
    """What is left of the line's safety factor if the wall's own bending gets Stieler's support and no more."""
    stress, material, factor = situation.stress, situation.material, np.ones(len(where))
    level = np.abs(stress.peak)
    least = _STRESSED * level[where].max(initial=0) if situation.fields.is_quick else 0
    rows = np.flatnonzero(where & (level > least))
    if not len(rows):
        return factor
    chosen, nearest = representatives(stress, rows, level[rows], _MOST_EXAMINED)
    section, reading, axis = section_of(stress, stress, chosen), stress.read(zone), stress.surface.axes[chosen, 0]
    sign = np.sign(stress.surface.principal[chosen, 0])
    at_surface = sign * tensors.resolve(section.membrane + section.bending, axis)
    fall = divide(2 * sign * tensors.resolve(section.bending, axis), section.thickness)
    supported = at_surface / material.group.support_factor(divide(fall, at_surface), material["tensile_strength"])
    averaged = at_surface - fall * reading.depth[chosen] * _CENTROID[zone.shape]
    on_line = np.maximum(sign * tensors.resolve(reading.tensor[chosen], axis), 0)
    withheld = np.maximum(supported - averaged, 0) * (at_surface > 0)
    factor[rows] = divide(on_line, on_line + withheld, 1.0)[nearest]
    return factor
