"""What each key of a study or a worksheet means, for the manual and the command line."""

from typing import Any

from ..declarations import Declared, Input

_MOST_CHOICES = 12  # a wrong one is answered with all


def _meaning(name: str, spec: Input, default: Any) -> str:
    label = f"{spec.label}. " * (spec.label.lower().replace(" ", "_") not in (name, spec.key))
    choices = spec.choices if len(spec.choices) <= _MOST_CHOICES else (*spec.choices[:2], "…")
    facts = [", ".join(f"**{each}**" if each == default else each for each in choices), spec.unit]
    if isinstance(default, float) or default is True:
        facts.append("default true" if default is True else f"default {default:g}")
    return f"{label}{spec.help} ({'; '.join(filter(None, facts))})".removesuffix(" ()")


def meanings(declared: type[Declared]) -> dict[str, str]:
    """With the unit and the default. That of a choice is marked as bold."""
    inputs, defaults = declared.inputs(), declared.defaults()
    return {spec.key or name: _meaning(name, spec, defaults[name]) for name, spec in inputs.items()}
