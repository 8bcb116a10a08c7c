"""How each stretch of a notch compares with one that a piece has resolved, so that only the worst needs a piece.

A peak on a coarse mesh scatters by a tenth from node to node. The strain energy in a ball of a few elements does not,
and the true peak follows it as long as the part keeps its shape along the notch, as round a shaft. Where the shape
changes, as at a tapered rib, the energy says nothing, and a stretch is only passed over if its peak is clearly lower.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ...arrays import Array, divide, dot, norm
from .. import tensors
from ..meshes.derivatives import gradients
from ..meshes.skin import components
from ..model import Model
from ..stress.edge_field import EdgeField
from ..surface.notch_shape import NotchShape
from ..surface.walls import wall_thickness
from .driving import distortions

TOLERANCE = 0.02  # of the load: the scatter of that energy's root along a uniform notch
_SAME_PEAK, _LOWER_PEAK = 1.08, 0.87  # what the scatter of the evened peaks explains, and what it does not
_STRESSED = 0.4  # of the peak at the spot; a bent shaft's two sides are then two notches
_SAME_TENSION = 0.15  # of the peak; a steady load scatters it by half of that
_SAME_RADIUS, _SAME_ANGLE = 1.3, np.radians(8)
_IN_ELEMENTS, _IN_WALLS = 2.5, 1.5  # the radii of the two balls
_SAME_FILL = (0.08, 0.04)  # of the material in each; the small one scatters more
_ACROSS = 1.6  # radii: a little more than the chord of a fillet
_FLATTENING = 0.3  # of a nodal peak, at one element per radius
_EDGE_RADIUS = 0.2  # mm; any will do to compare the points of one edge
_SAMPLES_IN_REACH = 6
_MOST_POINTS, _MOST_LARGE_BALLS = 3000, 150


@dataclass(frozen=True, eq=False)
class NotchLine:
    """The points of one notch. The arrays have a row for each."""

    rows: Array  # among the model's points
    loads: Array  # (points, 2): the range and the peak of the strain round each
    fills: Array  # (points, 2): the volume of material in the small and the large ball
    peaks: Array  # of the notch's ridge there, evened along it
    flattening: Array  # the factor by which its elements may have lowered that
    positions: Array
    tangents: Array
    size: float  # of its elements
    radius: float

    def section(self, index: int) -> Array:
        """The points of the notch's cross-section through one of them."""
        offsets = self.positions - self.positions[index]
        is_level = np.abs(offsets @ self.tangents[index]) <= self.size / 2
        return is_level & (norm(offsets) <= _ACROSS * self.radius)

    def _has_same_shape(self, index: int) -> Array:
        """As some point of that one's cross-section."""
        misses = np.abs(self.fills[:, None] / self.fills[self.section(index)] - 1)
        return np.asarray((misses / _SAME_FILL).max(axis=2).min(axis=1) <= 1)

    def hardest(self, index: int, is_open: Array) -> Array:
        """Among the open points, the cross-section that is loaded most and has the same shape as that point's."""
        is_rival = self._has_same_shape(index) & is_open & (self.peaks * _SAME_PEAK >= self.peaks[index])
        return self.section(int(np.where(is_rival, self.loads.sum(axis=1), -1).argmax())) & is_open

    def shares(self, index: int) -> Array:
        """Each point's share of the stress at one point's cross-section, or zero where it may have more."""
        own = self.section(index)
        loads, peaks = divide(self.loads, self.loads[own].max(axis=0)).max(axis=1), self.peaks / self.peaks[own].max()
        is_alike = self._has_same_shape(index) & (loads <= 1 + TOLERANCE) & (peaks <= _SAME_PEAK)
        is_lower = peaks * np.maximum(self.flattening / self.flattening[own].mean(), 1) <= _LOWER_PEAK
        is_lower &= loads <= 1 / _LOWER_PEAK  # the peaks do not tell a range from a mean
        return np.select([own, is_alike, is_lower], [1.0, np.minimum(loads, 1), peaks])


