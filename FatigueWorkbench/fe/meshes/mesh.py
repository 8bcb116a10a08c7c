"""One neutral mesh type. Node numbers from files are labels; everything inside uses indices."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from ...arrays import Array, dot, norm
from ...errors import InputError
from .elements import Element

if TYPE_CHECKING:
    from scipy import sparse

MAX_NODES = 5_000_000
CHUNK = 20_000  # rows handled at once, so that temporaries stay small
SHARED_CHUNK = 4_000  # the same for work that threads share


@dataclass(frozen=True, eq=False)
class Block:
    """Elements of one kind."""

    element: Element
    connectivity: Array  # (elements, nodes) of node indices
    materials: Array  # the solver's material number of each element


@dataclass(frozen=True, eq=False)
class Mesh:
    """Elements are numbered through all blocks in turn."""

    points: Array
    labels: Array
    blocks: tuple[Block, ...]

    @cached_property
    def offsets(self) -> Array:
        return np.cumsum([0, *(len(block.connectivity) for block in self.blocks)])

    @cached_property
    def size(self) -> float:
        """Twice the largest distance from the centroid, which does not depend on orientation."""
        return 2 * float(norm(self.points - self.points.mean(axis=0)).max())

    @cached_property
    def materials(self) -> Array:
        return np.concatenate([block.materials for block in self.blocks])

    @cached_property
    def centres(self) -> Array:
        corners = [block.connectivity[:, : len(block.element.corners)] for block in self.blocks]
        return np.vstack([self.points.take(nodes.T, axis=0).mean(axis=0) for nodes in corners])

    @cached_property
    def radii(self) -> Array:
        """From each element's centre to its farthest corner."""
        radii = np.zeros(len(self.centres))
        for block, start, stop in zip(self.blocks, self.offsets, self.offsets[1:], strict=False):
            for corners in block.connectivity.T[: len(block.element.corners)]:
                distances = norm(self.points.take(corners, axis=0) - self.centres[start:stop])
                radii[start:stop] = np.maximum(radii[start:stop], distances)
        return radii

    @cached_property
    def element_nodes(self) -> "sparse.csr_matrix":
        """Which nodes each element has, as a boolean matrix."""
        from scipy import sparse  # only here, so that reading a result does not wait for it

        nodes = np.concatenate([block.connectivity.ravel() for block in self.blocks])
        counts = np.repeat([len(block.element.nodes) for block in self.blocks], np.diff(self.offsets))
        starts = np.concatenate([[0], np.cumsum(counts)])
        shape = (len(counts), len(self.points))
        return sparse.csr_matrix((np.ones(len(nodes), dtype=bool), nodes, starts), shape=shape)

    @cached_property
    def node_elements(self) -> "sparse.csr_matrix":
        return self.element_nodes.T.tocsr()

    def split(self, elements: Array, size: int = CHUNK) -> Iterator[tuple[Element, Array, Array]]:
        """Chunks of one kind: the element, rows into `elements`, and their connectivity."""
        for block, start, stop in zip(self.blocks, self.offsets, self.offsets[1:], strict=False):
            rows = np.flatnonzero((elements >= start) & (elements < stop))
            for first in range(0, len(rows), size):
                chunk = rows[first : first + size]
                yield block.element, chunk, block.connectivity.take(elements[chunk] - start, axis=0)

    def spread(self, nodes: Array) -> Array:
        """For the elements at each node, the mean of edge ⊗ edge: their squared size in each direction."""
        touching = self.node_elements[nodes].astype(float)
        elements = np.unique(touching.indices)
        shapes = np.zeros((len(elements), 9))
        for element, rows, connectivity in self.split(elements):
            start, stop = np.array(element.edges).T
            edges = self.points[connectivity[:, stop]] - self.points[connectivity[:, start]]
            shapes[rows] = (3 / len(start) * edges.transpose(0, 2, 1) @ edges).reshape(-1, 9)
        return (touching[:, elements] @ shapes / np.diff(touching.indptr)[:, None]).reshape(-1, 3, 3)


class LabelIndex:
    """Turns node labels into indices."""

    def __init__(self, labels: Array) -> None:
        self._order = np.argsort(labels, kind="stable")
        self._sorted = labels[self._order]
        repeated = self._sorted[1:][np.diff(self._sorted) == 0]
        if len(repeated):
            raise InputError(f"Node {repeated[0]} is defined twice: the result is damaged. Solve again.")
        self._is_contiguous = self._sorted[-1] - self._sorted[0] == len(labels) - 1

    def __call__(self, labels: Array, user: str) -> Array:
        places = labels - self._sorted[0] if self._is_contiguous else np.searchsorted(self._sorted, labels)
        places = np.clip(places, 0, len(self._sorted) - 1)
        unknown = labels[self._sorted[places] != labels]
        if len(unknown):
            raise InputError(f"{user} names node {unknown[0]}, which the mesh does not have.")
        return self._order[places]


_FEW_UNTANGLED = 0.02  # of the elements: untangling may bend that many far, but a wrong order shows in most


def check_node_order(mesh: Mesh) -> None:
    """A midside node far from its edge means a damaged file, or another solver's node order."""
    for block in (block for block in mesh.blocks if block.element.is_quadratic):
        edges = np.array(block.element.edges)
        corners = mesh.points.take(block.connectivity[:, : len(block.element.corners)].T, axis=0)
        for index, (start, stop) in enumerate(edges):
            first, last = corners[start], corners[stop]
            middle = mesh.points.take(block.connectivity[:, len(block.element.corners) + index], axis=0)
            bows = norm(middle - (first + last) / 2)
            astray = np.flatnonzero(bows > 0.6 * norm(last - first) + 5e-5 * mesh.size)
            if len(astray) < _FEW_UNTANGLED * len(bows):
                ends = mesh.points[block.connectivity[astray][:, edges]]
                astray = astray[bows[astray] > norm(ends[:, :, 1] - ends[:, :, 0]).max(axis=1)]
            if len(astray):
                label = mesh.labels[block.connectivity[astray[0], len(block.element.corners) + index]]
                raise InputError(
                    f"Node {label} lies far from the element edge whose middle it should be. The result is damaged, "
                    "or its node order is not CalculiX's or VTK's. Mesh and solve again."
                )


def is_spoilt_by_rounding(mesh: Mesh) -> bool:
    """Whether coordinates of six digits, as in a text .frd, leave some element only a few steps wide."""
    if any(float(f"{value:.5e}") != value for value in mesh.points[:: 1 + len(mesh.points) // 100].flat):
        return False
    steps = 10 ** (np.floor(np.log10(np.abs(mesh.centres).max(axis=1) + mesh.radii + 1e-300)) - 5)
    return bool((mesh.radii < 5 * steps).any())


def turned_outwards(mesh: Mesh) -> Mesh:
    """The same solid mesh with every element the right way out, as FreeCAD and VTK invert some kinds."""
    blocks = []
    for block in mesh.blocks:
        linear = block.element.linear
        corners = mesh.points.take(block.connectivity[:, : len(linear.nodes)].T, axis=0)
        first, second, third = np.tensordot(linear.derivatives(linear.centre), corners, axes=1)
        inverted = dot(np.cross(first, second), third) < 0
        connectivity = block.connectivity
        if inverted.any():
            connectivity = np.where(inverted[:, None], connectivity[:, block.element.mirrored], connectivity)
        blocks.append(Block(block.element, connectivity, block.materials))
    return Mesh(mesh.points, mesh.labels, tuple(blocks))
