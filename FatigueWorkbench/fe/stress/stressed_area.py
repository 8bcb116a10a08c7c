"""How much of a part's surface is as highly stressed as a point, by Weibull's weakest link."""

import numpy as np

from ...arrays import Array
from .. import tensors
from ..local_stress import LocalStress
from ..surface.boundaries import SYMMETRY, Boundaries
from .combined import CombinedStress
from .surface_stress import SurfaceStress

_DIVISIONS = 5  # along a face's side: a power of 30 falls steeply within one face


def _nodal_stress(stress: LocalStress) -> Array:
    assert isinstance(stress, SurfaceStress)
    return stress.of_whole_part.solid.stress


def _nodal_level(stress: LocalStress) -> Array:
    """Where each point has its own sum of the cases, the part rotates, and every node meets its own highest stress."""
    if not isinstance(stress, CombinedStress):
        return tensors.von_mises(_nodal_stress(stress))
    parts = [_nodal_stress(part) for part in stress.parts]
    if stress.weights.ndim == 1:
        return tensors.von_mises(stress.sum(parts))
    varying = np.array(parts)[stress.weights.any(axis=1)]
    return np.linalg.norm(stress.weights, axis=0).max() * np.linalg.norm(tensors.von_mises(varying), axis=0)


def _samples(is_triangle: bool) -> Array:
    """The centres of equal parts of a face."""
    grid = np.stack(np.meshgrid(*[np.arange(_DIVISIONS)] * 2), axis=-1).reshape(-1, 2)
    if not is_triangle:
        return (grid + 0.5) / _DIVISIONS
    centres = np.vstack([grid + 1 / 3, grid + 2 / 3]) / _DIVISIONS
    return centres[centres.sum(axis=1) < 1]


def stressed_areas(stress: LocalStress, boundaries: Boundaries | None, exponent: float) -> Array | None:
    """∫ min(σ/σ_point, 1)^k dA in mm², with the part's mirrored halves. None without a solid model."""
    leader = stress.parts[0] if isinstance(stress, CombinedStress) else stress
    if boundaries is None or not isinstance(leader, SurfaceStress) or leader.solid.geometry.is_flat:
        return None
    leader = leader.of_whole_part
    skin, nodal = leader.solid.geometry.skin, _nodal_level(stress)
    faces, levels, areas = np.flatnonzero(boundaries.is_assessed), [], []
    for face, rows, nodes in skin.split(faces):
        shapes = face.shape(_samples(len(face.corners) == 3))
        levels.append((nodal[nodes] @ shapes.T).ravel())
        areas.append(np.repeat(skin.areas[faces[rows]] / len(shapes), len(shapes)))
    order = np.argsort(np.concatenate(levels))
    level, area = np.maximum(np.concatenate(levels)[order] / nodal.max(), 0), np.concatenate(areas)[order]
    # A nodal stress that is too high by noise would make its surroundings look less stressed.
    own = np.maximum(np.minimum(nodal[leader.points.nodes], stress.surface.von_mises) / nodal.max(), 1e-6)
    lower = np.searchsorted(level, own)
    weighted, plain = (np.append(0, np.cumsum(values)) for values in (area * level**exponent, area))
    is_cut = (boundaries.roles == SYMMETRY) | boundaries.is_antisymmetric
    planes = np.unique(np.round(skin.normals[is_cut], 1) + 0.0, axis=0)
    return 2.0 ** len(planes) * np.maximum(weighted[lower] / own**exponent + plain[-1] - plain[lower], area.min())
