"""Fatigue checks of notched and shot-peened parts. These are the names that a macro imports."""

from importlib import import_module
from typing import Any

__version__ = "0.1.0"

# Loaded on first use, so that FreeCAD starts without scipy and matplotlib.
_NAMES_BY_MODULE = {
    "errors": "Cancelled InputError",
    "materials.material": "Material",
    "materials.library": "search_materials",
    "peening.profile": "ResidualProfile read_profile",
    "readers.results": "read_result",
    "readers.tables": "TableFile",
    "life.rainflow": "rainflow",
    "assessment.study": "Body Boundary Check Source Study Surface",
    "assessment.load": "Load LoadCase Preload",
    "assessment.regions": "Region",
    "assessment.study_file": "load_study save_study",
    "assessment.run": "run",
    "assessment.batch": "run_many",
    "assessment.models": "forget_results",
    "assessment.probing": "info probe",
    "assessment.energy_survey": "survey_sed",
    "assessment.verdict": "CheckResult HotSpot Verdict",
    "worksheets.registry": "Worksheet",
    "report.html": "write_report",
    "report.exports": "write_hot_spots write_map",
    "report.text": "format_verdict",
}
_MODULE_OF = {name: module for module, names in _NAMES_BY_MODULE.items() for name in names.split()}
__all__ = sorted(_MODULE_OF)


def __getattr__(name: str) -> Any:
    if name not in _MODULE_OF:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_MODULE_OF[name]}", __name__), name)


def __dir__() -> list[str]:
    return __all__
