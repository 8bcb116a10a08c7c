"""The stress below surface points of a solved mesh."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from ...arrays import Array, divide, dot
from ...errors import NotApplicable
from .. import tensors
from ..fitting.recovery import Fits
from ..local_stress import LocalStress, Reading, Zone
from ..solution.solid import Solid
from ..surface.surface_points import SurfacePoints
from ..volumes.control_volumes import ControlVolumes
from .edge_field import EdgeField

_COARSE_SAMPLES, _FINE_SAMPLES = 3, 20
_BISECTIONS = 7
# The quick pass takes the stress as straight along a line over this share of its element, where it changes by less
# than this share of itself, or of the highest stress.
_WITHIN_ELEMENT, _OF_OWN, _OF_HIGHEST = 0.3, 0.02, 0.004
# Line lengths that give about the same mean stress at a crack.
_LINE_FOR_RADIUS = {"area": 1.5, "volume": 1.3, "sector": 1.5}
UNRESOLVED = (2.0, 4.0)  # element sizes over a volume's radius, between which Williams's field takes over at an edge


def graded_rule(count: int) -> tuple[Array, Array]:
    """Gauss points on 0..1, crowded towards the surface so that a notch's steep start integrates well."""
    abscissae, weights = np.polynomial.legendre.leggauss(count)
    roots = (abscissae + 1) / 2
    return roots**2, weights * roots


