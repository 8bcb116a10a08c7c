"""Writes the strings of the panels to resources/translations/Fatigue.ts, for Qt Linguist.

Qt's own tools cannot see them, as most are declared beside their inputs and translated when shown.
"""

import ast
from collections.abc import Iterator
from pathlib import Path
from xml.sax.saxutils import escape

from FatigueWorkbench import Check, Load, LoadCase, Material, Preload, Study, Surface
from FatigueWorkbench.shipped import RESOURCES
from FatigueWorkbench.worksheets.registry import KINDS

PACKAGE = Path(__file__).parents[1] / "FatigueWorkbench"
TARGET = RESOURCES / "translations" / "Fatigue.ts"
# The calls whose text arguments are shown, and from which argument on.
SHOWN = {"tr": 0, "Command": 2, "_adder": 1, "Kind": 0, "declare": 1, "Input": 0}


def _in_calls() -> Iterator[str]:
    for file in [*PACKAGE.glob("gui/*.py"), PACKAGE / "document" / "objects.py"]:
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in SHOWN:
                texts = (
                    argument for argument in node.args[SHOWN[node.func.id] :] if isinstance(argument, ast.Constant)
                )
                yield from (text.value for text in texts if isinstance(text.value, str))


def _declared() -> Iterator[str]:
    worksheets = [kind.inputs for kind in KINDS.values()]
    for declared in (
        Material,
        Surface,
        Load,
        LoadCase,
        Preload,
        Study,
        Check.shared,
        *Check.variants().values(),
        *worksheets,
    ):
        for spec in declared.inputs().values():
            yield from (spec.label, spec.help)
    yield from (kind.title for kind in KINDS.values())


def translation_file() -> str:
    messages = (
        f'<message><source>{escape(text)}</source><translation type="unfinished"/></message>\n'
        for text in sorted({*_in_calls(), *_declared()} - {""})
    )
    head = '<?xml version="1.0" encoding="utf-8"?>\n<TS version="2.1"><context><name>Fatigue</name>\n'
    return f"{head}{''.join(messages)}</context></TS>\n"


if __name__ == "__main__":
    TARGET.parent.mkdir(exist_ok=True)
    TARGET.write_text(translation_file(), encoding="utf-8")
