"""Residual stress beyond a profile: the stress that balances a layer on this shape, and a field from another solve.

Both are steady, so the methods get them with the preload.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Array
from ...fe import tensors
from ...fe.local_stress import LocalStress
from ...fe.model import Model
from ...fe.stress.sampled import Field, SampledStress, SteadySum
from ...fe.surface.surface_points import SurfacePoints
from ...fe.surface.wall_sections import wall_sections
from ...peening.balance import WALL, mean_tension, wall_tension
from ...peening.treatment import SurfaceState
from .solved_layer import SolvedLayer

_MEASURED_WALLS = 400  # in the quick pass, the other points take the wall of the nearest that faces the same way
_walls: WeakKeyDictionary[Model, dict[Any, Array]] = WeakKeyDictionary()


def _measured(model: Model, rows: Array) -> Array:
    """Thickness, width, and the position of the far side. A piece is measured in the whole part."""
    points, whole = model.points, model.whole or model
    across = np.cross(points.normals[rows], model.quick.surface.axes[rows, 0])
    found = wall_sections(
        whole.solid.geometry, whole.boundaries, points.positions[rows], points.directions[rows], across
    )
    return np.column_stack([found.thickness, found.width, found.far_side])


def _everywhere(model: Model) -> Array:
    points, count = model.points, _MEASURED_WALLS // 2
    stressed = np.argsort(-np.abs(model.quick.peak), kind="stable")[: 4 * count : 4]
    rows = np.union1d(stressed, np.arange(0, len(points), 1 + len(points) // count))
    places = np.hstack([points.positions, model.solid.mesh.size / 4 * points.normals])
    return _measured(model, rows)[cKDTree(places[rows]).query(places)[1]]


def walls_at(model: Model, rows: Array | None) -> Array:
    """As `_measured`; kept, as every check and every trial of a treatment asks again."""
    kept = _walls.setdefault(model, {"careful": np.full((len(model.points), 5), np.nan)})
    if rows is None:
        if "quick" not in kept:
            kept["quick"] = _everywhere(model)
        return kept["quick"]
    new = np.unique(rows[np.isnan(kept["careful"][rows, 0])])
    if len(new):
        kept["careful"][new] = _measured(model, new)
    return kept["careful"][rows]


@dataclass(frozen=True, eq=False)
class Peened:
    """Which points of the whole part have a compressed layer."""

    model: Model
    states: list[SurfaceState]  # of each group
    group_of: Array

    @cached_property
    def mask(self) -> Array:
        return np.array([state.profile is not None and state.layer.force < 0 for state in self.states])[self.group_of]

    def at(self, positions: Array) -> Array:
        gaps, rows = self.model.tree.query(positions)
        return self.mask[rows] & (gaps <= self.model.solid.mesh.radii[self.model.points.elements[rows]])

    @cached_property
    def _by_walls(self) -> tuple[cKDTree, Array, Array]:
        """Of the points that their walls balance: the places, the mean tension in the wall, and its least size."""
        rows = np.flatnonzero(np.array([state.balance == WALL for state in self.states])[self.group_of])
        walls, tension = walls_at(self.model, None)[rows], np.zeros(len(rows))
        for number in np.unique(self.group_of[rows]):
            own = self.group_of[rows] == number
            layer, wall = self.states[number].layer, walls[own]
            tension[own] = mean_tension(layer, wall[:, 0], wall[:, 1], self.at(wall[:, 2:]))
        return cKDTree(self.model.points.positions[rows]), tension, walls[:, :2].min(axis=1)

    def tension_beside(self, positions: Array) -> Array:
        """On faces without a layer, as in a pipe that is peened outside. It fades from one wall away to two."""
        if not any(self.states[number].balance == WALL for number in np.unique(self.group_of)):
            return np.zeros(len(positions))
        tree, tension, walls = self._by_walls
        gaps, rows = tree.query(positions)
        return tension[rows] * np.clip(2 - gaps / walls[rows], 0, 1)


@dataclass(frozen=True, eq=False)
class Residual:
    model: Model
    states: list[SurfaceState]  # of each group
    group_of: Array
    peened: Peened
    solved_layers: list[tuple[SolvedLayer, float, list[int]]]  # each with its factor and its groups
    field: Field | None

    @property
    def is_empty(self) -> bool:
        states = [*self.states, *self.peened.states]
        return not (self.solved_layers or self.field or any(state.balance == WALL for state in states))

    def _by_walls(self, rows: Array | None, points: SurfacePoints, groups: Array) -> Array:
        """The same at every depth, and in every direction along the surface."""
        tension, normals = np.zeros(len(groups)), points.normals
        is_bare = np.array([state.profile is None or not state.layer.force for state in self.states])[groups]
        if is_bare.any():
            tension[is_bare] = self.peened.tension_beside(points.positions[is_bare])
        for number, state in enumerate(self.states):
            if state.balance == WALL:
                walls = walls_at(self.model, rows)[groups == number]
                tension[groups == number] = wall_tension(
                    state.layer, walls[:, 0], walls[:, 1], self.peened.at(walls[:, 2:])
                )
        return tension[:, None] * tensors.symmetric_part(np.eye(3) - normals[:, :, None] * normals[:, None])

    def _stress(self, rows: Array | None) -> SampledStress:
        points, groups = self.model.points, self.group_of
        if rows is not None:
            points, groups = points.take(rows), groups[rows]
        uniform, geometry = self._by_walls(rows, points, groups), self.model.solid.geometry

        def sample(positions: Array) -> Array:
            total = np.repeat(uniform[:, None], positions.shape[1], axis=1)
            total += self.field.at(geometry.in_section(positions))[0] if self.field else 0
            for layer, factor, numbers in self.solved_layers:
                total += factor * layer.field.at(geometry.in_section(positions))[0]
                if len(own := np.flatnonzero(np.isin(groups, numbers))):
                    total[own] += factor * layer.within(points.take(own), positions[own])
            return total

        return SampledStress(points, sample)

    @cached_property
    def _quick(self) -> SampledStress:
        return self._stress(None)

    def added_to(self, preload: LocalStress | None, rows: Array | None) -> LocalStress | None:
        if self.is_empty:
            return preload
        own = self._quick if rows is None else self._stress(rows)
        return own if preload is None else SteadySum(preload, own)
