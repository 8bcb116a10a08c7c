"""A material's values as a method asks for them: given, from the library, or estimated and marked so."""

from collections.abc import Callable
from copy import copy
from typing import Any

import numpy as np

from ..errors import NotApplicable
from .groups import GROUPS, OTHER, Group
from .material import Material
from .sizes import at_size

ESTIMATED = "estimated"
MEDIAN = 50.0  # % survival, for which a test result stands
STRONGEST_STEEL = 1400.0  # MPa: beyond it inclusions set the fatigue limit
_SPECIMEN_DIAMETER = 7.5  # mm, FKM's
# In %: those of the least ductile of the library's grades.
_WROUGHT_ELONGATION = 6.0
_LOW_ELONGATIONS = {
    "cast-steel": 15.0,
    "nodular-cast-iron": 2.0,
    "malleable-cast-iron": 4.0,
    "grey-cast-iron": 0.0,
    "cast-aluminium": 2.0,
}


class Properties:
    """Remembers what was asked, so that a verdict can list its inputs."""

    def __init__(self, material: Material) -> None:
        self._known = at_size(material.known())
        self.used: dict[str, tuple[Any, str]] = {}

    def copy(self) -> "Properties":
        """For a side calculation, whose inputs are not to be listed."""
        other = copy(self)
        other.used = dict(self.used)
        return other

    def has(self, *keys: str) -> bool:
        """Whether they are all known without an estimate."""
        return all(key in self._known for key in keys)

    def __getitem__(self, key: str) -> Any:
        if key not in self.used:
            if key in self._known:
                self.used[key] = self._known[key]
            elif key in _RULES:
                try:
                    value, rule = _RULES[key](self)
                except _Lacking as error:
                    raise _Lacking(key, *error.keys) from None
                self.used[key] = value, f"{ESTIMATED}: {rule}"
            else:
                raise _Lacking(key)
        return self.used[key][0]

    def get(self, key: str) -> Any:
        """The value, or None where it is neither known nor to be estimated."""
        try:
            return self[key]
        except NotApplicable:
            return None

    @property
    def group(self) -> Group:
        if self["group"] == OTHER:
            raise NotApplicable("It needs FKM's constants, and there are none for the material group 'other'.")
        return GROUPS[self["group"]]

    @property
    def static_strength(self) -> tuple[float, str]:
        """The yield strength or else the tensile one, with its name; infinite where neither is known."""
        name = "yield strength" if self.has("yield_strength") else "tensile strength"
        return self.get(name.replace(" ", "_")) or np.inf, name

    @property
    def is_brittle(self) -> bool:
        """Whether it may break before a notch or a section has yielded through."""
        return self.has_fkm_constants and self.group.is_brittle

    @property
    def can_yield(self) -> bool:
        return self.has("yield_strength") or self["group"] != "grey-cast-iron"

    @property
    def has_fkm_constants(self) -> bool:
        return self.has("tensile_strength") and self["group"] != OTHER

    @property
    def has_tested_limit(self) -> bool:
        return any(
            map(self.has, ("fatigue_limit", "fatigue_limit_bending", "fatigue_strength_coefficient", "haigh_points"))
        )

    @property
    def survival(self) -> float | None:
        """In %, of the fatigue strength. None where it follows from a tensile strength of unknown standing."""
        if self.has("strength_survival"):
            return self["strength_survival"]
        return MEDIAN if self.has_tested_limit or self.has("fatigue_limit_pulsating") else None


class _Lacking(NotApplicable):
    def __init__(self, *keys: str) -> None:
        self.keys = keys
        others = " or ".join(f"'{key}'" for key in keys[1:])
        super().__init__(f"It needs the material's '{keys[0]}'" + (f", or {others} to estimate it." if others else "."))

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), self.keys


def _bending_support(material: Properties) -> float:
    return float(material.group.support_factor(2 / material["bending_diameter"], material["tensile_strength"]))


def _fatigue_limit(material: Properties) -> tuple[float, str]:
    if material.has("haigh_points"):
        return float(np.interp(0, *np.array(material["haigh_points"]).T)), "the Haigh points at zero mean"
    if material.has("fatigue_limit_bending"):
        return material["fatigue_limit_bending"] / _bending_support(material), "bending limit over n_σ (Diani 3.2)"
    if material.has("fatigue_strength_coefficient", "fatigue_strength_exponent"):
        reversals = 2 * material["knee_cycles"]
        limit = material["fatigue_strength_coefficient"] * reversals ** material["fatigue_strength_exponent"]
        return limit, "Basquin's curve at the knee"
    if material.has("fatigue_limit_pulsating"):
        strength, pulsating = material["tensile_strength"], material["fatigue_limit_pulsating"]
        sensitivity = material.group.mean_stress_sensitivity(strength)
        return pulsating * (1 + sensitivity), "pulsating limit times 1 + M (FKM)"
    if material.group.family == "steel" and material["tensile_strength"] > STRONGEST_STEEL:
        return STRONGEST_STEEL * material.group.fatigue_ratio, "f_W,σ·R_m (FKM), level from 1,400 MPa on (Shigley)"
    return material["tensile_strength"] * material.group.fatigue_ratio, "f_W,σ·R_m (FKM)"