def _like_points(model: Model, stresses: Array, peaks: Array, row: int, is_eligible: Array) -> Array:
    """The connected points of the same notch that reach as far into tension, which the energy does not tell."""
    points = model.points
    # The peak at a sharp edge tells as much of the elements' size.
    is_kin = points.is_sharp if points.is_sharp[row] else ~points.is_sharp & (peaks > _STRESSED * peaks[row])
    rows = np.union1d(np.flatnonzero(is_eligible & is_kin), [row])
    if points.is_sharp[row]:
        is_like = np.abs(points.notch_angle[rows] - points.notch_angle[row]) < _SAME_ANGLE
    else:
        radii = np.minimum(model.gauge.measure(points.take(rows)).radius, 1e30)
        is_like = np.abs(np.log(radii / radii[np.searchsorted(rows, row)])) < np.log(_SAME_RADIUS)
    tension = np.maximum(divide(tensors.extreme_principals(stresses[:, rows]).max(axis=(0, 2)), peaks[rows]), 0)
    is_member = np.zeros(len(points), dtype=bool)
    is_member[rows[is_like & (np.abs(tension - tension[np.searchsorted(rows, row)]) < _SAME_TENSION)]] = True
    links = model.links[is_member[model.links].all(axis=1)]
    groups = model.edge_numbers if points.is_sharp[row] else components(len(points), *links.T)
    rows = np.flatnonzero(is_member & (groups == groups[row]))
    return np.sort(rows[np.argsort(norm(points.positions[rows] - points.positions[row]))[:_MOST_POINTS]])


def _weights(model: Model, centres: Array, radius: float, places: Array, volumes: Array) -> sparse.csr_matrix:
    """Of the Gauss points in a ball round each centre. The part goes on behind its symmetry planes."""
    images = [centres]
    for normal, origin, _ in model.boundaries.mirrors:
        if np.abs((centres - origin) @ normal).min() < radius:
            images += [each - 2 * np.outer((each - origin) @ normal, normal) for each in images]
    near = cKDTree(np.vstack(images)).sparse_distance_matrix(cKDTree(places), radius, output_type="ndarray")
    entries = (1 - (near["v"] / radius) ** 2) ** 2 * volumes[near["j"]]
    return sparse.csr_matrix((entries, (near["i"] % len(centres), near["j"])), shape=(len(centres), len(places)))


def _elements_near(model: Model, positions: Array, radius: float) -> Array:
    mesh = model.solid.mesh
    return np.asarray(cKDTree(positions).query(mesh.centres)[0] < radius + mesh.radii)


def _loads(model: Model, rows: Array, moves: Array, instants: Array, radius: float) -> tuple[Array, Array]:
    """The root of the mean energy of the largest range and of the largest instant, and the volume that it is over."""
    mesh, positions = model.solid.mesh, model.points.positions[rows]
    is_near = _elements_near(model, positions, radius) & (
        mesh.materials == mesh.materials[model.points.elements[rows[0]]]
    )
    strains, volumes, places, _ = distortions(mesh, moves, np.flatnonzero(is_near))
    weights = _weights(model, positions, radius, places, volumes)
    fill = np.maximum(weights @ np.ones(len(places)), 1e-300)
    products = np.einsum("nic,njc->nij", strains * [1, 1, 1, 2, 2, 2], strains).reshape(len(places), -1)
    means = (weights @ products / fill[:, None]).reshape(len(rows), len(moves), -1)
    swings = (instants[:, None] - instants).reshape(-1, len(moves))
    return np.column_stack([np.sqrt(dot(each @ means, each[None]).max(axis=1)) for each in (swings, instants)]), fill


