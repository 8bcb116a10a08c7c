"""A steady stress that is known at any position, read below the surface points of another mesh."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Array
from .. import tensors
from ..local_stress import LocalStress, Reading, Zone
from ..solution import sections
from ..solution.solid import Solid
from ..surface.boundaries import Boundaries
from ..surface.notch_shape import fold
from ..surface.surface_points import SurfacePoints
from .combined import CombinedStress
from .surface_stress import graded_rule

Sampler = Callable[[Array], Array]  # from positions (points, samples, 3) to tensors
_SAMPLES = 6
_SLOPE_STEP = 0.01  # mm


@dataclass(frozen=True, eq=False)
class Field:
    """A solved stress, continued through its planes of symmetry, round its axis or along its length."""

    solid: Solid
    boundaries: Boundaries
    added_tension: float = 0.0  # all round, to try what an error of the field would do

    def in_mesh(self, positions: Array) -> tuple[Array, list[tuple[Array, Array]]]:
        """Where positions (points, 3) lie in its own mesh, and the reflections that took them there."""
        geometry = self.solid.geometry
        if geometry.section == sections.AXISYMMETRIC:
            x, y, z = positions.T
            positions = np.column_stack([np.hypot(x, z), y, 0 * z])
        return fold(geometry.in_section(positions), self.boundaries)

    def at(self, positions: Array) -> tuple[Array, Array]:
        """The tensors at positions of any shape, and which of those the field covers. Elsewhere they are zero."""
        given = positions.reshape(-1, 3)
        targets, reflections = self.in_mesh(given)
        stress, is_covered = self._interpolated(targets)
        for normal, is_moved in reversed(reflections):
            stress[is_moved] = tensors.turned(stress[is_moved], np.eye(3) - 2 * np.outer(normal, normal))
        if self.solid.geometry.section == sections.AXISYMMETRIC:
            stress = turned_about_y(stress, np.arctan2(given[:, 2], given[:, 0]))
        stress[is_covered, :3] += self.added_tension
        return stress.reshape(*positions.shape[:-1], 6), is_covered.reshape(positions.shape[:-1])

    @cached_property
    def _nodes(self) -> cKDTree:
        return cKDTree(self.solid.mesh.points)

    def nearest_nodes(self, positions: Array) -> Array:
        return self._nodes.query(self.in_mesh(positions)[0])[1]

    def _interpolated(self, targets: Array) -> tuple[Array, Array]:
        locator, mesh = self.solid.geometry.locator, self.solid.mesh
        found = locator.find(targets)
        stress, is_covered = locator.interpolate(found, self.solid.stress), found.elements >= 0
        outside = np.flatnonzero(~is_covered)
        if len(outside):  # two meshes of one curved face miss each other by less than an element
            gaps, nodes = self._nodes.query(targets[outside])
            is_near = gaps < mesh.radii[locator.tree.query(targets[outside])[1]]
            stress[outside[is_near]], is_covered[outside[is_near]] = self.solid.stress[nodes[is_near]], True
        return stress, is_covered


def turned_about_y(stress: Array, angles: Array) -> Array:
    """By the rotation that takes x towards z."""
    rotations = np.tile(np.eye(3), (len(angles), 1, 1))
    rotations[:, 0, 0] = rotations[:, 2, 2] = np.cos(angles)
    rotations[:, 2, 0], rotations[:, 0, 2] = np.sin(angles), -np.sin(angles)
    return tensors.symmetric_part(rotations @ tensors.to_matrix(stress) @ rotations.transpose(0, 2, 1))


class SampledStress(LocalStress):
    """It balances itself, so it loads no section. A disc or ball is read as the line through it."""

    def __init__(self, points: SurfacePoints, sample: Sampler) -> None:
        self._points, self._sample = points, sample
        near = self._along(points.directions, np.array([0, _SLOPE_STEP]))
        super().__init__(near[:, 0], (near[:, 1] - near[:, 0]) / _SLOPE_STEP, points.normals)

    def _along(self, directions: Array, depths: Array) -> Array:
        depths = np.broadcast_to(depths, (len(directions), np.shape(depths)[-1]))
        return self._sample(self._points.positions[:, None] + depths[..., None] * directions[:, None])

    def below(self, depths: Array) -> tuple[Array, Array]:
        stresses = self._along(self.normals, depths)
        return stresses, np.ones(stresses.shape[:2], dtype=bool)

    def _read(self, zone: Zone) -> Reading:
        fractions, weights = (np.ones(1), np.ones(1)) if zone.shape == "point" else graded_rule(_SAMPLES)
        stresses, depth = self._along(self._points.directions, zone.size * fractions), np.full(len(self), zone.size)
        return self._reading(stresses, weights, depth, depth < 0)


class SteadySum(CombinedStress):
    """A preload with a residual field. Of a steady stress only the mean tensor counts, so any zone can be summed."""

    def __init__(self, preload: LocalStress, residual: SampledStress) -> None:
        super().__init__([preload, residual], np.ones(2))

    def _read(self, zone: Zone) -> Reading:
        return self._summed(zone)
