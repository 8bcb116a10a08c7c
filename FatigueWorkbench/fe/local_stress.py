"""What a method may ask about the stress at and below surface points, whatever its source."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from ..arrays import Array, divide
from . import tensors


@dataclass(frozen=True)
class Zone:
    """Where the stress is read: at a depth, along a line that long, or within that radius.

    An area is a half disc, a volume a half ball, a sector Lazzarin's control volume.
    """

    shape: Literal["point", "line", "area", "volume", "sector"] = "point"
    size: float = 0.0
    opening_angle: float | None = None  # of a blunt notch, in radians, where it is not to be measured
    keeps_to_its_side: bool = False  # of a neutral axis; the zone is then made smaller where one is near

    @property
    def is_line(self) -> bool:
        return self.shape in ("point", "line")


SURFACE = Zone()
# The share of the way to a neutral axis that a line may take, and a point, which stands for a line four times as long.
# The support is then at most 4/3, about what FKM gives a thin section in bending.
_TOWARDS_NEUTRAL_AXIS = {"line": 0.5, "point": 0.25}
_AXIS_SAMPLES = np.linspace(0, 1, 9)


def energy_terms(stresses: Array) -> Array:
    """σ:σ and the squared trace, in a last axis of two."""
    return np.stack([tensors.magnitude(stresses) ** 2, tensors.trace(stresses) ** 2], axis=-1)


@dataclass(frozen=True, eq=False)
class Reading:
    """The stress in one zone of every point. The tensor is averaged first and reduced afterwards."""

    tensor: Array
    principal: Array  # (points, 2): the one that leads at the surface, then the larger of the others
    von_mises: Array  # averaged after reducing, as Sines's criterion asks
    depth: Array  # how deep the zone reaches, which is less than its size where it is cut
    is_cut: Array
    surface_axes: Array | None = None
    ranks: Array | None = None  # of the two among all three principal values, the highest first
    samples: tuple[Array, Array] | None = None  # depths and weights of a disc or ball
    squares: Array | None = None  # (points, 2): the means of σ:σ and of the squared trace
    notch: tuple[Array, Array] | None = None  # radius and opening angle that shaped a sector
    is_shortened: Array | bool = False  # by a neutral axis

    def energy_density(self, youngs_modulus: float, poissons_ratio: float) -> Array:
        """The mean strain energy density in MJ/m³, which equals MPa."""
        squares = energy_terms(self.tensor) if self.squares is None else self.squares
        return squares @ np.array([1 + poissons_ratio, -poissons_ratio]) / (2 * youngs_modulus)

    @cached_property
    def axes(self) -> Array:
        """The directions (points, 2, 3) of the two principal values."""
        return self.axes_at(slice(None))

    def axes_at(self, rows: Array | slice) -> Array:
        if self.surface_axes is not None:
            return self.surface_axes[rows]
        assert self.ranks is not None
        highest_first = np.linalg.eigh(tensors.to_matrix(self.tensor[rows]))[1].transpose(0, 2, 1)[:, ::-1]
        return np.take_along_axis(highest_first, self.ranks[rows][..., None], axis=1)


class LocalStress(ABC):
    """Stress for the solved load at any number of surface points."""

    def __init__(self, tensor: Array, slope: Array, normals: Array, is_loaded: Array | None = None) -> None:
        """`slope` is the tensor's change per mm of depth."""
        self.normals = normals
        self.slope = slope
        # Elsewhere any traction in `tensor` is the mesh's noise.
        self.is_loaded = np.zeros(len(tensor), dtype=bool) if is_loaded is None else is_loaded
        self.normal_stress = tensors.resolve(tensor, normals) * self.is_loaded
        principal, axes = tensors.surface_principals(tensor, normals)
        nothing = np.zeros(len(tensor))
        self.surface = Reading(tensor, principal, tensors.von_mises(tensor), nothing, nothing > 0, axes)
        self._readings = {SURFACE: self.surface}

    def __len__(self) -> int:
        return len(self.normals)

    @cached_property
    def fall(self) -> Array:
        """By how much each principal stress at the surface falls per mm of depth, (points, 2)."""
        return -tensors.resolve(self.slope[:, None], self.surface.axes)

    @cached_property
    def gradients(self) -> Array:
        """The relative gradient of each principal stress, in 1/mm."""
        principal = self.surface.principal
        is_stressed = np.abs(principal) > 1e-9 * np.abs(principal[:, :1])
        return np.where(is_stressed, self.fall / np.where(is_stressed, principal, 1), 0)

    @cached_property
    def peak_axis(self) -> Array:
        """That of the principal stress of the largest magnitude. Only under a load can it leave the surface."""
        axes, rows = tensors.pick(self.surface.axes, tensors.governing(self.surface.principal)), self.is_loaded
        values, vectors = np.linalg.eigh(tensors.to_matrix(self.surface.tensor[rows]))
        axes[rows] = tensors.pick(vectors.transpose(0, 2, 1), tensors.governing(values))
        return axes

    @cached_property
    def peak(self) -> Array:
        """That stress, with its sign."""
        return tensors.resolve(self.surface.tensor, self.peak_axis)

    @cached_property
    def gradient(self) -> Array:
        return divide(-tensors.resolve(self.slope, self.peak_axis), self.peak)

    def read(self, zone: Zone) -> Reading:
        if zone not in self._readings:
            for old in list(self._readings)[1:-30]:  # a sweep over L must not fill the memory
                del self._readings[old]
            self._readings[zone] = self._read(zone)
        return self._readings[zone]

    def _reading(
        self, stresses: Array, weights: Array, depth: Array, is_cut: Array, sample_depths: Array | None = None
    ) -> Reading:
        """From stresses (points, samples, 6) and weights that sum to one."""
        weights = np.broadcast_to(weights, stresses.shape[:2])

        def mean(values: Array) -> Array:
            return np.einsum("nk,nk...->n...", weights, values)

        tensor = mean(stresses)
        # Taylor's radii for the area and the volume hold for the principal stress taken point by point.
        is_line = sample_depths is None
        extremes = tensors.extreme_principals(tensor) if is_line else mean(tensors.extreme_principals(stresses))
        values = np.stack([extremes[:, 0], tensors.trace(tensor) - extremes.sum(axis=1), extremes[:, 1]], axis=1)
        first = np.where(self.surface.principal[:, 0] < 0, 2, 0)
        second = np.where(np.abs(values[:, 1]) > np.abs(tensors.pick(values, 2 - first)), 1, 2 - first)
        ranks = np.stack([first, second], axis=1)
        principal = np.take_along_axis(values, ranks, axis=1)
        samples = None if sample_depths is None else (sample_depths, weights)
        von_mises, squares = mean(tensors.von_mises(stresses)), mean(energy_terms(stresses))
        return Reading(tensor, principal, von_mises, depth, is_cut, ranks=ranks, samples=samples, squares=squares)

    def neutral_axis(self, within: float) -> Array:
        """The depth at which the leading stress changes its sign; infinite where it does not within that."""
        depths, rows = np.full(len(self), np.inf), np.flatnonzero(2 * self.gradient * within > 1)
        if len(rows):
            stresses, inside = self._below_some(rows, within * _AXIS_SAMPLES)
            shares = tensors.resolve(stresses, self.peak_axis[rows, None]) / self.peak[rows, None]
            after = ((shares < 0) & inside).argmax(axis=1)
            high, low = tensors.pick(shares, after - 1), tensors.pick(shares, after)
            crossing = within * _AXIS_SAMPLES[1] * (after - 1 + divide(high, high - low))
            depths[rows] = np.where(after > 0, crossing, np.inf)
        return depths

    def _line_depths(self, zone: Zone) -> Array:
        share = _TOWARDS_NEUTRAL_AXIS[zone.shape]
        farthest = share * self.neutral_axis(zone.size / share) if zone.keeps_to_its_side else np.inf
        return np.minimum(np.full(len(self), zone.size), farthest)

    def _below_some(self, rows: Array, depths: Array) -> tuple[Array, Array]:
        stresses, inside = self.below(depths)
        return stresses[rows], inside[rows]

    @abstractmethod
    def _read(self, zone: Zone) -> Reading: ...

    @abstractmethod
    def below(self, depths: Array) -> tuple[Array, Array]:
        """Tensors (points, depths, 6) along the normal, and which of them lie in the material."""
