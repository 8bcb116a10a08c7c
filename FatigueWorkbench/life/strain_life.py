"""Ramberg-Osgood, Neuber's rule and the strain-life equations (Ronchi, chapter 3)."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, divide
from .solving import largest_where

EQUATIONS = ("walker", "morrow", "modified-morrow", "swt")
_LONGEST = 1e15


@dataclass(frozen=True)
class CyclicCurve:
    youngs_modulus: float
    strength_coefficient: float  # H′
    hardening_exponent: float  # n′

    def strain(self, stress: Array) -> Array:
        """ε = σ/E + (σ/H′)^(1/n′), for a positive stress."""
        return stress / self.youngs_modulus + np.minimum(stress / self.strength_coefficient, 10) ** (
            1 / self.hardening_exponent
        )

    def neuber(self, elastic: Array) -> Array:
        """The real stress whose product with its strain equals that of the elastic one."""
        size = np.maximum(np.abs(elastic), 1e-9)
        work, power = size**2 / self.youngs_modulus, 1 / self.hardening_exponent
        stress = np.minimum(size, self.strength_coefficient * (work / self.strength_coefficient) ** (1 / (1 + power)))
        for _ in range(7):  # Newton's method in logarithms, where the problem is convex
            strain = self.strain(stress)
            elastic_share = stress / self.youngs_modulus / strain
            stress = stress * (work / (stress * strain)) ** (1 / (1 + elastic_share + power * (1 - elastic_share)))
        return np.sign(elastic) * stress

    def loop(self, amplitude: Array, mean: Array) -> tuple[Array, Array, Array]:
        """Stress amplitude, mean stress and strain amplitude of the steady loop.

        The elastic mean includes residual stress (Seeger's form). The first loading goes to the extreme of
        the larger magnitude; the loop hangs from there with Masing's doubled curve.
        """
        real, side = self.neuber(amplitude), np.where(mean < 0, -1, 1)
        return real, self.neuber(mean + side * amplitude) - side * real, self.strain(real)


@dataclass(frozen=True)
class StrainLife:
    youngs_modulus: float
    strength_coefficient: float  # σ′f
    strength_exponent: float  # b
    ductility_coefficient: float  # ε′f
    ductility_exponent: float  # c
    walker_exponent: float = 0.5
    short_life: tuple[float, float] | None = None  # σ′f and b of aluminium's second slope

    def _stress(self, reversals: Array) -> Array:
        stress = self.strength_coefficient * reversals**self.strength_exponent
        return (
            stress
            if self.short_life is None
            else np.minimum(stress, self.short_life[0] * reversals ** self.short_life[1])
        )

    def strain_at(self, equation: str, cycles: Array | float, amplitude: Array, mean: Array) -> Array:
        """The strain amplitude borne for that life, by Ronchi's (37), (36), (38) or (39)."""
        reversals, mean = 2 * np.asarray(cycles), np.maximum(mean, -amplitude)
        morrow = np.maximum(1 - mean / self.strength_coefficient, 1e-3)
        # As for stress: without tension the part bears twice as much, not any amount.
        tension = divide(amplitude, np.maximum(amplitude + mean, 1e-9 * amplitude), 1.0)
        if equation in ("walker", "morrow"):
            share = np.clip(tension ** (1 - self.walker_exponent), 1e-3, 2) if equation == "walker" else morrow
            reversals = reversals * share ** (1 / self.strength_exponent)
        elastic = self._stress(reversals) / self.youngs_modulus
        plastic = self.ductility_coefficient * reversals**self.ductility_exponent
        if equation == "swt":
            return (elastic + plastic) * divide(
                self._stress(reversals), np.maximum(amplitude + mean, amplitude / 4), np.inf
            )
        return (morrow * elastic if equation == "modified-morrow" else elastic) + plastic

    def life(self, equation: str, strain: Array, amplitude: Array, mean: Array) -> Array:
        start = np.full(np.shape(strain), 0.5)
        cycles = largest_where(
            lambda trial: strain <= self.strain_at(equation, trial, amplitude, mean), start, _LONGEST + start
        )
        return np.where(cycles > _LONGEST / 2, np.inf, cycles)
