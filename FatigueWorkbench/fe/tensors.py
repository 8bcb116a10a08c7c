"""Symmetric tensors as six components in the order XX, YY, ZZ, XY, YZ, ZX."""

import numpy as np

from ..arrays import Array, divide, dot, unit

COMPONENTS = ("xx", "yy", "zz", "xy", "yz", "zx")
_MATRIX = np.array([[0, 3, 5], [3, 1, 4], [5, 4, 2]])
_ROWS, _COLUMNS = [0, 1, 2, 0, 1, 2], [0, 1, 2, 1, 2, 0]
_COUNTS = np.array([1.0, 1, 1, 2, 2, 2])  # of each component in the matrix
_MANY = 3000  # numbers, from which it is quicker not to build the matrices


def to_matrix(tensors: Array) -> Array:
    return tensors[..., _MATRIX]


def symmetric_part(matrices: Array) -> Array:
    return (matrices[..., _ROWS, _COLUMNS] + matrices[..., _COLUMNS, _ROWS]) / 2


def turned(tensors: Array, rotations: Array) -> Array:
    """R·σ·Rᵀ, for a rotation or a reflection."""
    return symmetric_part(rotations @ to_matrix(tensors) @ np.swapaxes(rotations, -1, -2))


def trace(tensors: Array) -> Array:
    return tensors[..., 0] + tensors[..., 1] + tensors[..., 2]


def magnitude(tensors: Array) -> Array:
    """The Frobenius norm, which equals the stress for a uniaxial state."""
    return np.sqrt(tensors**2 @ _COUNTS)


def von_mises(tensors: Array) -> Array:
    xx, yy, zz, xy, yz, zx = np.moveaxis(tensors, -1, 0)
    return np.sqrt(((xx - yy) ** 2 + (yy - zz) ** 2 + (zz - xx) ** 2) / 2 + 3 * (xy**2 + yz**2 + zx**2))


def traction(tensors: Array, normals: Array) -> Array:
    if tensors.size < _MANY:
        return np.einsum("...ij,...j->...i", to_matrix(tensors), normals)
    (xx, yy, zz, xy, yz, zx), (x, y, z) = np.moveaxis(tensors, -1, 0), np.moveaxis(normals, -1, 0)
    return np.stack([xx * x + xy * y + zx * z, xy * x + yy * y + yz * z, zx * x + yz * y + zz * z], axis=-1)


def resolve(tensors: Array, directions: Array) -> Array:
    """The normal component along unit directions."""
    return dot(tensors, directions[..., _ROWS] * directions[..., _COLUMNS] * _COUNTS)


def extreme_principals(tensors: Array) -> Array:
    """The highest and the lowest principal value, in a last axis of two."""
    mean, radius = trace(tensors) / 3, von_mises(tensors) / 3
    xx, yy, zz, xy, yz, zx = np.moveaxis(tensors, -1, 0)
    xx, yy, zz = xx - mean, yy - mean, zz - mean
    third_invariant = xx * yy * zz + 2 * xy * yz * zx - xx * yz**2 - yy * zx**2 - zz * xy**2
    lode = np.arccos(np.clip(divide(third_invariant, 2 * radius**3), -1, 1)) / 3
    return mean[..., None] + 2 * radius[..., None] * np.cos(lode[..., None] + [0, 2 * np.pi / 3])


def tangents(normals: Array) -> tuple[Array, Array]:
    """Two unit vectors that complete each normal to a right-handed frame."""
    first = unit(np.cross(normals, np.eye(3)[np.argmin(np.abs(normals), axis=-1)]))
    return first, np.cross(normals, first)


def surface_principals(tensors: Array, normals: Array) -> tuple[Array, Array]:
    """Principal values (n, 2) and directions (n, 2, 3) in the surface, the larger in magnitude first."""
    first, second = tangents(normals)
    pull = traction(tensors, first)
    along, shear, across = dot(pull, first), dot(pull, second), resolve(tensors, second)
    centre, radius = (along + across) / 2, np.hypot((along - across) / 2, shear)
    angle = np.arctan2(2 * shear, along - across) / 2 + np.where(centre < 0, np.pi / 2, 0)
    radius = np.where(centre < 0, -radius, radius)
    major = np.cos(angle)[:, None] * first + np.sin(angle)[:, None] * second
    values = np.stack([centre + radius, centre - radius], axis=1)
    return values, np.stack([major, np.cross(normals, major)], axis=1)


def governing(pair: Array) -> Array:
    """Which of two principal values (0 or 1) to report: the larger in magnitude.

    Tension wins a near tie, so that noise does not flip the sign under torsion.
    """
    return np.argmax(np.where(pair > 0, 1.1 * pair, -pair), axis=-1)


def pick(pair: Array, which: Array) -> Array:
    """One of the two columns for each row."""
    return pair[np.arange(len(pair)), which]
