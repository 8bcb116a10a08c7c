"""Spatial derivatives of nodal fields."""

import numpy as np

from ...arrays import Array, divide, invert_3x3
from .elements import HEX20, Element
from .mesh import Mesh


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
    total, count = np.zeros((len(nodes), 3 * nodal.shape[1])), np.zeros(len(nodes))
    for element, _, connectivity in mesh.split(elements):
        both = np.concatenate([mesh.points.take(connectivity, axis=0), nodal.take(connectivity, axis=0)], axis=2)
        is_direct = is_fully_integrated and element is HEX20
        natural = element.nodes if is_direct else element.gauss_points
        at_points = _at_points(element, both, natural).reshape(-1, total.shape[1])
        owners, corners = np.nonzero(slots[connectivity] >= 0)
        places = slots[connectivity[owners, corners]]
        weights = (np.eye(len(natural)) if is_direct else element.extrapolation)[corners]
        sources = len(natural) * owners[:, None] + np.arange(len(natural))
        entries = weights.ravel(), (np.repeat(places, len(natural)), sources.ravel())
        total += sparse.coo_matrix(entries, shape=(len(nodes), len(at_points))) @ at_points
        count += np.bincount(places, minlength=len(nodes))
    return divide(total, count[:, None]).reshape(len(nodes), 3, -1)[slots[nodes]]
