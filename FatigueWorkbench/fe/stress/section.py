"""The section's own stress below a surface point: membrane and bending through the wall, without a notch's peak.

The stress along a straight line through the material is replaced by the linear one of the same force and moment.
"""

from dataclasses import dataclass
from weakref import WeakKeyDictionary

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Array, divide, dot, norm, unit
from .. import tensors
from ..local_stress import LocalStress
from ..meshes.locate import Location
from ..solution import sections
from ..solution.solid import Solid
from .combined import CombinedStress
from .sampled import SampledStress
from .stress_path import StressPath
from .surface_stress import SurfaceStress

_LADDER = 2 ** np.arange(-10.0, 1)  # depths in units of the part's size, at which the far side is first sought
_REFINEMENTS, _SUBDIVISIONS = 2, 8  # which then find it to 1 %
_FRACTIONS, _WEIGHTS = np.polynomial.legendre.leggauss(16)  # on −1..1, crowded at both ends, where notches are
_TRIED_ELEMENTS = 6  # where a walk ends outside; most of such points are outside indeed
_BEHIND_NOTCH = np.array([3.0, 8.0])  # depths in units of one over the relative gradient
_INSET = 0.01  # of the wall: a line along the surface runs this far below it
_LEAST_FALL = 0.5  # a stress that changes less than this share of itself along the surface has no notch beside it
_RADIAL = 0.7  # the cosine from which a line in an axisymmetric model runs along the radius, or one along an edge
# A table whose last slope, drawn back to the surface, reaches this share of the stress there is curved or straight.
_CURVED, _STRAIGHT = 0.7, 0.9


@dataclass(frozen=True, eq=False)
class Section:
    """Tensors (points, 6). The bending part is that at the point's own end of the line."""

    membrane: Array
    bending: Array
    thickness: Array


@dataclass(frozen=True, eq=False)
class _Line:
    """Where one point's line is sampled."""

    elements: Array
    natural: Array
    direction: Array
    length: float


# By the point's place, so that the quick and the careful pass of every check share them.
_lines: WeakKeyDictionary[Solid, dict[tuple[bytes, bool], _Line]] = WeakKeyDictionary()


def _targets(origins: Array, directions: Array, distances: Array) -> Array:
    return origins[:, None] + distances[..., None] * directions[:, None]


def _steps_inside(stress: SurfaceStress, own: Array, targets: Array) -> Array:
    """How many of each line's targets (lines, steps, 3) lie in its own material before the first that does not."""
    locator, materials = stress.solid.geometry.locator, stress.solid.mesh.materials
    elements = locator.find(targets.reshape(-1, 3), candidates=0).elements.reshape(targets.shape[:2])
    lines = np.arange(len(targets))
    while True:
        reached = np.logical_and.accumulate((elements >= 0) & (materials[elements] == own), axis=1).sum(axis=1)
        # A walk can end early at a notch, so the first miss of each line is sought with more care.
        lines = lines[reached[lines] < len(targets[0])]
        found = (
            locator.find(targets[lines, reached[lines]], candidates=_TRIED_ELEMENTS).elements if len(lines) else lines
        )
        is_new = (found >= 0) & (elements[lines, reached[lines]] < 0)
        if not is_new.any():
            return reached
        lines = lines[is_new]
        elements[lines, reached[lines]] = found[is_new]


def _reach(stress: SurfaceStress, rows: Array, origins: Array, directions: Array) -> Array:
    """How far each line runs before it leaves its point's material."""
    materials = stress.solid.mesh.materials
    own, inner = materials[stress.points.elements[rows]][:, None], np.zeros(len(rows))
    trials = np.tile(stress.solid.mesh.size * _LADDER, (len(rows), 1))
    for _ in range(1 + _REFINEMENTS):
        reached = _steps_inside(stress, own, _targets(origins, directions, trials))
        bounds = np.column_stack([inner, trials, trials[:, -1]])
        inner, outer = tensors.pick(bounds, reached), tensors.pick(bounds, reached + 1)
        trials = np.linspace(inner, outer, _SUBDIVISIONS + 1, axis=1)[:, 1:]
    return inner


