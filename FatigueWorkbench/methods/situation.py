"""All that a method is given: stress, load, material and surface, with no mesh and no file."""

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ..arrays import Array, divide, dot, norm, unit
from ..errors import NotApplicable
from ..fe import tensors
from ..fe.local_stress import SURFACE, LocalStress, Reading, Zone
from ..fe.stress.section import slope_along_surface
from ..fe.surface.boundaries import Boundaries
from ..fe.surface.notch_shape import NotchGauge
from ..life.curves import survival_factor
from ..life.spectrum import Spectrum
from ..life.turns import Turns
from ..materials.properties import MEDIAN, Properties
from ..peening.treatment import SurfaceState


@dataclass(frozen=True, eq=False)
class Loading:
    """Factors on the load cases over one pass. Without a spectrum, the cases are not proportional."""

    spectrum: Spectrum | None
    history: Array | None  # (instants, cases); a block spectrum has none
    is_one_cycle: bool = True
    temperature: float = 20.0
    miner_rule: str = "haibach"
    damage_sum: float = 0.3
    required_life: float | None = None  # cycles, or passes
    survival_probability: float | None = None
    _classes: dict[bool, Spectrum] = field(default_factory=dict)
    turns: Turns | None = None

    def classed(self, is_quick: bool) -> Spectrum:
        if self.spectrum is None:
            raise NotApplicable(
                "It holds for proportional loads only, and these load cases turn the principal directions. Use the "
                "method 'findley'."
            )
        if is_quick not in self._classes:
            self._classes[is_quick] = self.spectrum.classed(8, 2) if is_quick else self.spectrum.classed(64, 8)
        return self._classes[is_quick]


@dataclass(frozen=True, eq=False)
class Fields:
    """The stresses at some surface points."""

    cases: tuple[LocalStress, ...]  # each for a load factor of one
    offset: LocalStress | None = None  # the mean of a cycle between two steps, which grows with the load
    preload: LocalStress | None = None  # which does not
    is_quick: bool = False  # a pass that only has to find the hot spots
    boundaries: Boundaries | None = None  # of the whole part, where there is a mesh

    @property
    def every(self) -> list[LocalStress]:
        return [*self.cases, *(other for other in (self.offset, self.preload) if other is not None)]

    @cached_property
    def without_preload(self) -> "Fields":
        return self if self.preload is None else replace(self, preload=None)

    @cached_property
    def surface(self) -> Reading:
        """The first case at the surface. Under a traction, its two largest principal stresses need not lie in it."""
        stress = self.cases[0]
        reading, rows = stress.surface, np.flatnonzero(stress.is_loaded)
        if not len(rows):
            return reading
        values, vectors = np.linalg.eigh(tensors.to_matrix(reading.tensor[rows]))
        largest = np.argsort(-np.abs(values), axis=1, kind="stable")[:, :2]
        principal, axes = reading.principal.copy(), reading.axes.copy()
        principal[rows] = np.take_along_axis(values, largest, axis=1)
        axes[rows] = np.take_along_axis(vectors.transpose(0, 2, 1), largest[..., None], axis=1)
        return replace(reading, principal=principal, surface_axes=axes)


@dataclass(frozen=True, eq=False)
class Components:
    """Normal stresses (points, components) along the directions in which the load acts."""

    unit: Array  # for a load factor of one
    offset: Array
    preload: Array
    residual: Array

    @property
    def static(self) -> Array:
        return self.preload + self.residual


@dataclass(frozen=True, eq=False)
class Scope:
    """For a method that is too costly to run everywhere, or that follows a line."""

    is_own: Array  # of each point: its result will be used
    positions: Array  # of all the check's points, in the careful pass too
    gauge: NotchGauge | None = None
    is_welded: Array | bool = False  # of each point, for the static check: a weld or its heat has weakened it
    is_at_edge: Array | bool = False  # the same: on a sharp edge, or so near that its stress is the edge's


