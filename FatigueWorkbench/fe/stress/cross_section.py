"""The whole cross-section of a member through a surface point, and the load at which it is fully plastic.

The section keeps the forces and moments of the elastic solve. It gives way when its two sides move as rigid bodies,
and the least work over all such motions is its limit load: 1.5 times first yield for a rectangle in bending, 1.70 for
a circle, and 4/3 for a circle in torsion.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import scipy

from ...arrays import Array, divide, norm, unit
from .. import tensors
from ..local_stress import LocalStress
from ..meshes.locate import Location
from ..surface.surface_points import SurfacePoints
from .combined import CombinedStress
from .surface_stress import SurfaceStress

_ROUGH, _FINE = 32, 48  # samples along each side of the window
_WINDOWS = (
    0.9,
    4.0,
    14.0,
    50.0,
)  # half widths, in walls: for a bar, a tube, a thin tube, and a line that cuts a corner
_COMPACT, _SLICE = 2.5, 0.25  # in thicknesses: from the point, and from the plane
_INSIDE = 0.002  # of an element: the locator's own tolerance would make the section too large
_LEAST_CELLS = 150  # with fewer, the section's shape is not seen
_WIDEST_SLIT = np.radians(105)  # of the corners at its end
_ITERATIONS = 60
_ALONG_AXIS = 0.02  # the share of shear below which the two directions without a normal stress are one


@dataclass(frozen=True, eq=False)
class CrossSection:
    """Equal cells of a grid. The frame's rows are the section's normal and two directions in it."""

    frame: Array
    offsets: Array  # (cells, 2) from the surface point, in the frame's two directions
    location: Location
    steps: Array  # the sides of a cell
    is_whole: bool  # or else it runs on beyond the grid, as that of a housing does

    @property
    def area(self) -> float:
        return float(self.steps.prod()) * len(self.offsets)

    @property
    def width(self) -> float:
        return float(np.ptp(self.offsets, axis=0).max())

    @cached_property
    def _depths(self) -> Array:
        """Of each cell below the outline."""
        cells = np.rint((self.offsets - self.offsets.min(axis=0)) / self.steps).astype(int) + 1
        is_inside = np.zeros(cells.max(axis=0) + 2, dtype=bool)
        is_inside[tuple(cells.T)] = True
        return scipy.ndimage.distance_transform_edt(is_inside, self.steps)[tuple(cells.T)] - self.steps.min() / 2

    @property
    def thickness(self) -> float:
        """The diameter of the largest circle in it."""
        return 2 * float(self._depths.max())

    def near_the_point(self) -> "CrossSection":
        """The part that is too compact to give way piece by piece."""
        return self.only(norm(self.offsets) <= _COMPACT * self.thickness)

    def holds(self, offsets: Array) -> Array:
        """Whether surface points, (points, 3) from its own, lie in a thin slice of its compact part."""
        along, across = offsets @ self.frame[0], offsets @ self.frame[1:].T
        cells = self.near_the_point().offsets
        gaps = norm(across[:, None] - cells).min(axis=1, initial=np.inf)
        return (np.maximum(np.abs(along), gaps) <= _SLICE * self.thickness) | ~offsets.any(axis=1)

    def only(self, kept: Array) -> "CrossSection":
        places = Location(self.location.elements[kept], self.location.natural[kept], self.location.overshoot[kept])
        return replace(self, offsets=self.offsets[kept], location=places)

    def stress_of(self, field: LocalStress) -> Array:
        if isinstance(field, CombinedStress):
            return field.sum([self.stress_of(part) for part in field.parts])
        assert isinstance(field, SurfaceStress)
        solid = field.of_whole_part.solid
        return solid.geometry.locator.interpolate(self.location, solid.stress)

    def _motions(self, offsets: Array) -> Array:
        """(points, 3, 6): opening and two slidings of each point under the six motions of a rigid body."""
        first, second = ((offsets - self.offsets.mean(axis=0)) / self.width).T
        one, zero = np.ones(len(offsets)), np.zeros(len(offsets))
        rows = [
            [one, first, second, zero, zero, zero],
            [zero, zero, zero, one, zero, -second],
            [zero, zero, zero, zero, one, first],
        ]
        return np.moveaxis(np.array(rows), -1, 0)

    def _resultants(self, stress: Array) -> Array:
        traction = tensors.traction(stress, self.frame[0]) @ self.frame.T
        return np.einsum("nij,ni->j", self._motions(self.offsets), traction)

    def beam_stress(self, stress: Array) -> float:
        """Von Mises at the surface point, from the section's forces and moments by beam theory."""
        motions = self._motions(self.offsets).reshape(-1, 6)
        fitted = np.linalg.lstsq(motions.T @ motions, self._resultants(stress), rcond=None)[0]
        return float(norm(self._motions(np.zeros((1, 2)))[0] @ fitted * np.sqrt([1, 3, 3])))

    def solid_limit_multiple(self, stress: Array, strength: float) -> float:
        """For any compact shape: it warps under torsion, as Nadai's sand heap says, and stress in its plane counts."""
        warping = norm(self.offsets - self.offsets.mean(axis=0)).sum() / (2 * self._depths.sum())
        traction = tensors.traction(stress, self.frame[0]) @ self.frame.T
        across = divide(norm(traction * np.sqrt([1, 3, 3])).sum(), tensors.von_mises(stress).sum())
        return self.limit_multiple(stress, strength, max(warping, 1.0)) * min(float(across), 1.0)

    def limit_multiple(self, stress: Array, strength: float, torque_factor: float = 1.0) -> float:
        """The least plastic work over the work of the load, by iteratively reweighted least squares."""
        strains = self._motions(self.offsets) / np.sqrt([1, 3, 3])[:, None]
        squares, resultants = np.einsum("nij,nik->njk", strains, strains), self._resultants(stress)
        resultants[-1] *= torque_factor
        if not resultants.any():
            return np.inf
        rates = np.ones(len(strains))
        for _ in range(_ITERATIONS):
            stiffness = np.tensordot(1 / np.maximum(rates / rates.max(), 1e-4), squares, axes=1)
            motion = np.linalg.lstsq(stiffness, resultants, rcond=None)[0]
            rates = norm(strains @ motion)
        return float(divide(strength * rates.sum(), resultants @ motion, np.inf))