def _pulsating_limit(material: Properties) -> tuple[float, str]:
    if material.has("haigh_points"):
        means, amplitudes = np.array(material["haigh_points"]).T
        if means[-1] >= amplitudes[-1] and (np.diff(means - amplitudes) > 0).all():
            return float(np.interp(0, means - amplitudes, amplitudes)), "the Haigh points at R = 0"
    limit = material["fatigue_limit"]
    if material.has_fkm_constants:
        return limit / (
            1 + material.group.mean_stress_sensitivity(material["tensile_strength"])
        ), "axial limit over 1 + M (FKM)"
    return limit / (1 + limit / material["tensile_strength"]), "straight Haigh line to R_m (Diani 3.5)"


def _bending_diameter(material: Properties) -> tuple[float, str]:
    if material.has("fatigue_limit_bending"):
        raise NotApplicable("It needs 'bending_diameter', the diameter at which the bending limit was measured.")
    return _SPECIMEN_DIAMETER, "a usual specimen"


def _distance_from_strength(family: str, strength: float) -> tuple[float, str]:
    """The lengths are Peterson's and Neuber's, from N. Smith's lectures on damage tolerance (Wichita State, AE 737).

    The line method meets Peterson's formula at a blunt notch of high K_t for L = a/2, and Neuber's at a crack for
    L = β/4. Cast iron is less sensitive to notches than steel of its strength, so steel's L is on the safe side.
    His table (lecture 15, github.com/ndaman/damagetolerance) gives the last β as 0.5 mm and as 0.015 in;
    we take the lower.
    """
    if family == "aluminium":
        neuber_length = float(np.interp(strength, [150, 300, 600], [2.0, 0.6, 0.38]))
        return min(0.51 / 2, neuber_length / 4), "the lower of Peterson's a/2 and Neuber's β/4 for aluminium"
    peterson_length = min(0.025 * (2070 / strength) ** 1.8, 0.25)
    return peterson_length / 2, "half of Peterson's length for steel" + (
        ", on the safe side" if family == "iron" else ""
    )


def _critical_distance(material: Properties) -> tuple[float, str]:
    if not material.has("threshold_sif_range") and material.has_fkm_constants:
        return _distance_from_strength(material.group.family, material["tensile_strength"])
    ratio = material["threshold_sif_range"] / (2 * material["fatigue_limit"])
    return 1000 * ratio**2 / np.pi, "(ΔK_th/Δσ₀)²/π (El Haddad)"


def _walker_exponent(material: Properties) -> tuple[float, str]:
    if material.has("fatigue_limit", "fatigue_limit_pulsating"):
        ratio = material["fatigue_limit"] / material["fatigue_limit_pulsating"]
        return max(1 - float(np.log2(ratio)), 0.05), "through the limits at R = −1 and R = 0"
    strength = material["tensile_strength"]
    if material.group.family == "aluminium":
        return (0.65 if strength < 420 else 0.5), "by strength class (Ronchi 2.4.5)"
    if material.group.family == "steel":
        return 0.8818 - 0.0002 * strength, "0.8818 − 0.0002·R_m (Ronchi 26)"
    raise NotApplicable("It needs 'walker_exponent', for which there is no estimate for cast iron.")


def _fracture_strength(material: Properties) -> tuple[float, str]:
    if material.group.family != "steel":
        raise NotApplicable("It needs 'fracture_strength', which can be estimated for steel only.")
    return material["tensile_strength"] + 345, "R_m + 345 MPa (Ronchi, Table 1)"


def _poissons_ratio(material: Properties) -> tuple[float, str]:
    return {"steel": 0.3, "iron": 0.27, "aluminium": 0.33}[material.group.family], "usual for the group"


_RULES: dict[str, Callable[[Properties], tuple[Any, str]]] = {
    "group": lambda _: ("steel", "assumed"),
    "knee_cycles": lambda _: (1e6, "FKM's knee, unconfirmed"),
    "fatigue_limit": _fatigue_limit,
    "fatigue_limit_pulsating": _pulsating_limit,
    "fatigue_limit_bending": lambda m: (m["fatigue_limit"] * _bending_support(m), "axial limit times n_σ (FKM)"),
    "fatigue_limit_torsion": lambda m: (m["fatigue_limit"] * m.group.shear_ratio, "f_W,τ times the axial limit (FKM)"),
    "bending_diameter": _bending_diameter,
    "critical_distance": _critical_distance,
    "walker_exponent": _walker_exponent,
    "fracture_strength": _fracture_strength,
    "hardness": lambda m: (m["tensile_strength"] / 3.3, "R_m/3.3 (FKM)"),
    "youngs_modulus": lambda m: (m.group.youngs_modulus, "usual for the group (FKM)"),
    "poissons_ratio": _poissons_ratio,
    "elongation": lambda m: (_LOW_ELONGATIONS.get(m["group"], _WROUGHT_ELONGATION), "low for the group"),
}
