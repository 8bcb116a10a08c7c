"""Finding the element that holds a point, and interpolating there."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Array, invert_3x3
from .elements import TET4, Element
from .mesh import Mesh

# In element widths. A line along a flat or symmetry face must survive coordinates rounded to six digits.
SKIN_TOLERANCE = 0.02
_INSIDE = 1e-6
_MOST_STEPS = 200
_CANDIDATES = 24
_ONE_CALL = 20_000  # fewer trials than this cost less all at once than in turn
_MOST_ANSWERS, _MOST_KEPT = 200, 300_000  # the latter in points, of 72 bytes each


@dataclass(frozen=True, eq=False)
class Location:
    elements: Array  # -1 outside the mesh
    natural: Array
    overshoot: Array  # in element widths; positive for a point just outside the skin


def _solve(jacobians: Array, residuals: Array) -> Array:
    return np.einsum("nk,nkj->nj", residuals, invert_3x3(jacobians)[0])


def natural_coordinates(element: Element, points: Array, connectivity: Array, targets: Array) -> Array:
    """Inverts the element's map by Newton's method, where its straight-sided twin is near."""
    linear = element.linear
    corners = points.take(connectivity[:, : len(linear.nodes)], axis=0)
    at_centre = np.tensordot(corners, linear.map_at_centre, (1, 1)).transpose(0, 2, 1)
    centres = at_centre[:, 0]
    natural = linear.centre + _solve(at_centre[:, 1:], targets - centres)
    if element is TET4:
        return natural
    rows = np.flatnonzero(element.overshoot(natural).max(axis=1) < (0.35 if linear is TET4 else 1.0))
    if not len(rows):
        return natural
    estimate, coordinates = natural.take(rows, axis=0), points.take(connectivity.take(rows, axis=0), axis=0)
    extent = np.abs(corners[rows, 2] - centres[rows]).sum(axis=1)
    for _ in range(12):
        residuals = targets[rows] - np.einsum("nk,nkj->nj", element.shape(estimate), coordinates)
        going = np.abs(residuals).sum(axis=1) > 1e-6 * extent
        natural[rows[~going]] = estimate[~going]
        rows, estimate, coordinates, extent = rows[going], estimate[going], coordinates[going], extent[going]
        if not len(rows):
            return natural
        step = _solve(element.derivatives(estimate) @ coordinates, residuals[going])
        estimate = (estimate + step.clip(-0.5, 0.5)).clip(-1, 2)
    # Where Newton's method found nothing the point is outside; keep the direction and push it out.
    worst = element.overshoot(natural[rows]).max(axis=1)
    natural[rows[worst < 0.1]] = element.centre + 10 * (natural[rows[worst < 0.1]] - element.centre) - 1
    return natural


class Locator:
    """Walks from a nearby element towards each point, all points at once."""

    def __init__(self, mesh: Mesh, neighbours: Array) -> None:
        self.mesh = mesh
        self._neighbours = neighbours
        self._recent: dict[tuple[bytes, bytes, int], Location] = {}

    @cached_property
    def tree(self) -> cKDTree:
        return cKDTree(self.mesh.centres, balanced_tree=False, compact_nodes=False)

    @cached_property
    def _reach(self) -> float:
        """No point of an element lies farther from its centre, however it is curved."""
        return 2 * float(self.mesh.radii.max())

    def _test(self, elements: Array, targets: Array) -> tuple[Array, Array]:
        natural, overshoot = np.zeros((len(targets), 3)), np.full((len(targets), 6), -np.inf)
        for element, rows, connectivity in self.mesh.split(elements):
            natural[rows] = natural_coordinates(element, self.mesh.points, connectivity, targets.take(rows, axis=0))
            overshoot[rows, : len(element.faces)] = element.overshoot(natural[rows])
        return natural, overshoot

    def find(self, targets: Array, start: Array | None = None, candidates: int = _CANDIDATES) -> Location:
        """Where a walk fails, that many elements round the point are tried.

        Each check, load case and trial treatment asks for the same lines, so the last answers are kept.
        """
        if len(targets) > _MOST_KEPT // 10:
            return self._find(targets, start, candidates)
        key = targets.tobytes(), b"" if start is None else start.tobytes(), candidates
        found = self._recent.pop(key) if key in self._recent else self._find(targets, start, candidates)
        self._recent[key] = found
        while (
            len(self._recent) > _MOST_ANSWERS or sum(len(each.elements) for each in self._recent.values()) > _MOST_KEPT
        ):
            del self._recent[next(iter(self._recent))]
        return Location(found.elements.copy(), found.natural.copy(), found.overshoot.copy())

    def _find(self, targets: Array, start: Array | None, candidates: int) -> Location:
        current = self.tree.query(targets, distance_upper_bound=self._reach)[1] if start is None else start
        least = np.full(len(targets), SKIN_TOLERANCE)
        found = Location(np.full(len(targets), -1), np.zeros((len(targets), 3)), least)

        def keep_best(rows: Array, elements: Array) -> Array:
            natural, overshoot = self._test(elements, targets.take(rows, axis=0))
            worst = overshoot.max(axis=1)
            better = worst < least[rows]
            least[rows[better]] = worst[better]
            found.elements[rows[better]], found.natural[rows[better]] = elements[better], natural[better]
            return overshoot

        is_near = current < len(self.mesh.materials)
        rows, previous, current = np.flatnonzero(is_near), np.full(is_near.sum(), -1), current[is_near]
        for step in range(_MOST_STEPS):
            overshoot = keep_best(rows, current)
            behind = self._neighbours.take(current, axis=0)
            overshoot[(behind < 0) | (behind == previous[:, None])] = -np.inf
            going = overshoot.max(axis=1) > _INSIDE
            following = behind[np.arange(len(rows)), overshoot.argmax(axis=1)]
            if step > 12:  # those that circle an edge on the skin
                going &= (found.elements[rows] < 0) & (step < 40 or start is not None)
            rows, previous, current = rows[going], current[going], following[going]
            if not len(rows):
                break

        # A walk ends early at a concave surface, at another body, or among strongly curved elements.
        rows = np.flatnonzero((found.elements < 0) & is_near)
        if len(rows) and candidates:
            count = min(candidates, len(self.mesh.centres))
            nearest = self.tree.query(targets[rows], k=list(range(1, count + 1)))[1]
            if nearest.size < _ONE_CALL:
                overshoot = self._test(nearest.ravel(), np.repeat(targets[rows], count, axis=0))[1].max(axis=1)
                nearest = np.take_along_axis(nearest, overshoot.reshape(-1, count).argmin(axis=1)[:, None], axis=1)
            for trial in nearest.T:
                going = least[rows] > _INSIDE
                keep_best(rows[going], trial[going])
        return found

    def interpolate(self, location: Location, nodal: Array) -> Array:
        """Nodal values at located points; zero outside the mesh."""
        values = np.zeros((len(location.elements), nodal.shape[1]))
        for element, rows, connectivity in self.mesh.split(location.elements):
            values[rows] = np.einsum(
                "nk,nkc->nc", element.shape(location.natural[rows]), nodal.take(connectivity, axis=0)
            )
        return values
