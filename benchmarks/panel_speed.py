"""Times a gallery part's first verdict in FreeCAD against the next, after one input has changed.

It leaves the part's result for speed.py. See `make benchmark`.
"""

import contextlib
import io
import shutil
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

ROOT = Path(__file__).parents[1]
sys.path.insert(0, str(ROOT / "tools"))
from freecad_driver import drive  # noqa: E402
from gallery.models import analysis_of  # noqa: E402
from gallery.parts import PARTS  # noqa: E402

import FatigueWorkbench.document as fatigue  # noqa: E402
from FatigueWorkbench.document import objects, solving  # noqa: E402
from FatigueWorkbench.document.fem_objects import analysis_mesh  # noqa: E402
from FatigueWorkbench.solver.programs import no_pulse  # noqa: E402

PART, KEPT = "bracket", ROOT / "build" / "benchmarks" / "gallery.frd"
CHANGES = (
    ("Tensile strength", objects.MATERIAL, "TensileStrength", "700 MPa"),
    ("Load", objects.LOAD, "Max", 1.3),
    ("Roughness", objects.SURFACE, "RoughnessRz", "40 µm"),
)


def _solved() -> Any:
    analysis = analysis_of(PARTS[PART](), PART)
    with tempfile.TemporaryDirectory() as folder:
        analysis_mesh(analysis).FemMesh = solving.make_mesh(
            analysis, Path(folder), no_pulse, "Mesh.MeshSizeMax = 1.9;\n"
        )
        frd = solving.run_solver(analysis, Path(folder), no_pulse)
        solving.load_results(analysis, frd)
        KEPT.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(frd, KEPT)
    return analysis


def _seconds(analysis: Any) -> float:
    start = time.perf_counter()
    fatigue.check_analysis(analysis)
    return time.perf_counter() - start


def main(arguments: list[str]) -> int:
    with contextlib.redirect_stdout(io.StringIO()):  # FreeCAD's deck writer prints
        analysis = _solved()
    first, nodes = _seconds(analysis), analysis_mesh(analysis).FemMesh.NodeCount
    for title, kind, name, value in CHANGES:
        setattr(objects.members(analysis, kind)[0], name, value)
        again = _seconds(analysis)
        print(
            f"| {title} | {nodes:,} | {again:.2f} s | the first verdict | {first:.2f} s | {again / first:.2f} | ≤ 0.1 |"
        )
    return 0


drive(main)