@dataclass(frozen=True, eq=False)
class Situation:
    fields: Fields
    loading: Loading
    material: Properties
    surface: SurfaceState
    relaxed_at: Array | None = None  # the multiple of the load under which residual stress has given way
    scope: Scope | None = None

    @property
    def stress(self) -> LocalStress:
        return self.fields.cases[0]

    @property
    def spectrum(self) -> Spectrum:
        return self.loading.classed(self.fields.is_quick)

    @property
    def survival_factor(self) -> float:
        probability = self.loading.survival_probability
        own = self.material.survival or MEDIAN
        if probability is None or probability == own:
            return 1.0
        scatter = self.material["scatter_index"]
        return survival_factor(probability, scatter) / survival_factor(own, scatter)

    @property
    def shear_share(self) -> Array:
        """Of the squared von Mises stress at the surface. Loads that turn count as shear."""
        first, second = self.stress.surface.principal.T
        shear = 3 * np.maximum(-first * second, 0)
        return np.ones(len(first)) if self.loading.spectrum is None else divide(shear, shear + (first + second) ** 2)

    def reading(self, zone: Zone) -> Reading:
        return self.fields.surface if zone == SURFACE else self.stress.read(zone)

    @property
    def gradients(self) -> Array:
        """The relative gradients of the principal stresses of `reading` at the surface."""
        stress, reading = self.stress, self.fields.surface
        if not stress.is_loaded.any():
            return stress.gradients
        gradients, rows = stress.gradients.copy(), np.flatnonzero(stress.is_loaded)
        in_depth = divide(-tensors.resolve(stress.slope[rows, None], reading.axes[rows]), reading.principal[rows])
        is_normal = dot(reading.axes[rows], stress.normals[rows, None]) ** 2 > 0.5
        gradients[rows] = np.where(is_normal, self.normal_gradient[rows, None], in_depth)
        return gradients

    @property
    def normal_gradient(self) -> Array:
        """Of the stress normal to a loaded face. Support comes from a fall across a stress, here along the face."""
        gradient, rows = np.zeros(len(self.stress)), np.flatnonzero(self.stress.is_loaded)
        gradient[rows] = divide(norm(slope_along_surface(self.stress, rows)), np.abs(self.stress.normal_stress[rows]))
        return gradient

    def residual_pair(self, reading: Reading, zone: Zone) -> Array:
        """The residual stress at 0° and 90°, averaged over the same zone as the load's."""
        profile = self.surface.profile
        if profile is None:
            return np.zeros((len(reading.depth), 2))
        if reading.samples is not None:
            depths, weights = reading.samples
            return np.einsum("nk,nkc->nc", weights, profile.at(depths))
        return profile.at(reading.depth) if zone.shape == "point" else profile.average(reading.depth)

    def zero_direction(self) -> tuple[Array, Array]:
        """The profile's 0° direction in the surface, and where the stated one is normal to it and so useless."""
        stated, normals = self.surface.treatment.direction, self.stress.normals
        leading = self.stress.surface.axes[:, 0]
        if stated is None:
            return leading, np.zeros(len(normals), dtype=bool)
        direction = unit(np.array(stated))
        projected = direction - (normals @ direction)[:, None] * normals
        is_lost = norm(projected) < 0.1
        return np.where(is_lost[:, None], leading, unit(projected)), is_lost

    def along_principals(self, pair: Array) -> Array:
        """From 0° and 90°, (points, ..., 2), to the principal directions of the load at the surface."""
        if self.surface.treatment.direction is None:
            return pair
        direction, is_lost = self.zero_direction()
        shape = (-1, *[1] * (pair.ndim - 1))
        share = (dot(direction, self.stress.surface.axes[:, 0]) ** 2).reshape(shape)
        return np.where(
            is_lost.reshape(shape), pair.max(axis=-1, keepdims=True), share * pair + (1 - share) * pair[..., ::-1]
        )

    def along_axes(self, pair: Array, reading: Reading) -> Array:
        """From 0° and 90° to the principal directions of a reading. Residual stress has no part normal to a surface."""
        pair, is_loaded = self.along_principals(pair), self.stress.is_loaded
        if self.surface.profile is None or not is_loaded.any():
            return pair
        shares = np.einsum("nij,nkj->nik", reading.axes_at(is_loaded), self.stress.surface.axes[is_loaded]) ** 2
        pair = pair.copy()
        pair[is_loaded] = np.einsum("nik,n...k->n...i", shares, pair[is_loaded])
        return pair

    def components(self, zone: Zone, reading: Reading | None = None) -> Components:
        """Along the principal directions of the zone's reading, or of the one given."""
        reading, fields = reading or self.reading(zone), self.fields
        offset = preload = np.zeros_like(reading.principal)
        if fields.offset is not None:
            own_mean = reading.principal * self.spectrum.largest[1]
            offset = steady_stress(fields.offset.read(zone).tensor[:, None], reading.axes, own_mean)
        if fields.preload is not None:
            preload = steady_stress(fields.preload.read(zone).tensor[:, None], reading.axes)
        residual = self.along_axes(self.residual_pair(reading, zone), reading)
        return self.relaxed(Components(reading.principal, offset, preload, residual))

    def extremes(self, parts: Components, multiple: Array | float = 1.0) -> tuple[Array, Array]:
        """The lowest and highest stress of load and preload, under a multiple of the load."""
        ends = [parts.unit * factor + parts.offset for factor in (self.spectrum.lowest, self.spectrum.highest)]
        multiple = np.reshape(multiple, (-1, 1))
        return multiple * np.minimum(*ends) + parts.preload, multiple * np.maximum(*ends) + parts.preload

    def relaxed(self, parts: Components) -> Components:
        """Residual stress gives way until the sum is within yield. Yielding never creates compression here."""
        if self.relaxed_at is None or self.surface.profile is None or self.surface.treatment.measured_after_cycling:
            return parts
        strength = self.material["yield_strength"]
        lowest, highest = self.extremes(parts, self.relaxed_at)
        bounds = np.minimum(-strength - lowest, 0), np.maximum(strength - highest, 0)
        return Components(parts.unit, parts.offset, parts.preload, np.clip(parts.residual, *bounds))


def steady_stress(tensor: Array, axes: Array, own_mean: Array | float = 0.0) -> Array:
    """The steady normal stress along the axes, raised for the steady shear on their planes.

    With the cycle's own mean it makes FKM's equivalent mean stress, √(σ_m² + 3τ_m²). Compression keeps its sign.
    """
    traction = tensors.traction(tensor, axes)
    normal = dot(traction, axes)
    squared_shear, mean = np.maximum(dot(traction, traction) - normal**2, 0), normal + own_mean
    return normal + np.sqrt(mean**2 + 3 * squared_shear) - np.abs(mean)


def shear_excess(reading: Reading) -> Array:
    """Von Mises over the largest principal stress where shear makes it the larger, else one; (points, 1)."""
    return np.maximum(divide(reading.von_mises, np.abs(reading.principal).max(axis=1)), 1)[:, None]
