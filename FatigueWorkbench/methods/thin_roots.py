"""A notch in a thin plate bears as much as the same notch in a thick part.

In a thick part the metal beside a root keeps it from contracting. That adds a stress along the notch, for which FKM's
von Mises rule gives an eighth more strength. A thin plate lacks it, yet tests show its notches to be no weaker.
"""

from weakref import WeakKeyDictionary

import numpy as np

from ..arrays import Array, divide
from ..fe import tensors
from ..fe.stress.combined import CombinedStress
from ..fe.stress.surface_stress import SurfaceStress
from ..fe.surface.notch_shape import NotchGauge
from .situation import Situation

_CONTRACTION = 0.3
_HELD = 0.2  # of the stress: with that much along it, as at a shaft's shoulder, a root is left as FKM has it
_PRESSED = 0.2  # of the stress: the tests are of free roots, and say nothing of a bore under that much pressure
_known: WeakKeyDictionary[SurfaceStress, tuple[Array, Array, Array]] = WeakKeyDictionary()


def _roots(gauge: NotchGauge, stress: SurfaceStress) -> tuple[Array, Array, Array]:
    """The points in a notch or on its flank, the direction along that notch, and the most gradient that it explains."""
    if stress not in _known:
        points = stress.points
        rows = np.flatnonzero((gauge.is_hollow[points.nodes] | points.is_flank) & ~points.is_sharp)
        (radii, across), is_flank = gauge.hollows(points.take(rows)), points.is_flank[rows]
        along = np.where(is_flank[:, None], points.normals[rows], np.cross(points.normals[rows], across))
        _known[stress] = rows, along, np.where(is_flank, np.inf, 2 / radii)
    return _known[stress]


def thin_root_factor(situation: Situation, brittleness: float) -> Array:
    """The stress as it is over that of a root in plane strain. It is at most the notch's own support factor."""
    stress, gauge, material = situation.stress, situation.scope and situation.scope.gauge, situation.material
    leader, factor = stress.parts[0] if isinstance(stress, CombinedStress) else stress, np.ones(len(stress))
    if not gauge or not isinstance(leader, SurfaceStress):
        return factor
    rows, along, steepest = _roots(gauge, leader)
    tensor = stress.surface.tensor[rows]
    present = tensors.resolve(tensor, along)
    wanted = _CONTRACTION * (tensors.trace(tensor) - present)
    lacking = np.clip(wanted - present, np.minimum(wanted, 0), np.maximum(wanted, 0))
    lacking *= np.clip(1 - _CONTRACTION / _HELD * divide(present, wanted), 0, 1)
    lacking *= np.clip(1 - np.abs(divide(stress.normal_stress[rows], _PRESSED * stress.peak[rows])), 0, 1)
    held = tensor + lacking[:, None] * tensors.symmetric_part(along[:, :, None] * along[:, None])

    def harm(state: Array) -> Array:
        largest = np.abs(tensors.extreme_principals(state)).max(axis=-1)
        return brittleness * largest + (1 - brittleness) * tensors.von_mises(state)

    support = material.group.support_factor(np.minimum(stress.gradient[rows], steepest), material["tensile_strength"])
    factor[rows] = np.clip(divide(harm(tensor), harm(held), 1.0), 1, support)
    return factor
