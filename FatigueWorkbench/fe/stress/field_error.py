"""How far a residual field may be off, from the mesh that it was solved on.

Coarse elements hardly yield, so their field can look smooth and still lack most of its stress. The error therefore
scales with the yield strength, and not with the field.
"""

import numpy as np

from ...arrays import Array, divide, unit
from .. import tensors
from ..surface.surface_points import SurfacePoints
from .sampled import Field

# Error over the yield strength = coefficient × (element size / length)^order; docs/residual-stress.md has the evidence.
_QUADRATIC, _LINEAR = (2.0, 2.0), (2.5, 1.0)
_OF_STEP = 0.1  # of the change within one element, where that is as large as the field: a layer thinner than they are


def _element_sizes(field: Field, positions: Array, directions: Array) -> Array:
    step = 1e-6 * field.solid.mesh.size * directions
    turned = unit(field.in_mesh(positions + step)[0] - field.in_mesh(positions)[0])
    spread = field.solid.mesh.spread(field.nearest_nodes(positions))
    return np.sqrt(np.einsum("ni,nij,nj->n", turned, spread, turned))


def field_error(
    field: Field, points: SurfacePoints, across: Array, radii: Array, walls: Array, strength: Array
) -> Array:
    """In MPa, at points of another mesh. `across` runs over their notches, whose `radii` may be infinite."""
    mesh, stress, nodes = field.solid.mesh, field.solid.stress, field.nearest_nodes(points.positions)
    depth, length = (_element_sizes(field, points.positions, each) for each in (points.normals, across))
    coarseness = np.maximum(depth / np.minimum(radii, walls / 2), length / radii)
    coefficient, order = _QUADRATIC if all(block.element.is_quadratic for block in mesh.blocks) else _LINEAR
    around = mesh.node_elements[nodes] @ mesh.element_nodes
    steps = np.array(
        [tensors.magnitude(stress[row.indices] - stress[node]).max() for node, row in zip(nodes, around, strict=True)]
    )
    unresolved = _OF_STEP * steps * np.minimum(divide(steps, tensors.magnitude(stress).max()), 1)
    return np.maximum(strength * np.minimum(coefficient * coarseness**order, 1), unresolved)
