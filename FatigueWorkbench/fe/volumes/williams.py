"""Williams's field at a sharp V-notch, and the strain energy in a sector round its tip.

Angles are the opening 2α in degrees. Sources: Zanetello 2.2 and 2.3.
"""

import numpy as np
import scipy

from ...arrays import Array
from ...errors import InputError


def _half_angle(opening_angle: float) -> float:
    """γ, the angle of material on each side of the bisector."""
    if not 0 <= opening_angle < 180:
        raise InputError(f"A notch's opening angle lies from 0 to below 180°, not at {opening_angle:g}°.")
    return float(np.pi - np.radians(opening_angle) / 2)


def eigenvalue(opening_angle: float, mode: int = 1) -> float:
    """λ of mode 1, 2 or 3: stress grows as r^(λ − 1)."""
    gamma = _half_angle(opening_angle)
    if mode not in (1, 2, 3):
        raise InputError(f"The mode is 1, 2 or 3, not {mode}.")
    if mode == 3:
        return np.pi / (2 * gamma)

    def equation(value: float) -> float:
        if mode == 1:
            return float(np.sin(2 * gamma * value) + value * np.sin(2 * gamma))
        # Divided by λ − 1, which is a rigid rotation and solves it at every angle.
        quotient = 2 * gamma * np.cos(gamma * (value + 1)) * np.sinc(gamma * (value - 1) / np.pi)
        return float(quotient - np.sin(2 * gamma))

    grid = np.linspace(0.45, 2.05, 161)
    first = np.flatnonzero(np.diff(np.sign([equation(value) for value in grid])))[0]
    return float(scipy.optimize.brentq(equation, grid[first], grid[first + 1], xtol=1e-13))


def angular_stresses(opening_angle: float, mode: int, angles: Array) -> tuple[Array, Array, Array]:
    """σ_θθ, σ_rr and τ_rθ at angles from the bisector, scaled to 1 on it, for mode 1 or 2."""
    gamma, value = _half_angle(opening_angle), eigenvalue(opening_angle, mode)
    # Airy's function is r^(λ+1)·F, and F holds the waves of orders λ + 1 and λ − 1.
    orders, phase = np.array([value + 1, value - 1]), 0 if mode == 1 else -np.pi / 2
    at_flank = np.array([np.cos(orders * gamma + phase), -orders * np.sin(orders * gamma + phase)])
    amplitudes = np.linalg.svd(at_flank)[2][-1]
    waves = np.multiply.outer(np.append(0.0, angles), orders) + phase
    airy, first, second = (
        part @ amplitudes for part in (np.cos(waves), -orders * np.sin(waves), -(orders**2) * np.cos(waves))
    )
    hoop, radial, shear = value * (value + 1) * airy, (value + 1) * airy + second, -value * first
    scale = (hoop if mode == 1 else shear)[0]
    return hoop[1:] / scale, radial[1:] / scale, shear[1:] / scale


def energy_coefficient(opening_angle: float, poissons_ratio: float, mode: int = 1, plane_strain: bool = True) -> float:
    """e₁, e₂ or e₃ in W = e·K²/(E·R^(2(1 − λ)))."""
    value = eigenvalue(opening_angle, mode)
    if mode == 3:
        return (1 + poissons_ratio) / (2 * np.pi * value)
    abscissae, weights = np.polynomial.legendre.leggauss(48)
    hoop, radial, shear = angular_stresses(opening_angle, mode, _half_angle(opening_angle) * abscissae)
    across = poissons_ratio * (hoop + radial) * plane_strain
    squares = hoop**2 + radial**2 + across**2 + 2 * shear**2
    density = (1 + poissons_ratio) * squares - poissons_ratio * (hoop + radial + across) ** 2
    return float(weights @ density / (8 * np.pi * value))


def nsif_from_bisector(distances: Array, opening_stresses: Array, opening_angle: float) -> float:
    """K₁ = √(2π)·r^(1 − λ)·σ_θθ (Gross and Mendelson), as the median over the distances given."""
    return float(np.median(np.sqrt(2 * np.pi) * distances ** (1 - eigenvalue(opening_angle)) * opening_stresses))


def nsif_from_energy(
    energy_density: float,
    radius: float,
    opening_angle: float,
    youngs_modulus: float,
    poissons_ratio: float,
    plane_strain: bool = True,
) -> float:
    """K₁ in MPa·mm^(1 − λ), where mode 1 alone supplies the energy."""
    coefficient = energy_coefficient(opening_angle, poissons_ratio, 1, plane_strain)
    return float(np.sqrt(energy_density * youngs_modulus / coefficient) * radius ** (1 - eigenvalue(opening_angle)))


def control_radius(
    nsif_range: float, plain_range: float, opening_angle: float, poissons_ratio: float = 0.3, plane_strain: bool = True
) -> float:
    """Lazzarin and Zambardi: R = (√(2e₁)·ΔK₁/Δσ)^(1/(1 − λ)), from the limits of a notched and a plain part."""
    if not (0 < nsif_range < np.inf and 0 < plain_range < np.inf):
        raise InputError("The NSIF range and the plain fatigue range must both be positive.")
    coefficient = energy_coefficient(opening_angle, poissons_ratio, 1, plane_strain)
    return float((np.sqrt(2 * coefficient) * nsif_range / plain_range) ** (1 / (1 - eigenvalue(opening_angle))))
