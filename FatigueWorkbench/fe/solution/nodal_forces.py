"""The outer force at nodes, from the equilibrium of the elements round them.

Nodal stresses leave up to a quarter of the stress as traction on a free face. The forces that the elements exert
cancel at every node that nothing loads, however coarse the mesh, so what remains is the load that the solver was given.
"""

from dataclasses import dataclass

import numpy as np

from ...arrays import Array, divide, invert_3x3, norm, sum_by
from ...threads import in_threads
from .. import tensors
from ..meshes.elements import HEX20, Element
from ..meshes.mesh import SHARED_CHUNK
from . import sections
from .elasticity import Elasticity, elasticity_of, is_fully_integrated
from .solid import Solid

_ROUNDING = 1e-5  # of a displacement or coordinate of six digits, with some margin


@dataclass(frozen=True, eq=False)
class NodalForces:
    """A row for each node of the mesh. An axisymmetric model's forces are weighted by the radius."""

    forces: Array
    scale: Array  # the sum of the magnitudes that nearly cancel
    rounding: Array  # how much of a force may be due to rounded results
    is_known: Array


def _of_elements(solid: Solid, law: Elasticity, element: Element, nodes: Array) -> tuple[Array, Array]:
    """The force at each node of each element, and the part of it that rounding may explain."""
    assert solid.displacement is not None
    natural, weights = element.quadrature
    if element is HEX20 and not is_fully_integrated(solid):
        natural, weights = element.linear.quadrature
    coordinates, moves, derivatives = (
        solid.mesh.points.take(nodes, axis=0),
        solid.displacement.take(nodes, axis=0),
        element.derivatives(natural),
    )
    inverse, determinant = invert_3x3(derivatives @ coordinates[:, None])
    slopes = inverse @ derivatives  # (elements, points, axis, node)
    gradient, volumes = slopes @ moves[:, None], determinant * weights
    strain, is_round = tensors.symmetric_part(gradient), solid.geometry.section == sections.AXISYMMETRIC
    if is_round:
        radii = coordinates[..., 0] @ element.shape(natural).T
        strain[..., 2] = divide(moves[..., 0] @ element.shape(natural).T, radii)
    stress = law.stress(strain, solid.geometry.section)
    weighted = volumes * radii if is_round else volumes
    rows = (len(nodes), 3 * len(weights), -1)
    forces = slopes.reshape(rows).transpose(0, 2, 1) @ (tensors.to_matrix(stress) * weighted[..., None, None]).reshape(
        rows
    )
    if is_round:
        forces[..., 0] += (stress[..., 2] * volumes) @ element.shape(natural)
    stiffness = 2 * law.shear_modulus * weighted.sum(axis=1) * (slopes[:, 0] ** 2).sum(axis=1).max(axis=1)
    blur = np.abs(moves).max(axis=(1, 2)) + np.abs(coordinates).max(axis=(1, 2)) * np.abs(gradient).max(axis=(1, 2, 3))
    return forces, _ROUNDING * stiffness * blur


def nodal_forces(solid: Solid, wanted: Array) -> NodalForces:
    """At the nodes of a mask, and at others whose elements are then all at hand."""
    mesh, count = solid.mesh, len(wanted)
    forces, scale, rounding = np.zeros((count, 3)), np.zeros(count), np.zeros(count)
    is_needed, is_done = mesh.element_nodes @ wanted, np.zeros(len(mesh.materials), dtype=bool)
    for material in np.unique(mesh.materials[is_needed]):
        law = elasticity_of(solid, material)
        if law is None:
            continue
        own = is_needed & (mesh.materials == material)
        is_done |= own
        chunks = [(solid, law, element, nodes) for element, _, nodes in mesh.split(np.flatnonzero(own), SHARED_CHUNK)]
        found = in_threads(lambda chunk: _of_elements(*chunk), chunks)
        nodes = np.concatenate([chunk[3].ravel() for chunk in chunks])
        each = np.vstack([own_forces.reshape(-1, 3) for own_forces, _ in found])
        forces += sum_by(nodes, each, count)
        scale += np.bincount(nodes, norm(each), count)
        blurs = [np.repeat(blur**2, own_forces.shape[1]) for own_forces, blur in found]
        rounding += np.bincount(nodes, np.concatenate(blurs), count)
    return NodalForces(forces, scale, np.sqrt(rounding), ~(mesh.node_elements @ ~is_done))
