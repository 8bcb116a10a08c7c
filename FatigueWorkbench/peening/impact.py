"""The stress that a stream of shot leaves in a thick, flat piece, in closed form.

Hertz's elastic impact gives the stress below a shot. Li and Yao (Mater. Sci. Eng. A147, 1991) turn it into plastic
strain, unload it, and spread it over the plane; the contact radii are Shen and Atluri's (CMC 4, 2006).
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import scipy

from ..arrays import Array
from .shots import Shot

NECKING_STRAIN = 0.1  # plastic; the usual uniform elongation, at which hardening has reached the tensile strength
_EFFICIENCY = 0.8  # Shen and Atluri's k: the share of the energy that is not lost to heat and waves
_CONSTRAINT = 3.0  # Tabor: the pressure in a dent over the flow stress
_STRONGEST = 0.48  # contact radii: the depth of Hertz's highest shear
_STATIONS = np.linspace(0, 1, 41) ** 2  # of the layer's depth, crowded where the stress peaks


@dataclass(frozen=True)
class Target:
    """The peened metal. It hardens linearly from the yield to the tensile strength, and no further."""

    youngs_modulus: float
    poissons_ratio: float
    yield_strength: float
    tensile_strength: float

    @property
    def confinement(self) -> float:
        """Full coverage over one dent; 3 is where the layer would yield."""
        return min((1 + self.poissons_ratio) / (1 - self.poissons_ratio), 3)

    @property
    def most_compression(self) -> float:
        """That the closed form gives: 0.62·R_m for steel."""
        return self.confinement * self.tensile_strength / 3

    def flow_stress(self, plastic_strain: Array) -> Array:
        return np.interp(plastic_strain, [0, NECKING_STRAIN], [self.yield_strength, self.tensile_strength])


@dataclass(frozen=True)
class Impact:
    shot: Shot
    speed: float  # m/s, normal to the surface
    target: Target

    @property
    def _dynamic_pressure(self) -> float:
        """ρV², in MPa."""
        return self.shot.density * (1000 * self.speed) ** 2

    @property
    def _contact_modulus(self) -> float:
        return 1 / sum((1 - body.poissons_ratio**2) / body.youngs_modulus for body in (self.shot, self.target))

    @property
    def elastic_radius(self) -> float:
        """a_e = R·(5π·k·ρV²/(4E*))^(1/5)."""
        return self.shot.radius * (5 * np.pi * _EFFICIENCY * self._dynamic_pressure / 4 / self._contact_modulus) ** 0.2

    def _dent_radius(self, flow_stress: float) -> float:
        """a = 2R·(ρV²/(18σ))^(1/4), where the kinetic energy is spent against Tabor's pressure."""
        return 2 * self.shot.radius * (self._dynamic_pressure / (6 * _CONSTRAINT * flow_stress)) ** 0.25

    @property
    def dent_radius(self) -> float:
        """Against the mean of yield and tensile strength, as the metal hardens while it is dented."""
        return self._dent_radius((self.target.yield_strength + self.target.tensile_strength) / 2)

    @property
    def contact_radius(self) -> float:
        """When the shot stops. On a hard metal that is Hertz's."""
        return max(self.dent_radius, self.elastic_radius)

    @property
    def dent_depth(self) -> float:
        """a²/2R, which is Al-Hassani's depth."""
        return self.dent_radius**2 / self.shot.diameter

    def elastic_stress(self, depths: Array | float) -> Array:
        """Von Mises on the axis, σ_r − σ_z, if the target stayed elastic."""
        below = np.asarray(depths) / self.elastic_radius
        pressure = 2 * self._contact_modulus * self.elastic_radius / (np.pi * self.shot.radius)
        radial = (1 + self.target.poissons_ratio) * (1 - below * np.arctan2(1, below))
        return pressure * (1.5 / (1 + below**2) - radial)

    @property
    def plastic_depth(self) -> float:
        """Zero where the metal does not yield."""

        def excess(depth: float) -> float:
            return float(self.elastic_stress(depth)) - self.target.yield_strength

        strongest = _STRONGEST * self.elastic_radius
        return scipy.optimize.brentq(excess, strongest, 1000 * strongest) if excess(strongest) > 0 else 0.0

    def plastic_strain(self, depths: Array) -> Array:
        """The elastic strain beyond yield, on loading and again on unloading, scaled by a_p/a_e."""
        target, elastic = self.target, self.elastic_stress(depths)
        scale = self._dent_radius(target.yield_strength) / self.elastic_radius / target.youngs_modulus
        loading = scale * np.maximum(elastic - target.yield_strength, 0)
        return loading + scale * np.maximum(elastic - 2 * target.flow_stress(loading), 0)


def induced_stress(passes: Sequence[tuple[Impact, float]]) -> tuple[Array, Array]:
    """Depths, and the equal biaxial stress there, after each impact has covered the surface so many times.

    The plastic strain of all passes adds up and hardens the metal. The strongest pass at a depth sets how far it
    springs back: by a third of elastic minus flow stress, and at most of the flow stress, at which it yields back.
    """
    target = passes[0][0].target
    depths = max(impact.plastic_depth for impact, _ in passes) * _STATIONS
    flow = target.flow_stress(np.sum([times * impact.plastic_strain(depths) for impact, times in passes], axis=0))
    loaded = target.flow_stress(np.max([impact.plastic_strain(depths) for impact, _ in passes], axis=0))
    elastic = np.max([impact.elastic_stress(depths) for impact, _ in passes], axis=0)
    below_one_shot = np.clip(elastic - loaded, 0, flow) / 3
    return depths, -target.confinement * below_one_shot
