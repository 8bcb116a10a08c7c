"""Spatial derivatives of nodal fields."""

import numpy as np

from ...arrays import Array, divide, invert_3x3
from ...threads import in_threads
from .elements import HEX20, Element
from .mesh import SHARED_CHUNK, Mesh


def gradients(element: Element, coordinates: Array, values: Array, natural: Array) -> tuple[Array, Array]:
    """Derivatives (..., axis, component) and the Jacobian's determinant at natural points."""
    derivatives = element.derivatives(natural)
    inverse, determinant = invert_3x3(derivatives @ coordinates)
    return inverse @ (derivatives @ values), determinant


def _at_points(element: Element, both: Array, natural: Array) -> Array:
    """As `gradients`, with one product for each element. `both` holds its nodes' coordinates, then their values."""
    derivatives = element.derivatives(natural)
    along = (derivatives.reshape(-1, both.shape[1]) @ both).reshape(len(both), len(natural), 3, -1)
    return invert_3x3(along[..., :3])[0] @ along[..., 3:]


def nodal_gradients(
    mesh: Mesh, nodal: Array, nodes: Array, elements: Array | None = None, is_fully_integrated: bool = False
) -> Array:
    """Derivatives (nodes, axis, component), averaged over `elements` or over all that touch the nodes.

    They are extrapolated from the Gauss points, as the solver does for its stresses. From the 27 of a fully integrated
    quadratic brick, that gives the derivative at the node itself.
    """
    from scipy import sparse  # only here, so that reading a result does not wait for it

    if elements is None:
        elements = np.unique(mesh.node_elements[nodes].indices)
    slots = np.full(len(mesh.points), -1)
    slots[nodes] = np.arange(len(nodes))

    def of_chunk(chunk: tuple[Element, Array, Array]) -> tuple[Array, Array, Array]:
        """The slots that it touches, its sums at them, and their counts."""
        element, _, connectivity = chunk
        both = np.concatenate([mesh.points.take(connectivity, axis=0), nodal.take(connectivity, axis=0)], axis=2)
        is_direct = is_fully_integrated and element is HEX20
        natural = element.nodes if is_direct else element.gauss_points
        at_points = _at_points(element, both, natural).reshape(-1, 3 * nodal.shape[1])
        owners, corners = np.nonzero(slots[connectivity] >= 0)
        places = slots[connectivity[owners, corners]]
        counts = np.bincount(places, minlength=len(nodes))
        touched, places = np.flatnonzero(counts), (np.cumsum(counts > 0) - 1)[places]
        weights = (np.eye(len(natural)) if is_direct else element.extrapolation)[corners]
        sources = len(natural) * owners[:, None] + np.arange(len(natural))
        entries = weights.ravel(), (np.repeat(places, len(natural)), sources.ravel())
        return touched, sparse.coo_matrix(entries, shape=(len(touched), len(at_points))) @ at_points, counts[touched]

    total, count = np.zeros((len(nodes), 3 * nodal.shape[1])), np.zeros(len(nodes))
    for touched, sums, counts in in_threads(of_chunk, mesh.split(elements, SHARED_CHUNK)):
        total[touched] += sums
        count[touched] += counts
    return divide(total, count[:, None]).reshape(len(nodes), 3, -1).take(slots[nodes], axis=0)
