"""The outer faces of a mesh: inward normals, edges and smooth patches."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ...arrays import Array, dot, norm, unit
from .elements import FACES_BY_NODE_COUNT, Element
from .mesh import Mesh
from .topology import Topology, equal_pairs

# Faces that meet at less than this belong to one smooth patch; a circle of ten straight facets does.
PATCH_ANGLE = np.radians(40)
# Curved faces follow the shape, so a smaller kink between them is a real edge.
CURVED_KINK_ANGLE = np.radians(25)


def inward_normals(face: Element, coordinates: Array, natural: Array) -> Array:
    """Normals of faces (n, nodes, 3) at natural points, with the length of the area's Jacobian."""
    tangents = face.derivatives(natural) @ coordinates
    return np.cross(tangents[..., 1, :], tangents[..., 0, :])


def components(count: int, first: Array, second: Array) -> Array:
    """A group number for each of `count` items, joined by the given pairs."""
    graph = sparse.coo_matrix((np.ones(len(first), dtype=bool), (first, second)), shape=(count, count))
    return connected_components(graph, directed=False)[1]


@dataclass(frozen=True, eq=False)
class Edges:
    """Element edges on the skin, each with the two faces that meet there."""

    faces: Array  # (edges, 2)
    nodes: Array  # (edges, 3): both ends and the middle, or the first end again
    normals: Array  # (edges, 2, 3), inward
    wings: Array  # (edges, 2, 3): in each face, square to the edge and away from it

    @cached_property
    def kink(self) -> Array:
        """The angle between the two normals."""
        return np.arccos(np.clip(dot(self.normals[:, 0], self.normals[:, 1]), -1, 1))

    @cached_property
    def is_concave(self) -> Array:
        """The faces of a crack fold right back, so that the sign of the fold says nothing."""
        return (dot(self.normals[:, 0], self.wings[:, 1]) < 0) | (self.kink > np.radians(175))


class Skin:
    """Outer faces. Arrays with a node axis are padded like `nodes`."""

    def __init__(self, mesh: Mesh, topology: Topology) -> None:
        self.mesh = mesh
        self.elements, self.nodes = topology.face_elements, topology.face_nodes
        self.present = self.nodes >= 0
        self._node_counts, count = self.present.sum(axis=1), len(self.nodes)
        self.areas = np.zeros(count)
        self.normals = np.zeros((count, 3))
        self.node_normals = np.zeros((*self.nodes.shape, 3))
        for face, rows, nodes in self.split(np.arange(count)):
            coordinates = mesh.points.take(nodes, axis=0)
            normals = inward_normals(face, coordinates, face.centre)
            self.areas[rows] = norm(normals) * (0.5 if len(face.corners) == 3 else 1)
            self.normals[rows] = unit(normals)
            tangents = np.tensordot(coordinates, face.derivatives(face.nodes), (1, 2))  # (faces, axis, node, way)
            at_nodes = np.cross(tangents[..., 1], tangents[..., 0], axis=1).transpose(0, 2, 1)
            self.node_normals[rows, : len(face.nodes)] = unit(at_nodes)
        self.centres = self.at_centres(mesh.points)

    def split(self, faces: Array) -> Iterator[tuple[Element, Array, Array]]:
        """Faces of one kind: the element, rows into `faces`, and their nodes."""
        counts = self._node_counts[faces]
        for count in np.flatnonzero(np.bincount(counts)).tolist():
            rows = np.flatnonzero(counts == count)
            yield FACES_BY_NODE_COUNT[count], rows, self.nodes[faces[rows], :count]

    def at_centres(self, nodal: Array) -> Array:
        values = np.zeros((len(self.nodes), nodal.shape[1]))
        for face, rows, nodes in self.split(np.arange(len(self.nodes))):
            values[rows] = np.tensordot(face.shape(face.centre), nodal.take(nodes.T, axis=0), axes=1)
        return values

    def within(self, node_mask: Array) -> Array:
        """The faces whose nodes all lie in a set."""
        return np.asarray((node_mask[self.nodes] | ~self.present).all(axis=1))

    def nodes_of(self, faces: Array) -> Array:
        """A mask over the mesh's nodes."""
        mask = np.zeros(len(self.mesh.points), dtype=bool)
        mask[self.nodes[faces][self.present[faces]]] = True
        return mask

    @cached_property
    def edges(self) -> Edges:
        return self.edges_between(np.arange(len(self.nodes)), np.arange(len(self.mesh.points)))

    def edges_between(self, chosen: Array, stand_ins: Array) -> Edges:
        """Of some faces, with each node replaced by its stand-in."""
        faces, ends, normals, wings = [], [], [], []
        for face, rows, nodes in self.split(chosen):
            coordinates = self.mesh.points[nodes]
            for index, (start, stop) in enumerate(face.edges):
                middle = (face.nodes[start] + face.nodes[stop]) / 2
                normal = unit(inward_normals(face, coordinates, middle))
                faces.append(chosen[rows])
                ends.append(nodes[:, [start, stop, len(face.corners) + index if face.is_quadratic else start]])
                normals.append(normal)
                wings.append(unit(np.cross(coordinates[:, stop] - coordinates[:, start], normal)))
        nodes = stand_ins[np.vstack(ends)].astype(np.int64)
        key = nodes[:, :2].min(axis=1) * len(self.mesh.points) + nodes[:, :2].max(axis=1)
        pairs = np.stack(equal_pairs(key), axis=1)
        pairs = pairs[nodes[pairs[:, 0], 0] != nodes[pairs[:, 0], 1]]
        return Edges(
            np.concatenate(faces)[pairs], nodes[pairs[:, 0]], np.vstack(normals)[pairs], np.vstack(wings)[pairs]
        )

    @cached_property
    def sharp_angle(self) -> Array:
        """For each edge, the kink above which it counts as sharp."""
        is_curved = self.edges.nodes[:, 2] != self.edges.nodes[:, 0]
        return np.asarray(np.where(is_curved, CURVED_KINK_ANGLE, PATCH_ANGLE))

    @cached_property
    def node_faces(self) -> sparse.csr_matrix:
        faces, slots = np.nonzero(self.present)
        entries = (np.ones(len(faces), dtype=bool), (self.nodes[faces, slots], faces))
        return sparse.csr_matrix(entries, shape=(len(self.mesh.points), len(self.nodes)))

    @cached_property
    def patches(self) -> Array:
        """The smooth patch of each face."""
        return components(len(self.nodes), *self.edges.faces[self.edges.kink < PATCH_ANGLE].T)