class SurfaceStress(LocalStress):
    """Without `fits` this is the quick pass over interpolated nodal stresses; with them, the careful one."""

    def __init__(
        self,
        solid: Solid,
        points: SurfacePoints,
        fits: Fits | None = None,
        volumes: ControlVolumes | None = None,
        whole: "SurfaceStress | None" = None,
    ) -> None:
        """For a piece, `whole` has the coarse stress at the nearest points, which goes on beyond the cut."""
        self.solid, self.points, self.fits, self._volumes, self.whole = solid, points, fits, volumes, whole
        tensor, slope = points.stress, np.einsum("na,nac->nc", points.directions, points.stress_gradient)
        if fits is not None:
            tensor, slope = fits.at_surface(tensor, slope)
        super().__init__(tensor, slope, points.normals, points.is_loaded & ~points.is_sharp)

    @property
    def of_whole_part(self) -> "SurfaceStress":
        return self if self.whole is None else self.whole

    def take(self, rows: Array) -> "SurfaceStress":
        whole = None if self.whole is None else self.whole.take(rows)
        fits = self.fits and self.fits.take(rows)
        return SurfaceStress(self.solid, self.points.take(rows), fits, self._volumes, whole)

    def _continue_in_whole(self, targets: Array, stresses: Array, inside: Array) -> None:
        """A line that leaves a piece where the part goes on has passed the cut."""
        assert self.whole is not None
        solid = self.whole.solid
        is_beyond = ~inside
        if is_beyond.any():
            found = solid.geometry.locator.find(targets[is_beyond], candidates=0)
            stresses[is_beyond] = solid.geometry.locator.interpolate(found, solid.stress)
            inside[is_beyond] = found.elements >= 0

    def _sample(self, rows: Array, depths: Array, along_normal: bool = False) -> tuple[Array, Array]:
        """Tensors at rising depths (rows, samples), and which lie before the line first leaves the part."""
        locator, points = self.solid.geometry.locator, self.points
        origins, directions = (points.positions[rows], (points.normals if along_normal else points.directions)[rows])
        stresses, inside = np.zeros((*depths.shape, 6)), np.zeros(depths.shape, dtype=bool)
        going, elements = np.arange(len(rows)), points.elements[rows]
        # Many points follow their lines from one depth to the next; a few take all depths at once.
        width = depths.shape[1] if depths.size < 10_000 else 1
        for start in range(0, depths.shape[1], width):
            columns = slice(start, start + width)
            targets = origins[going, None] + depths[going, columns, None] * directions[going, None]
            found = locator.find(targets.reshape(-1, 3), np.repeat(elements, width))
            stresses[going, columns] = locator.interpolate(found, self.solid.stress).reshape(len(going), width, 6)
            inside[going, columns] = (found.elements >= 0).reshape(len(going), width)
            last = found.elements[width - 1 :: width]
            going, elements = going[last >= 0], last[last >= 0]
        if self.whole is not None:
            self._continue_in_whole(origins[:, None] + depths[..., None] * directions[:, None], stresses, inside)
        if self.fits is not None:
            stresses = self.fits.take(rows).blend(depths, stresses, along_normal)
        sharp = np.flatnonzero(points.is_sharp[rows])
        if len(sharp):
            at_edge = points.take(rows[sharp])
            stresses[sharp] = EdgeField.at(at_edge).sharpened(at_edge.stress, depths[sharp], stresses[sharp])
        return stresses, np.logical_and.accumulate(inside, axis=1)

    def below(self, depths: Array) -> tuple[Array, Array]:
        depths = np.broadcast_to(depths, (len(self), np.shape(depths)[-1]))
        return self._sample(np.arange(len(self)), depths, along_normal=True)

    def _below_some(self, rows: Array, depths: Array) -> tuple[Array, Array]:
        return self._sample(rows, np.tile(depths, (len(rows), 1)))

    def _exit_depth(self, rows: Array, inner: Array, outer: Array) -> Array:
        for _ in range(_BISECTIONS):
            middle = (inner + outer) / 2
            inside = self._sample(rows, middle[:, None])[1][:, 0]
            inner, outer = np.where(inside, middle, inner), np.where(inside, outer, middle)
        return inner

    def _read(self, zone: Zone) -> Reading:
        if zone.is_line:
            return self._read_line(zone)
        if 2 * zone.size > self.solid.mesh.size:
            raise NotApplicable(
                f"The radius of {zone.size:.4g} mm is larger than the part, which measures {self.solid.mesh.size:.4g} "
                "mm. Check the radius and the result's units."
            )
        line = Zone("line", _LINE_FOR_RADIUS[zone.shape] * zone.size, None, zone.keeps_to_its_side)
        if self._volumes is None:  # the quick pass only has to find the hot spots
            return self.read(line)
        if zone.shape == "sector":
            return self._read_sector(zone, self._volumes)
        samples = self._volumes.sample(self.points, self.surface.axes[:, 0], zone)
        stresses, weights, depths, is_cut = samples.stresses, samples.weights, samples.depths, samples.is_cut
        # A disc or ball gives way to the line where a neutral axis is near, or the mesh does not resolve an edge.
        reach = self._line_depths(line)
        rows = np.flatnonzero((reach < line.size) | (self.points.edge_sizes > UNRESOLVED[0] * zone.size))
        if len(rows):
            fractions, shares = graded_rule(_FINE_SAMPLES)
            depths[rows, : len(shares)], weights[rows] = reach[rows, None] * fractions, 0
            stresses[rows, : len(shares)], inside = self._sample(rows, depths[rows, : len(shares)])
            weights[rows, : len(shares)], is_cut[rows] = shares, ~inside[:, -1]
        reading = self._reading(stresses, weights, zone.size * reach / line.size, is_cut, depths)
        return replace(reading, is_shortened=reach < line.size)

    def _read_sector(self, zone: Zone, volumes: ControlVolumes) -> Reading:
        means = volumes.sector(self.points, self.surface.axes[:, 0], zone)
        squares, share = means.squares, np.interp(self.points.edge_sizes / zone.size, UNRESOLVED, (0, 1))
        rows = np.flatnonzero(share)
        if len(rows):
            at_edge = self.points.take(rows)
            williams = EdgeField.at(at_edge).energy_stress(at_edge.stress, zone.size) ** 2
            squares[rows] += share[rows, None] * (williams[:, None] - squares[rows])
        is_cut = means.is_cut | (self.neutral_axis(zone.size) < zone.size)
        reading = self._reading(means.tensor[:, None], np.ones(1), np.full(len(self), zone.size), is_cut)
        return replace(reading, von_mises=means.von_mises, squares=squares, notch=means.notch)

    @cached_property
    def _straight_depth(self) -> Array:
        points, mesh, level = self.points, self.solid.mesh, tensors.magnitude(self.points.stress)
        heights = np.zeros(len(self))
        for element, rows, connectivity in mesh.split(points.elements):
            for corners in connectivity.T[: len(element.corners)]:
                height = dot(mesh.points[corners] - points.positions[rows], points.normals[rows])
                heights[rows] = np.maximum(heights[rows], height)
        change = np.maximum(_OF_OWN * level, _OF_HIGHEST * level.max(initial=0))
        depths = np.minimum(_WITHIN_ELEMENT * heights, divide(change, tensors.magnitude(self.slope), np.inf))
        return depths * ~(points.is_sharp | points.is_flank)

    def _along_lines(self, depths: Array) -> tuple[Array, Array]:
        """As `_sample`, for every point."""
        if self.fits is not None:
            return self._sample(np.arange(len(self)), depths)
        stresses = self.surface.tensor[:, None] + depths[..., None] * self.slope[:, None]
        inside, rows = np.ones(depths.shape, dtype=bool), np.flatnonzero(depths[:, -1] >= self._straight_depth)
        if len(rows):
            stresses[rows], inside[rows] = self._sample(rows, depths[rows])
        return stresses, inside

    def _read_line(self, zone: Zone) -> Reading:
        fractions, weights = graded_rule(_COARSE_SAMPLES if self.fits is None else _FINE_SAMPLES)
        if zone.shape == "point":
            fractions = fractions[:0] if self.fits is None else fractions
            weights = np.zeros(len(fractions))
        if zone.shape == "point" or self.fits is not None:
            fractions, weights = np.append(fractions, 1.0), np.append(weights, float(zone.shape == "point"))
        depth = self._line_depths(zone)
        is_shortened = depth < zone.size
        stresses, inside = self._along_lines(depth[:, None] * fractions)
        is_cut = ~inside[:, -1]
        rows = np.flatnonzero(is_cut)
        if len(rows):
            bounds, reached = np.append(0, fractions), inside[rows].sum(axis=1)
            depth[rows] = self._exit_depth(rows, depth[rows] * bounds[reached], depth[rows] * bounds[reached + 1])
            shorter, inside = self._sample(rows, depth[rows, None] * fractions)
            stresses[rows] = np.where(inside[..., None], shorter, self.surface.tensor[rows, None])
        return replace(self._reading(stresses, weights, depth, is_cut), is_shortened=is_shortened)