def _sideways(stress: SurfaceStress, rows: Array) -> tuple[Array, Array]:
    """The direction in the surface and across the largest principal stress in which that changes, and how fast."""
    values, vectors = np.linalg.eigh(tensors.to_matrix(stress.surface.tensor[rows]))
    largest, normals = np.abs(values).argmax(axis=1), stress.normals[rows]
    axis = tensors.pick(vectors.transpose(0, 2, 1), largest)
    slope = tensors.resolve(stress.points.stress_gradient[rows], axis[:, None])
    for direction in (axis, normals):
        slope = slope - dot(slope, direction)[:, None] * direction
    fall = np.abs(divide(norm(slope), tensors.pick(values, largest)))
    return np.where(fall[:, None] > 0, unit(slope), stress.surface.axes[rows, 1]), fall


def _trace(stress: SurfaceStress, rows: Array, is_sideways: bool) -> list[_Line]:
    origins, directions = stress.points.positions[rows], stress.normals[rows]
    if is_sideways:
        walls = _lines_of(stress, rows, False)
        origins = origins + _INSET * np.array([[wall.length] for wall in walls]) * directions
        directions, fall = _sideways(stress, rows)
        both = _reach(stress, np.tile(rows, 2), np.tile(origins, (2, 1)), np.vstack([-directions, directions]))
        behind, ahead = both.reshape(2, -1)
        origins, lengths = origins - behind[:, None] * directions, behind + ahead
    else:
        lengths = _reach(stress, rows, origins, directions)
    targets = _targets(origins, directions, lengths[:, None] * (1 + _FRACTIONS) / 2)
    found = stress.solid.geometry.locator.find(targets.reshape(-1, 3), candidates=_TRIED_ELEMENTS)
    elements, natural = found.elements.reshape(len(rows), -1), found.natural.reshape(len(rows), -1, 3)
    lines = [_Line(*values) for values in zip(elements, natural, directions, lengths, strict=True)]
    if is_sideways:
        keeps = fall * lengths > _LEAST_FALL
        # Across a sharp edge the line would run into the plate beside a weld's throat, and pass the throat by.
        keeps &= ~stress.points.is_sharp[rows] | (np.abs(dot(directions, stress.points.edge_tangents[rows])) > _RADIAL)
        if stress.solid.geometry.is_flat:  # a disc widens as a whole, but a tube can bulge anywhere along its axis
            keeps &= np.abs(directions[:, 0]) > _RADIAL
        return [line if keep else wall for line, wall, keep in zip(lines, walls, keeps, strict=True)]
    return lines


def _lines_of(stress: SurfaceStress, rows: Array, is_sideways: bool) -> list[_Line]:
    known = _lines.setdefault(stress.solid, {})
    keys = [
        (place.tobytes(), is_sideways) for place in np.hstack([stress.points.positions[rows], stress.normals[rows]])
    ]
    new = {key: row for key, row in zip(keys, rows, strict=True) if key not in known}
    if new:
        known.update(zip(new, _trace(stress, np.array(list(new.values())), is_sideways), strict=True))
    return [known[key] for key in keys]


def _on_mesh(leader: SurfaceStress, field: SurfaceStress, rows: Array, is_sideways: bool) -> Section:
    # The way along the surface and across the stress leaves a flat model's plane, unless that is a hoop stress.
    has_sideways = leader.solid.geometry.section in (sections.SOLID, sections.AXISYMMETRIC)
    lines = _lines_of(leader, rows, is_sideways and has_sideways)
    elements, natural, directions, lengths = (
        np.array(values) for values in zip(*(vars(line).values() for line in lines), strict=True)
    )
    places = Location(elements.ravel(), natural.reshape(-1, 3), np.zeros(elements.size))
    samples = field.solid.geometry.locator.interpolate(places, field.solid.stress).reshape(*elements.shape, 6)
    weights = _WEIGHTS * (elements >= 0)  # the line may cross a hole that the ladder stepped over
    membrane = divide(np.einsum("nk,nkc->nc", weights, samples), weights.sum(axis=1, keepdims=True))
    bending = -1.5 * np.einsum("nk,nkc->nc", weights * _FRACTIONS, samples - membrane[:, None])
    # Stress along the line itself, such as a pressure that fades through the wall, bends nothing.
    across = np.eye(3) - directions[:, :, None] * directions[:, None]
    return Section(membrane, tensors.turned(bending, across), lengths)


