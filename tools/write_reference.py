"""Fills the parts of the manual that are written from the code. Each lies between `generated:` and `end` comments."""

import ast
import io
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.image import imread, imsave

import FatigueWorkbench as package
from FatigueWorkbench.assessment.inputs.setup import CheckScope
from FatigueWorkbench.cli.key_meanings import meanings
from FatigueWorkbench.peening.treatment import presets
from FatigueWorkbench.report.figures import plot_png
from FatigueWorkbench.validation import predictions
from FatigueWorkbench.validation.comparison import scatter_plot, validate

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def table(header: Sequence[str], rows: Iterable[Sequence[Any]]) -> str:
    lines = [f"| {' | '.join(str(cell).replace('|', '&#124;') for cell in row)} |" for row in (header, *rows)]
    return "\n".join([lines[0], "|---" * len(header) + "|", *lines[1:]])


def _inputs(declared: Any) -> str:
    return "\n".join(f"- `{key}`: {meaning}" for key, meaning in meanings(declared).items())


def public_functions(in_document: bool) -> list[ast.FunctionDef]:
    """From the source, as those of the document need FreeCAD."""
    folder, modules = ROOT / "FatigueWorkbench", package._MODULE_OF
    if in_document:
        folder /= "document"
        imports = [node for node in _body(folder / "__init__.py") if isinstance(node, ast.ImportFrom)]
        modules = {alias.name: str(node.module) for node in imports for alias in node.names}
    return [
        node
        for name, module in sorted(modules.items())
        for node in _body(folder / f"{module.replace('.', '/')}.py")
        if isinstance(node, ast.FunctionDef) and node.name == name
    ]


def _body(file: Path) -> list[ast.stmt]:
    return ast.parse(file.read_text(encoding="utf-8")).body


def _functions(in_document: bool) -> str:
    def call(node: ast.FunctionDef) -> str:
        for argument in filter(None, [*node.args.args, node.args.kwarg]):
            argument.annotation = None
        return f"`{node.name}({ast.unparse(node.args)})`"

    summaries = ((call(node), (ast.get_docstring(node) or "").split("\n")[0]) for node in public_functions(in_document))
    return "\n".join(f"- {called}: {summary}" for called, summary in summaries)


def _presets() -> str:
    rows = (
        [
            f"`{name}`",
            f"{p['steel']}, {p['tensile_strength']} MPa",
            min(p["stress_0_mpa"]),
            p["depth_mm"][-1],
            p["roughness_rz"],
        ]
        for name, p in presets().items()
    )
    return table(["Preset", "Measured on", "Peak [MPa]", "Down to [mm]", "Rz [µm]"], rows)


def _validation() -> str:
    def cell(method: str, errors: list[float]) -> str:
        return f"{method} {np.mean(np.abs(errors)):.1f} ({round(min(errors)):+d}/{round(max(errors)):+d})"

    rows = (
        [each.title, ", ".join(cell(method, each.errors(method)) for method in each.predicted if each.errors(method))]
        for each in validate()
    )
    return table(["Tests", "Mean miss in %, and the range of the errors"], rows)


_PARTS: dict[str, Callable[[str], str]] = {
    "keys": lambda name: _inputs(CheckScope if name == "CheckScope" else getattr(package, name)),
    "check": lambda method: _inputs(package.Check.variants()[method]),
    "functions": lambda _: _functions(False),
    "document": lambda _: _functions(True),
    "presets": lambda _: _presets(),
    "predicted": lambda name: table((rows := getattr(predictions, f"{name}_rows")())[0], rows[1:]),
    "validation": lambda _: _validation(),
}


def refreshed(page: Path) -> str:
    return re.sub(
        r"(?s)(<!-- generated: (\w+) ?(\S*) -->\n).*?(?=<!-- end -->)",
        lambda found: f"{found[1]}{_PARTS[found[2]](found[3])}\n",
        page.read_text(encoding="utf-8"),
    )


def _predicted_profiles(target: Path) -> None:
    plots = predictions.profile_plots()
    for plot in plots[:-1]:  # one legend is enough, and it would hide points
        plot.series = [replace(series, label="") for series in plot.series]
    pictures = [imread(io.BytesIO(plot_png(plot, (3.4, 2.7), 80))) for plot in plots]
    pictures += [np.ones_like(pictures[0])] * (-len(pictures) % 3)
    imsave(target, np.vstack([np.hstack(pictures[start : start + 3]) for start in range(0, len(pictures), 3)]))


if __name__ == "__main__":
    for each_page in PAGES:
        each_page.write_text(refreshed(each_page), encoding="utf-8")
    (ROOT / "docs" / "images" / "validation.png").write_bytes(plot_png(scatter_plot(validate()), (5.5, 4.5), 110))
    _predicted_profiles(ROOT / "docs" / "images" / "predicted-profiles.png")
