"""The shipped materials. Every value carries its source."""

from collections.abc import Collection
from functools import cache
from typing import Any

from ..errors import InputError, suggestion
from ..shipped import shipped_data

_LIMITS = ("tensile_strength", "fatigue_limit", "fatigue_limit_bending", "bending_diameter", "haigh_points")
_DERIVED_FROM = {
    "fatigue_limit": _LIMITS,
    "fatigue_limit_pulsating": _LIMITS,
    "critical_distance": (*_LIMITS, "threshold_sif_range"),
}


@cache
def _entries() -> dict[str, dict[str, tuple[Any, str]]]:
    return {
        name: {key: (value, source) for source, values in sources.items() for key, value in values.items()}
        for name, sources in (shipped_data("materials") | shipped_data("materials_ronchi")).items()
    }


def search_materials(text: str = "") -> list[str]:
    """The library's names whose name, group or source holds every word of the text."""

    def describe(name: str) -> str:
        entry = _entries()[name]
        return " ".join([name, entry["group"][0], *(source for _, source in entry.values())]).lower()

    return [name for name in _entries() if all(word in describe(name) for word in text.lower().split())]


def library_entry(name: str, replaced: Collection[str] = ()) -> dict[str, tuple[Any, str]]:
    """Each key's value and source, without those that the source derived from a value now replaced."""
    known = {entry.lower(): entry for entry in _entries()}
    if name.lower() not in known:
        raise InputError(
            f"The library has no material '{name}'. {suggestion(name, search_materials(name) or _entries())}"
        )
    return {
        key: (value, source)
        for key, (value, source) in _entries()[known[name.lower()]].items()
        if "derived" not in source or not any(basis in replaced for basis in _DERIVED_FROM[key])
    }
