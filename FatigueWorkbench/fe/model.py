"""A solved load on a part's surface: a quick pass everywhere, and a careful one on request."""

from dataclasses import replace
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array, dot, norm, unit
from .fitting.recovery import Fits, Recovery
from .meshes.derivatives import nodal_gradients
from .meshes.skin import components
from .solution.solid import Solid
from .stress.edge_field import evening
from .stress.surface_stress import SurfaceStress
from .surface.boundaries import Boundaries
from .surface.hot_spots import surface_links
from .surface.notch_shape import NotchGauge
from .surface.support_zones import SupportZones, find_support_zones
from .surface.surface_points import SurfacePoints, faces_at, free_surface_nodes, nearest_point
from .volumes.control_volumes import ControlVolumes

_ALONG_EDGE = 0.96  # the cosine of a link that follows an edge, rather than crossing a face to the next one
_RIVALS, _FACING = 8, 0.5  # nearest points, and the cosine between two normals of one side of a wall


class Model:
    def __init__(
        self,
        solid: Solid,
        boundaries: Boundaries,
        points: SurfacePoints | None = None,
        links: Array | None = None,
        whole: "Model | None" = None,
        is_fine: Array | None = None,
    ) -> None:
        """For a piece, `whole` is the coarse model under the same load, and `is_fine` the nodes round its core."""
        self.solid, self.boundaries, self._links, self.whole = solid, boundaries, links, whole
        points = free_surface_nodes(solid, boundaries) if points is None else points
        self.gauge = NotchGauge(solid, boundaries)
        self.recovery = Recovery(solid, boundaries, points.nodes[points.is_sharp], is_fine)
        self.points = self._with_pressure(points)
        sharp = np.flatnonzero(points.is_sharp)
        if len(sharp):
            self.points = replace(self.points, edge_evening=np.ones(len(points)))
            self.points.edge_evening[sharp] = evening(self.points.take(sharp), self.edge_numbers[sharp])
        self.volumes = ControlVolumes(solid, boundaries, self.gauge, self.recovery)
        self.other_loads: list[Solid] = []  # those that `under` has added
        self._fits, self._fit_of = Fits.empty(0), np.full(len(self.points), -1)
        self._recent: dict[bytes, SurfaceStress] = {}

    def _with_pressure(self, points: SurfacePoints) -> SurfacePoints:
        if not points.is_loaded.any():
            return points
        faces = faces_at(self.solid.geometry.skin, self.boundaries.is_open, points.nodes, points.normals)
        return replace(points, pressure=np.nan_to_num(self.recovery.pressure[faces]) * points.is_loaded)

    @cached_property
    def zones(self) -> SupportZones:
        whole = ([self.whole.solid, *self.whole.other_loads], self.whole.boundaries) if self.whole else None
        return find_support_zones(self.gauge, self.points, [self.solid, *self.other_loads], whole)

    @cached_property
    def tree(self) -> cKDTree:
        return cKDTree(self.points.positions, balanced_tree=False, compact_nodes=False)

    def rows_near(self, points: SurfacePoints) -> Array:
        """For points of another mesh, the nearest of this one that faces the same way, as across a thin wall."""
        distances, rows = self.tree.query(points.positions, k=list(range(1, min(_RIVALS, len(self.points)) + 1)))
        is_facing = dot(self.points.normals[rows], points.normals[:, None]) > _FACING
        return rows[np.arange(len(rows)), np.where(is_facing, distances, distances + distances.max()).argmin(axis=1)]

    def _stress_at(self, points: SurfacePoints, fits: Fits | None = None) -> SurfaceStress:
        whole = self.whole.quick.take(self.whole.rows_near(points)) if self.whole else None
        return SurfaceStress(self.solid, points, fits, self.volumes if fits else None, whole)

    @cached_property
    def is_bonded(self) -> Array:
        """The points at which their body meets another."""
        geometry = self.solid.geometry
        return geometry.skin.nodes_of(geometry.is_interface)[self.points.nodes]

    @cached_property
    def is_inside(self) -> Array:
        """The points of a bond that do not lie on the outer surface too."""
        geometry = self.solid.geometry
        return (
            ~geometry.skin.nodes_of(self.boundaries.is_open & ~geometry.is_interface)[self.points.nodes]
            & self.is_bonded
        )

    @cached_property
    def edge_numbers(self) -> Array:
        """The points of one sharp edge share a number."""
        points = self.points
        links = self.links[points.is_sharp[self.links].all(axis=1)]
        along = unit(points.positions[links[:, 1]] - points.positions[links[:, 0]])
        is_along = (np.abs(dot(points.edge_tangents[links], along[:, None])) > _ALONG_EDGE).all(axis=1)
        return components(len(points), *links[is_along].T)

    def near_edges(self, on_edges: Array, reach: float) -> Array:
        """The points within reach of those, or on an element that touches them."""
        mesh, points = self.solid.mesh, self.points
        is_near = np.isin(points.nodes, (mesh.node_elements[points.nodes[on_edges]] @ mesh.element_nodes).indices)
        distances = cKDTree(points.positions[on_edges]).query(points.positions, distance_upper_bound=reach)[0]
        return is_near | (distances < reach)

    def position_of(self, row: int) -> list[float]:
        return self.solid.geometry.model_points[self.points.nodes[row]].tolist()

    @cached_property
    def quick(self) -> SurfaceStress:
        return self._stress_at(self.points)

    @cached_property
    def links(self) -> Array:
        return surface_links(self.solid.geometry.skin, self.points.nodes) if self._links is None else self._links

    @cached_property
    def _uphill(self) -> tuple[Array, Array]:
        """The stress at each point, raised at sharp edges, and its most stressed neighbour or itself."""
        level = np.abs(self.quick.peak) * np.where(self.points.is_sharp, 1.5, 1)
        order = np.argsort(level)
        rank = np.argsort(order)
        best = rank.copy()
        for here, there in (self.links.T, self.links.T[::-1]):
            np.maximum.at(best, here, rank[there])
        return level, order[best]

    def shadowed_by(self, reach: float, share: float, groups: Array) -> Array:
        """For each point, the root within reach that stands for it, or else itself.

        Averaging methods are defined at a notch's root. A flank with less than `share` of its stress would
        read the same peak once more, from a direction for which they were never calibrated.
        """
        (level, uphill), points = self._uphill, self.points
        own = np.arange(len(points))
        owners, going = own.copy(), own[~points.is_sharp]
        while len(going):
            step = uphill[owners[going]]
            moves = (step != owners[going]) & (groups[step] == groups[going])
            moves &= norm(points.positions[step] - points.positions[going]) < reach
            going = going[moves]
            owners[going] = step[moves]
        owners = np.where(level < share * level[owners], owners, own)
        for _ in range(5):
            owners = owners[owners]
        return owners

    def careful(self, rows: Array) -> SurfaceStress:
        """Recovered stresses at some of the points. The fits are kept, so that a second run is cheap."""
        key = rows.tobytes()
        if key not in self._recent:
            new = np.unique(rows[self._fit_of[rows] < 0])
            if len(new):
                self._fits = self._fits.followed_by(self.recovery.fit(self.points.take(new)))
                self._fit_of[new] = len(self._fits.radius) + np.arange(-len(new), 0)
            for old in list(self._recent)[:-16]:
                del self._recent[old]
            self._recent[key] = self._stress_at(self.points.take(rows), self._fits.take(self._fit_of[rows]))
        return self._recent[key]

    def nearest(self, position: Array) -> SurfaceStress:
        point = self._with_pressure(nearest_point(self.solid, self.boundaries, position))
        row = min(int(np.searchsorted(self.points.nodes, point.nodes[0])), len(self.points) - 1)
        if self.points.nodes[row] == point.nodes[0]:
            point = replace(point, edge_evening=self.points.edge_evening[[row]])
        return self._stress_at(point, self.recovery.fit(point))

    def under(self, solid: Solid, whole: "Model | None" = None) -> "Model":
        """Another load on the same mesh, read at the same points and along the same lines."""
        nodes, skin = self.points.nodes, solid.geometry.skin
        owners = np.union1d(skin.elements[self.boundaries.is_open], self.points.elements)
        gradient = nodal_gradients(solid.mesh, solid.stress, nodes, owners)
        self.other_loads.append(solid)
        points = replace(self.points, stress=solid.stress[nodes], stress_gradient=gradient)
        return Model(solid, self.boundaries, points, self.links, whole, self.recovery.is_fine)
