"""FreeCAD material cards (.FCMat), in the INI form that 0.20 writes and 1.0 still reads."""

import configparser
import json
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..declarations import Input, property_name
from ..errors import InputError
from ..readers.files import decode, read_bytes, write_text
from ..readers.table_columns import STRESSES

FORMAT = 1
# The values for which FreeCAD has names of its own.
FREECAD_NAMES = {
    "tensile_strength": "UltimateTensileStrength",
    "yield_strength": "YieldStrength",
    "youngs_modulus": "YoungsModulus",
    "poissons_ratio": "PoissonRatio",
}
_SCALES = {"MPa": STRESSES | {"N/mm^2": 1.0}, "mm": {"mm": 1.0, "µm": 1e-3}}


def _name(key: str) -> str:
    return FREECAD_NAMES.get(key, property_name(key))


def _unquoted(text: str) -> str:
    return text[1:-1] if re.fullmatch(r'"[^"]*"', text) else text


def _value(text: str, spec: Input) -> Any:
    if spec.kind == "text":
        return text
    if spec.kind != "number":
        return json.loads(text)
    number, _, unit = text.partition(" ")
    return float(number) * _SCALES.get(spec.unit, {spec.unit: 1.0})[unit.strip()]


def read_card(path: Path, inputs: Mapping[str, Input]) -> dict[str, Any]:
    parser = configparser.ConfigParser(interpolation=None, strict=False)
    try:
        parser.read_string(decode(read_bytes(path, 1), path.name))
    except configparser.Error as error:
        raise InputError(
            f"{path.name} is not a material card in INI form. Save it from the Fatigue material panel."
        ) from error
    entries = {
        name: _unquoted(text) for section in parser.values() for name, text in section.items() if text.strip('"')
    }
    version = entries.get("fatigueformat", str(FORMAT))
    if not re.fullmatch(r"[1-9]\d{0,8}", version):
        raise InputError(f"{path.name}: cannot read FatigueFormat = {version[:40]}. Write FatigueFormat = {FORMAT}.")
    if int(version) > FORMAT:
        raise InputError(f"{path.name} was written by a later FatigueWorkbench. Update this one.")
    values = {}
    for key, spec in inputs.items():
        text = entries.get(_name(key).lower())
        if text is not None and key not in ("library", "card"):
            try:
                values[key] = _value(text, spec)
            except (ValueError, KeyError) as error:
                raise InputError(
                    f"{path.name}: cannot read {_name(key)} = {text}. Write it as in 1.5 {spec.unit}."
                ) from error
    return values


def write_card(path: Path, values: Mapping[str, Any], inputs: Mapping[str, Input]) -> None:
    sections: dict[str, list[str]] = {"General": [], "Mechanical": [], "Fatigue": [f"FatigueFormat = {FORMAT}"]}
    for key, value in values.items():
        text = " ".join(value.split()) if isinstance(value, str) else f"{json.dumps(value)} {inputs[key].unit}".strip()
        sections["General" if key == "name" else "Mechanical" if key in FREECAD_NAMES else "Fatigue"].append(
            f"{_name(key)} = {text}"
        )
    # FreeCAD takes the card's name and its author from the first two lines.
    head = f"; {' '.join(path.stem.split())}\n; FatigueWorkbench\n"
    write_text(
        path,
        head + "".join(f"\n[{name}]\n" + "".join(f"{line}\n" for line in lines) for name, lines in sections.items()),
    )