def _on_path(path: StressPath) -> Section:
    """A straight table is the section itself. Of a curved one, a notch's, only the stress at its end counts."""
    depths, shares = path.depths, path.stresses / path.stresses[0]
    last = int(np.argmax(shares <= 0)) or len(depths) - 1
    slope = (shares[last] - shares[last - 1]) / (depths[last] - depths[last - 1])
    drawn_back = shares[last] - slope * depths[last]
    thickness = min(depths[-1], -2 * drawn_back / slope) if shares[last] <= 0 else depths[-1]
    end = drawn_back + slope * thickness
    straightness = 1.0 if shares[last] <= 0 else np.interp(drawn_back, [_CURVED, _STRAIGHT], [0, 1])
    start = end + straightness * (np.clip(drawn_back, min(end, 1), max(end, 1)) - end)
    return Section(
        (start + end) / 2 * path.surface.tensor, (start - end) / 2 * path.surface.tensor, np.array([thickness])
    )


def section_of(leader: LocalStress, field: LocalStress, rows: Array, is_sideways: bool = False) -> Section:
    """One field's section at some points, along the lines of the leading load case.

    The line follows the normal. Beside a hole that line meets only the notch's stress, so `is_sideways` gives the
    line along the surface and across the stress, wherever the stress falls that way.
    """
    if isinstance(leader, CombinedStress):
        return section_of(leader.parts[0], field, rows, is_sideways)
    if isinstance(field, CombinedStress):
        parts = [section_of(leader, part, rows, is_sideways) for part in field.parts]
        membrane = field.sum([part.membrane for part in parts], rows)
        bending = field.sum([part.bending for part in parts], rows)
        return Section(membrane, bending, parts[0].thickness)
    if isinstance(leader, SurfaceStress) and isinstance(field, SurfaceStress):
        if leader.whole is not None and field.whole is not None:  # a piece holds only some of the wall
            leader, field = leader.whole, field.whole
        return _on_mesh(leader, field, rows, is_sideways)
    if isinstance(field, StressPath):
        return _on_path(field)
    membrane = field.surface.tensor[rows] * (not isinstance(field, SampledStress))
    return Section(membrane, 0 * membrane, np.full(len(rows), np.inf))


def share_behind_notch(stress: LocalStress, rows: Array) -> Array:
    """The share of the surface's stress that is left well behind a notch; one where no wall that thick lies there.

    Two samples tell this, at a small part of the cost of a section.
    """
    if not isinstance(stress, SurfaceStress):
        return np.ones(len(rows))
    points, locator = stress.points.take(rows), stress.solid.geometry.locator
    depths = divide(_BEHIND_NOTCH, np.maximum(stress.gradient[rows, None], 0))
    shares, near = np.ones(len(rows)), np.flatnonzero((depths[:, 0] > 0) & (depths[:, -1] < stress.solid.mesh.size))
    if len(near):
        found = locator.find(_targets(points.positions, points.directions, depths)[near].reshape(-1, 3), candidates=0)
        behind = locator.interpolate(found, stress.solid.stress).reshape(len(near), -1, 6)
        # Outside the part the stress is zero, and past a neutral axis it has the other sign.
        is_notch = (dot(behind, points.stress[near, None]) > 0).all(axis=1)
        left = divide(tensors.von_mises(behind).max(axis=1), stress.surface.von_mises[rows[near]], 1.0)
        shares[near] = np.where(is_notch, left, 1)
    return shares


def slope_along_surface(stress: LocalStress, rows: Array) -> Array:
    """By how much the stress normal to the surface changes per mm along it, as a vector."""
    normals = stress.normals[rows]
    if isinstance(stress, CombinedStress):
        return stress.sum([slope_along_surface(part, rows) for part in stress.parts], rows)
    if not isinstance(stress, SurfaceStress):
        return np.zeros_like(normals)
    slope = tensors.resolve(stress.points.stress_gradient[rows], normals[:, None])
    return slope - dot(slope, normals)[:, None] * normals


def representatives(stress: LocalStress, rows: Array, levels: Array, most: int) -> tuple[Array, Array]:
    """At most that many of the rows, from all levels of stress, and for each row the index of the nearest of them."""
    if isinstance(stress, CombinedStress):
        return representatives(stress.parts[0], rows, levels, most)
    if len(rows) <= most or not isinstance(stress, SurfaceStress):
        return rows, np.arange(len(rows))
    chosen = rows[np.argsort(-levels, kind="stable")[np.linspace(0, len(rows) - 1, most).astype(int)]]
    positions = stress.points.positions
    return chosen, cKDTree(positions[chosen]).query(positions[rows])[1]
