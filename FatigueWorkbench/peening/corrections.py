"""From measured stresses to those in the part: layer removal, and the tension that balances the layer."""

from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..errors import InputError
from .profile import ResidualProfile

PLATE, CYLINDER = "plate", "cylinder"


def _running_integral(values: Array, depths: Array) -> Array:
    from scipy.integrate import cumulative_trapezoid  # only here, as it takes 0.2 s of every start

    return cumulative_trapezoid(values, depths, axis=0, initial=0)


def _check_depth(profile: ResidualProfile, thickness: float) -> None:
    if 4 * profile.last_depth >= thickness:
        raise InputError(
            f"The profile, which fades out at {2 * profile.last_depth:g} mm, reaches the middle of a part "
            f"{thickness:g} mm thick. Check 'thickness' and the unit of the depths."
        )


def moore_evans(profile: ResidualProfile, shape: str, thickness: float) -> ResidualProfile:
    """Undoes the relief that etching away each layer gave (Moore and Evans, SAE J784a).

    A plate is etched on one side. A cylinder of diameter `thickness` is etched all round, with 0° along its axis.
    """
    _check_depth(profile, thickness)
    depths = np.union1d(np.linspace(0, profile.last_depth, 2001), profile.depth_mm)
    measured = profile.at(depths)
    left = ((thickness if shape == PLATE else thickness / 2) - depths)[:, None]

    removed = _running_integral(measured / left, depths)
    if shape == PLATE:
        corrected = measured + 2 * removed - 6 * left * _running_integral(measured / left**2, depths)
    else:
        corrected = measured - np.array([2, 1]) * removed
    along, across = corrected[np.searchsorted(depths, profile.depth_mm)].T
    is_biaxial = shape == CYLINDER or profile.stress_90_mpa is not None
    return replace(profile, stress_0_mpa=tuple(along), stress_90_mpa=tuple(across) if is_biaxial else None)


def balanced(profile: ResidualProfile, shape: str, thickness: float) -> ResidualProfile:
    """Adds the uniform core tension that brings the force on the section to zero.

    A plate counts as peened on both sides, which gives the higher tension.
    """
    _check_depth(profile, thickness)
    depths = np.union1d(np.linspace(0, thickness / 2, 2001), np.linspace(0, 2 * profile.last_depth, 2001))
    # Axial force grows with the radius; the hoop force on a diameter does not.
    widths = np.stack([thickness / 2 - depths if shape == CYLINDER else 1 + 0 * depths, 1 + 0 * depths], axis=1)

    def force(core: float) -> Array:
        return _running_integral(replace(profile, core_stress=(core, core)).at(depths) * widths, depths)[-1]

    return replace(profile, core_stress=tuple(force(0) / (force(0) - force(1))))