def _large_fill(model: Model, positions: Array, radius: float) -> Array:
    """At some of the positions, and at the others as at the nearest of them. Small elements count by their cells."""
    mesh, places, volumes = model.solid.mesh, [], []
    for element, _, nodes in mesh.split(np.flatnonzero(_elements_near(model, positions, radius))):
        (natural, weights), coordinates = element.quadrature, mesh.points[nodes]
        volumes.append((gradients(element, coordinates[:, None], coordinates[:, None], natural)[1] * weights).ravel())
        places.append((element.shape(natural) @ coordinates).reshape(-1, 3))
    cells = np.unique(np.floor(np.vstack(places) * 8 / radius), axis=0, return_inverse=True)[1].ravel()
    held = np.bincount(cells, np.concatenate(volumes))
    middles = np.column_stack([np.bincount(cells, np.concatenate(volumes) * axis) for axis in np.vstack(places).T])
    chosen = positions[:: 1 + len(positions) // _MOST_LARGE_BALLS]
    fills = _weights(model, chosen, radius, middles / held[:, None], held) @ np.ones(len(held))
    return np.maximum(fills[cKDTree(chosen).query(positions)[1]], 1e-300)


def _ridge(model: Model, rows: Array, shape: NotchShape, stresses: Array, peaks: Array, size: float) -> Array:
    """At an edge, the intensity of Williams's field; else the mean of the highest peaks near each point."""
    points = model.points.take(rows)
    if points.is_sharp.all():
        return np.max([EdgeField.at(points).energy_stress(each[rows], _EDGE_RADIUS) for each in stresses], axis=0)
    reach = max(min(float(np.median(shape.radius)), 3 * size), 1.2 * size)
    near = [np.sort(peaks[rows[each]]) for each in cKDTree(points.positions).query_ball_point(points.positions, reach)]
    return np.array([each[-1 - len(each) // 5 :].mean() for each in near])


def notch_line(
    model: Model, moves: Sequence[Array], instants: Array, stresses: Array, peaks: Array, row: int, is_eligible: Array
) -> NotchLine | None:
    """Through one point, or None where that is in no notch.

    `instants` has factors on the displacements `moves`; `stresses` has the points' tensors at those instants, and
    `peaks` the largest principal value among them.
    """
    point = model.points.take(np.array([row]))
    radius = float(model.gauge.measure(point).radius[0])
    if np.isinf(radius):
        return None
    rows = _like_points(model, stresses, peaks, row, is_eligible)
    points = model.points.take(rows)
    shape = model.gauge.measure(points)
    sizes = np.maximum(shape.element_size, shape.element_depth)
    size = float(np.average(sizes, weights=sizes**2 if radius else sizes))  # over its area, or its length
    loads, fill = _loads(model, rows, np.array(moves), instants, _IN_ELEMENTS * size)
    wall = float(wall_thickness(model.solid.geometry, model.boundaries, point.positions, point.normals)[0])
    fills = np.column_stack([fill, _large_fill(model, points.positions, max(_IN_WALLS * wall, _IN_ELEMENTS * size))])
    flattening = 1 + _FLATTENING * divide(shape.element_size, radius) ** 2
    ridge, tangents = _ridge(model, rows, shape, stresses, peaks, size), np.cross(points.normals, shape.across)
    return NotchLine(rows, loads, fills, ridge, flattening, points.positions, tangents, size, radius)


def along_edges(model: Model, is_on: Array, step: float) -> tuple[Array, Array]:
    """Positions at most that far apart on the links among some points of sharp edges, and the nearer point of each."""
    links, own = model.links[is_on[model.links].all(axis=1)], np.flatnonzero(is_on)
    links = links[model.edge_numbers[links[:, 0]] == model.edge_numbers[links[:, 1]]]
    ends = model.points.positions[links]
    shares = np.linspace(0, 1, 2 + int(norm(ends[:, 1] - ends[:, 0]).max(initial=0) / step))[1:-1]
    between = [ends[:, 0] + share * (ends[:, 1] - ends[:, 0]) for share in shares]
    return np.vstack([model.points.positions[own], *between]), np.concatenate(
        [own, *links.T[shares.round().astype(int)]]
    )


def nearest_on_edges(model: Model, is_on: Array, positions: Array, reach: float) -> Array:
    """For each position, the point at which it is nearest to those edges; −1 beyond that reach."""
    line, rows = along_edges(model, is_on, reach / _SAMPLES_IN_REACH)
    return np.append(rows, -1)[cKDTree(line).query(positions, distance_upper_bound=reach)[1]]
