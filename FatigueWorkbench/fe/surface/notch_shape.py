"""The notch round a surface point, measured on the mesh: radius, axis, opening angle, element size."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Array, best_by, divide, dot, norm, sum_by, unit
from .. import tensors
from ..solution.solid import Solid
from .boundaries import Boundaries
from .surface_points import SurfacePoints

_LEAST_CURVATURE = 0.5  # times the part's size


@dataclass(frozen=True, eq=False)
class NotchShape:
    radius: Array  # zero at a sharp edge, infinite where the surface is not hollow
    across: Array  # the tangent that runs over the notch; zero where there is no notch
    element_size: Array  # along that tangent
    element_depth: Array


class NotchGauge:
    def __init__(self, solid: Solid, boundaries: Boundaries) -> None:
        self.geometry, self.skin, self.boundaries = solid.geometry, solid.geometry.skin, boundaries
        self._is_free = boundaries.is_open

    @cached_property
    def _smooth_normals(self) -> Array:
        """Node normals averaged within each patch, so that flat facets show their curvature too."""
        skin = self.skin
        keys = np.where(skin.present, skin.nodes * (skin.patches.max() + 1) + skin.patches[:, None], -1)
        groups = np.unique(keys.ravel(), return_inverse=True)[1]
        normals = unit(sum_by(groups, skin.node_normals.reshape(-1, 3), groups.max() + 1))
        return normals[groups].reshape(skin.node_normals.shape)

    def _face_curvatures(self, faces: Array) -> tuple[Array, Array]:
        """The largest hollow curvature of each face, and its direction."""
        skin = self.skin
        frame = np.stack(tensors.tangents(skin.normals[faces]), axis=-1)
        present = skin.present[faces, :, None]
        offsets = skin.mesh.points[skin.nodes[faces]] @ frame
        offsets = (
            offsets - (offsets * present).sum(axis=1, keepdims=True) / present.sum(axis=1, keepdims=True)
        ) * present
        turn = np.linalg.pinv(offsets) @ (self._smooth_normals[faces] @ frame)
        values, axes = np.linalg.eigh(turn + turn.transpose(0, 2, 1))
        return values[:, 1] / 2, (frame @ axes[:, :, 1:])[..., 0]

    def _edge_directions(self, nodes: Array) -> Array:
        """The direction of the most kinked edge through each node."""
        edges, points = self.skin.edges, self.skin.mesh.points
        is_free = self._is_free[edges.faces]
        kink = np.where(is_free.all(axis=1), edges.kink * edges.is_concave, np.pi - 2 * edges.kink)
        rows, slots = np.nonzero(np.isin(edges.nodes, nodes) & is_free.any(axis=1, keepdims=True))
        best = rows[best_by(edges.nodes[rows, slots], kink[rows])]
        best = best[np.searchsorted(np.unique(edges.nodes[rows, slots]), nodes)]
        return unit(points[edges.nodes[best, 1]] - points[edges.nodes[best, 0]])

    @cached_property
    def is_hollow(self) -> Array:
        """The nodes of faces that may be hollow. It costs little beside `hollows`."""
        skin = self.skin
        offsets = (skin.mesh.points[skin.nodes] - skin.centres[:, None]) * skin.present[..., None]
        turn = divide(dot(self._smooth_normals - skin.normals[:, None], offsets), dot(offsets, offsets))
        return skin.nodes_of((turn * skin.mesh.size > _LEAST_CURVATURE / 2).any(axis=1) & self._is_free)

    def hollows(self, points: SurfacePoints) -> tuple[Array, Array]:
        """`radius` and `across` of `NotchShape`."""
        if not len(points):
            return np.zeros(0), np.zeros((0, 3))
        rows, faces = self.skin.node_faces[points.nodes].nonzero()
        distinct, repeats = np.unique(faces, return_inverse=True)
        curvatures, directions = (values[repeats] for values in self._face_curvatures(distinct))
        is_own = self._is_free[faces] & (dot(self.skin.normals[faces], points.normals[rows]) > 0.7)
        best = best_by(rows, np.where(is_own, curvatures, -np.inf))
        is_hollow = is_own[best] & (curvatures[best] * self.skin.mesh.size > _LEAST_CURVATURE)
        radius = np.where(is_hollow, divide(1.0, curvatures[best]), np.inf)
        across = directions[best] * is_hollow[:, None]
        sharp = points.is_sharp
        if sharp.any():
            radius[sharp] = 0
            across[sharp] = np.cross(self._edge_directions(points.nodes[sharp]), points.normals[sharp])
        if self.geometry.is_flat:
            across = np.cross([0, 0, 1], points.normals)
        return radius, unit(across - dot(across, points.normals)[:, None] * points.normals)

    def measure(self, points: SurfacePoints) -> NotchShape:
        (radius, across), spread = self.hollows(points), self.skin.mesh.spread(points.nodes)
        depth = np.sqrt(np.einsum("ni,nij,nj->n", points.normals, spread, points.normals))
        size = np.sqrt(np.einsum("ni,nij,nj->n", across, spread, across))
        return NotchShape(radius, across, np.where(size > 0, size, depth), depth)

    def at_rim(self, node: int) -> tuple[float, float] | None:
        """The radius and element size of a notch on whose rim a node lies, as the flat face round a hole has it."""
        faces = self.skin.node_faces[[node]].indices
        curvatures, directions = self._face_curvatures(faces[self._is_free[faces]])
        if curvatures.max(initial=0) * self.skin.mesh.size <= _LEAST_CURVATURE:
            return None
        across = directions[curvatures.argmax()]
        return 1 / float(curvatures.max()), float(np.sqrt(across @ self.skin.mesh.spread(np.array([node]))[0] @ across))

    @cached_property
    def _tree(self) -> cKDTree:
        return cKDTree(self.skin.centres[self._is_free])

    def opening_angles(self, points: SurfacePoints, shape: NotchShape) -> Array:
        """2α in radians: π less the turn of the surface over the notch, its mirror image included."""
        angles = np.where(points.is_sharp, points.notch_angle, np.pi)
        rows = np.flatnonzero(np.isfinite(shape.radius) & ~points.is_sharp)
        if not len(rows):
            return angles
        # The faces nearest to the circle of curvature, a little more than half of the way round.
        normal, across, radius = (points.normals[rows, None], shape.across[rows, None], shape.radius[rows, None, None])
        sweep = np.radians(np.linspace(-110, 110, 23))[:, None]
        targets = points.positions[rows, None] + radius * (np.sin(sweep) * across + (np.cos(sweep) - 1) * normal)
        targets, reflections = fold(targets, self.boundaries)
        faces = np.flatnonzero(self._is_free)[self._tree.query(targets)[1]]
        slots = np.where(
            self.skin.present[faces], norm(self.skin.mesh.points[self.skin.nodes[faces]] - targets[:, :, None]), np.inf
        )
        normals = self._smooth_normals[faces, slots.argmin(axis=2)]
        for plane, flipped in reversed(reflections):
            normals = normals - 2 * (flipped * (normals @ plane))[..., None] * plane
        turn = np.arctan2(dot(normals, across), dot(normals, normal))
        turn = np.where(self.skin.patches[faces] == self.skin.patches[faces[:, 11:12]], turn, 0)
        angles[rows] = np.pi - np.clip(np.ptp(turn, axis=1), 0, np.pi)
        return angles


def fold(positions: Array, boundaries: Boundaries) -> tuple[Array, list[tuple[Array, Array]]]:
    """Mirrors positions behind symmetry planes into the model; also each plane's normal and whom it moved."""
    reflections: list[tuple[Array, Array]] = []
    for _ in range(20):  # a thin slice takes several bounces
        before = len(reflections)
        for normal, origin, _nodes in boundaries.mirrors:
            height = (positions - origin) @ normal
            if (height < -1e-9).any():
                positions = positions - 2 * np.minimum(height, 0)[..., None] * normal
                reflections.append((normal, height < 0))
        if len(reflections) == before:
            break
    return positions, reflections
