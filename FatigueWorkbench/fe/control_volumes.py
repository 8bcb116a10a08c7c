"""Integration over a small volume at a surface point, through whatever elements it cuts.

Samples are spread in polar coordinates about the point. Those behind a symmetry plane are mirrored into the
model and those outside the part are dropped, so the mean is over the material alone.
"""

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, divide, dot, norm
from . import sections, tensors
from .boundaries import Boundaries
from .derivatives import gradients
from .local_stress import Zone
from .locate import Location
from .notch_shape import NotchGauge, fold
from .recovery import Recovery
from .solid import Solid
from .surface_points import SurfacePoints

_SAMPLES = 1220  # twice a Fibonacci number; at a notch's root the mean energy is then within about 1 %


@dataclass(frozen=True, eq=False)
class VolumeSamples:
    stresses: Array  # (points, samples, 6)
    weights: Array
    depths: Array  # below the surface
    is_cut: Array  # much of the volume lies outside the part
    notch: tuple[Array, Array]  # radius and opening angle


def _lattice(count: int) -> Array:
    """Evenly spread points of the unit cube, in pairs that a half turn about the normal swaps.

    The energy jumps between elements and at the flanks, where a Gauss grid of the same size does worse.
    """
    index = np.arange(count // 2) + 0.5
    half = np.array([index / len(index), index * (5**0.5 - 1) / 2 % 1, index * 2**0.5 % 1])
    return np.hstack([half, [half[0], 1 - half[1], 1 - half[2]]])


def set_back(radius: Array, opening_angle: Array) -> Array:
    """r₀ = ρ(π − 2α)/(2π − 2α): how far behind a blunt root the crescent's centre lies."""
    return np.where(np.isfinite(radius), radius, 0) * (np.pi - opening_angle) / (2 * np.pi - opening_angle)


class ControlVolumes:
    def __init__(self, solid: Solid, boundaries: Boundaries, gauge: NotchGauge, recovery: Recovery) -> None:
        self.solid, self.boundaries, self.gauge, self.recovery = solid, boundaries, gauge, recovery

    def uses_displacements(self, element: int) -> bool:
        material = self.solid.mesh.materials[element]
        return not self.solid.has_yielded and self.recovery.elasticity(material) is not None

    def sample(self, points: SurfacePoints, leading_axes: Array, zone: Zone) -> VolumeSamples:
        geometry, shape = self.solid.geometry, self.gauge.measure(points)
        opening = self.gauge.opening_angles(points, shape)
        if zone.opening_angle is not None:
            opening = np.where(points.is_sharp, opening, zone.opening_angle)
        across = np.where(norm(shape.across)[:, None] > 0, shape.across, leading_axes)
        local, weights = self._grid(zone, shape.radius, opening)
        frame = np.stack([points.normals, across, np.cross(points.normals, across)], axis=1)
        positions = points.positions[:, None] + local @ frame
        if geometry.is_flat:
            positions[..., 2] = geometry.section_height
        if geometry.section == sections.AXISYMMETRIC and zone.shape == "sector":
            weights = weights * np.abs(positions[..., 0])

        folded, reflections = fold(positions, self.boundaries)
        found = geometry.locator.find(folded.reshape(-1, 3), candidates=0)
        missed = np.flatnonzero(found.elements < 0)
        # A walk that starts on the far flank of a narrow notch ends at that flank; one from the root does not.
        again = geometry.locator.find(folded.reshape(-1, 3)[missed], points.elements[missed // local.shape[1]], 0)
        for name, values in vars(again).items():
            getattr(found, name)[missed] = values
        stresses = self._stresses(found, folded.reshape(-1, 3)).reshape(*weights.shape, 6)
        for normal, flipped in reversed(reflections):
            mirror = np.eye(3) - 2 * np.outer(normal, normal)
            stresses[flipped] = tensors.symmetric_part(mirror @ tensors.to_matrix(stresses[flipped]) @ mirror)

        inside = ((found.elements >= 0) & (found.overshoot < 2e-3)).reshape(weights.shape)
        ahead = weights * (local[..., 0] > np.abs(local[..., 1]))
        is_cut = dot(ahead, inside) < 0.45 * ahead.sum(axis=1)
        weights = weights * inside
        is_empty = ~weights.any(axis=1)
        stresses[is_empty], weights[is_empty] = points.stress[is_empty, None], 1
        centre = np.minimum(shape.radius, 1e6 * zone.size)[:, None]
        depths = np.hypot(local[..., 0] + centre, local[..., 1]) - centre
        weights = weights / weights.sum(axis=1, keepdims=True)
        return VolumeSamples(stresses, weights, np.maximum(depths, 0), is_cut, (shape.radius, opening))

    def _grid(self, zone: Zone, radius: Array, opening: Array) -> tuple[Array, Array]:
        """Coordinates (points, samples, 3) into the part, across the notch and along it, with weights."""
        root, turn, along = _lattice(_SAMPLES)
        if zone.shape == "area":
            along = np.full(len(along), 0.5)
        half_angle, offset = np.full((len(radius), 1), np.pi / 2), np.zeros((len(radius), 1))
        size, along = np.full(len(along), zone.size), zone.size * (2 * along - 1)
        if zone.shape == "volume":
            size = np.sqrt(zone.size**2 - along**2)
        if zone.shape == "sector":
            offset = set_back(radius, opening)[:, None]
            chord = np.sqrt(zone.size**2 + 2 * zone.size * offset[:, 0])
            # From the root to where the crescent's two circles meet.
            chord /= np.sqrt(1 - (np.pi - opening) / (2 * np.pi - opening))
            wrap = np.arcsin(np.minimum(divide(chord, 2 * radius, 1.0), 1))
            half_angle = np.minimum(np.pi / 2 + wrap, np.pi - opening / 2)[:, None]
        angle = half_angle * (2 * turn - 1)
        reach = np.sqrt((size + offset) ** 2 - (offset * np.sin(angle)) ** 2) - offset * np.cos(angle)
        # A ray that points backwards first crosses the hollow of a blunt notch.
        start = np.minimum(np.where(np.isfinite(radius), radius, 0)[:, None] * np.maximum(-2 * np.cos(angle), 0), reach)
        distance = start + (reach - start) * root  # crowded towards a singular tip
        local = np.stack([distance * np.cos(angle), distance * np.sin(angle), along + 0 * angle], axis=-1)
        return local, (reach - start) * distance

    def _stresses(self, found: Location, positions: Array) -> Array:
        """From the displacements where Hooke's law holds: averaged nodal stresses blunt a sharp notch."""
        solid, mesh = self.solid, self.solid.mesh
        stresses = np.zeros((len(positions), 6))
        materials = np.where(found.elements >= 0, mesh.materials[found.elements], -1)
        for material in np.unique(materials[found.elements >= 0]):
            own = Location(np.where(materials == material, found.elements, -1), found.natural, found.overshoot)
            elasticity = None if solid.has_yielded else self.recovery.elasticity(material)
            if elasticity is None or solid.displacement is None:
                stresses += solid.geometry.locator.interpolate(own, solid.stress)
                continue
            for element, rows, connectivity in mesh.split(own.elements):
                moves = solid.displacement[connectivity]
                strain = tensors.symmetric_part(
                    gradients(element, mesh.points[connectivity], moves, own.natural[rows])[0]
                )
                if solid.geometry.section == sections.AXISYMMETRIC:
                    strain[:, 2] = divide(dot(element.shape(own.natural[rows]), moves[..., 0]), positions[rows, 0])
                stresses[rows] = elasticity.stress(strain, solid.geometry.section)
        return stresses