def _cells(
    stress: SurfaceStress, row: int, frame: Array, window: Array, count: int, wall: float
) -> CrossSection | None:
    """Those in the window (low and high, by direction) that hang together with the middle of the point's wall."""
    steps, mesh = (window[1] - window[0]) / count, stress.solid.mesh
    ticks = window[0] + (np.arange(count)[:, None] + 0.5) * steps
    offsets = np.stack(np.meshgrid(*ticks.T, indexing="ij"), axis=-1).reshape(-1, 2)
    found = stress.solid.geometry.locator.find(stress.points.positions[row] + offsets @ frame[1:], candidates=0)
    is_own = mesh.materials[found.elements] == mesh.materials[stress.points.elements[row]]
    is_inside = (found.elements >= 0) & (found.overshoot < _INSIDE) & is_own
    if not is_inside.any():
        return None
    pieces = scipy.ndimage.label(is_inside.reshape(count, count), np.ones((3, 3)))[0].ravel()
    kept = pieces == pieces[np.where(is_inside, norm(offsets - [wall / 2, 0]), np.inf).argmin()]
    is_whole = not np.pad(np.zeros((count - 2,) * 2, dtype=bool), 1, constant_values=True).ravel()[kept].any()
    return CrossSection(frame, offsets, found, steps, is_whole).only(kept)


def _across(stress: SurfaceStress, row: int, axis: Array, wall: float) -> CrossSection | None:
    """The whole section if a window holds it, or else the part of it near the point."""
    inward, bounds = stress.normals[row], None
    frame = np.array([axis, inward, np.cross(axis, inward)])
    for half in wall * np.array(_WINDOWS):
        rough = _cells(stress, row, frame, np.array([[-half, -half], [half, half]]) + [wall / 2, 0], _ROUGH, wall)
        if rough is None or (bounds is not None and rough.thickness < rough.steps[0]):
            break  # the wall falls through this grid
        if rough.is_whole or bounds is None and _COMPACT * rough.thickness < half:
            offsets = (rough if rough.is_whole else rough.near_the_point()).offsets
            if len(offsets):
                bounds = np.array([offsets.min(axis=0) - 1.5 * rough.steps, offsets.max(axis=0) + 1.5 * rough.steps])
        if rough.is_whole:
            break
    fine = None if bounds is None else _cells(stress, row, frame, bounds, _FINE, wall)
    return fine if fine is not None and len(fine.offsets) >= _LEAST_CELLS else None


def cross_section(stress: LocalStress, row: int, tensor: Array, wall: float) -> CrossSection | None:
    """The section square to a member whose surface bears `tensor` there; None for a flat model or a table.

    A beam's surface has no normal stress across its axis. Under shear two directions fit; the smaller section tells.
    """
    if isinstance(stress, CombinedStress):
        return cross_section(stress.parts[0], row, tensor, wall)
    if not isinstance(stress, SurfaceStress) or stress.solid.geometry.is_flat or not wall > 0:
        return None
    stress = stress.of_whole_part
    values, axes = (part[0] for part in tensors.surface_principals(tensor[None], stress.normals[[row]]))
    lead, other = np.argsort(-np.abs(values))
    shear = max(-float(divide(values[other], values[lead])), 0)
    turns = (0.0,) if shear < _ALONG_AXIS**2 else (shear**0.5, -(shear**0.5))
    found = (_across(stress, row, unit(axes[lead] + turn * axes[other]), wall) for turn in turns)
    return min(filter(None, found), key=lambda section: section.area, default=None)


def ends_slit(stress: LocalStress, rows: Array, walls: Array) -> Array:
    """The sharp edges at the end of a gap that a cut's grid would step over, as at a weld's root."""
    if isinstance(stress, CombinedStress):
        return ends_slit(stress.parts[0], rows, walls)
    if not isinstance(stress, SurfaceStress):
        return np.zeros(len(rows), dtype=bool)
    points = stress.points.take(rows)
    beyond = points.positions - _SLICE * walls[:, None] * points.normals
    is_closed = stress.of_whole_part.solid.geometry.locator.find(beyond).overshoot < _INSIDE
    return points.is_sharp & is_closed & (np.nan_to_num(points.notch_angle) < _WIDEST_SLIT)


def points_of(stress: LocalStress) -> SurfacePoints | None:
    """None for a table."""
    if isinstance(stress, CombinedStress):
        return points_of(stress.parts[0])
    return stress.points if isinstance(stress, SurfaceStress) else None
