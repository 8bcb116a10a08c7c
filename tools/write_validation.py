"""Solves the handbook's specimens, and writes the band's constants and their tables in docs/validation.md.

With --check it writes nothing, and fails where either is out of date.
"""

import re
import sys
from pathlib import Path

import numpy as np
from write_reference import ROOT, table

from FatigueWorkbench import Check, Material, run
from FatigueWorkbench.arrays import Array
from FatigueWorkbench.assessment.outputs.band import LIMITS, LONG, STRENGTH, life_class
from FatigueWorkbench.validation.bands import FAMILIES, Miss, band_from, held_with_its_alloy_left_out, misses_of
from FatigueWorkbench.validation.comparison import Comparison, validate_on
from FatigueWorkbench.validation.notched_tests import LEVELS, NotchedTest, handbook_tests
from FatigueWorkbench.validation.series import diani_series

BANDS, PAGE = ROOT / "resources" / "data" / "bands.toml", ROOT / "docs" / "validation.md"
_MULTIPLES = np.linspace(0, 2, 21)
Classes = dict[tuple[str, str], list[Miss]]


def _constants(classes: Classes) -> str:
    lines = ["# Multiples of Recommended's safety factor that hold nine tests in ten. By tools/write_validation.py."]
    for (life, known), misses in classes.items():
        bands = ("{} = [{:.2f}, {:.2f}]".format(family, *band_from(misses, family)) for family in FAMILIES)
        lines += ["", f"[{life}.{known}]", *bands]
    return "\n".join(lines) + "\n"


def _summary(comparisons: list[Comparison]) -> str:
    def cell(errors: list[float]) -> str:
        return f"{np.mean(np.abs(errors)):.0f} % ({max(errors):+.0f})"

    rows = ([each.title, *(cell(each.errors(method)) for method in each.predicted)] for each in comparisons)
    return table(["Tests", *comparisons[0].predicted], rows)


def _dianis(known: str, band: tuple[float, float]) -> str:
    held = []
    for series in diani_series():
        full = series.material()
        values = {"fatigue_limit": full.fatigue_limit} if known != STRENGTH else {}
        material = full if known == LIMITS else Material(tensile_strength=full.tensile_strength, **values)
        held.append(band[0] <= 1 / run(series.study([Check()], material)).safety_factor <= band[1])
    return f"{sum(held)} of {len(held)}"


def _coverage(classes: Classes) -> str:
    rows = []
    for (life, known), misses in classes.items():
        bands = [band_from(misses, family) for family in FAMILIES]
        rows.append(
            [
                f"{'10⁶' if life == LONG else '10⁵'} cycles, {LEVELS[known]}",
                *(f"{low:.2f} to {high:.2f} ({high / low:.1f})" for low, high in bands),
                f"{held_with_its_alloy_left_out(misses)} of {len(misses)}",
                _dianis(known, bands[0]) if life == LONG else "–",
            ]
        )
    return table(["Tests", "Steel (high over low)", "Aluminium", "Held, its alloy left out", "Held of Diani's"], rows)


def _with_thin_gain(test: NotchedTest, level: str) -> Array:
    """Recommended's safety factor for each of the multiples of what a thin root gains."""
    recommended = run(test.study([Check()], level)).checks[0]
    thin, factors = recommended.factors["thin_root_factor"], recommended.factors
    scales = (1 + _MULTIPLES * (thin - 1)) / thin
    if "line_support" in factors:
        scales = np.maximum(scales * factors["fkm_support"], factors["line_support"]) / factors["support_factor"]
    return recommended.safety_factor * scales


def _left_out(tests: list[NotchedTest]) -> str:
    tests = [test for test in tests if life_class(test.cycles) == LONG]
    alloys = np.array([test.alloy for test in tests])
    misses = [100 * np.abs([_with_thin_gain(test, level) - 1 for test in tests]) for level in (LIMITS, STRENGTH)]
    fitted = np.array([misses[0][alloys != alloy].mean(axis=0).argmin() for alloy in alloys])
    shipped, rows = int(np.abs(_MULTIPLES - 1).argmin()), []
    for name, own in [*((alloy, alloys == alloy) for alloy in dict.fromkeys(alloys)), ("All", alloys != "")]:
        cells = [", ".join(f"{each[own, at].mean():.0f} %" for each in misses) for at in (0, shipped, fitted[own])]
        multiples = " to ".join(f"{value:.1f}" for value in np.unique(np.quantile(_MULTIPLES[fitted[own]], [0, 1])))
        rows.append([name, str(own.sum()), *cells, multiples])
    return table(["Alloy", "Tests", "Without it", "As shipped", "Fitted on the other alloys", "That multiple"], rows)


def written() -> dict[Path, str]:
    tests, classes = list(handbook_tests()), Classes()
    for miss in misses_of(tests):
        classes.setdefault((miss.life, miss.known), []).append(miss)
    comparisons = validate_on(tests)
    parts = {"methods": _summary(comparisons), "coverage": _coverage(classes)}
    parts["alloys"] = _left_out(tests)
    page = re.sub(
        r"(?s)(<!-- solved: (\w+) -->\n).*?(?=<!-- end -->)",
        lambda found: f"{found[1]}{parts[found[2]]}\n",
        PAGE.read_text(encoding="utf-8"),
    )
    return {BANDS: _constants(classes), PAGE: page}


if __name__ == "__main__":
    for path, text in written().items():
        if "--check" not in sys.argv:
            path.write_text(text, encoding="utf-8")
        elif path.read_text(encoding="utf-8") != text:
            sys.exit(f"{path.name} is out of date. Run tools/write_validation.py.")
