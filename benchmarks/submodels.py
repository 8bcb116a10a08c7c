"""Converges each gallery part from two meshes, and compares with a fine solve of the whole part. Runs in FreeCAD.

The fine solves use the gallery's own sizing and FreeCAD's own writer, and no submodel. They are read by the same
checks, so this tests the submodels and the error bar, and not the methods. Arguments: the names of parts, or none.
"""

import contextlib
import io
import json
import math
import sys
import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Any

import FreeCAD
import numpy as np
from femmesh import meshtools

TOOLS = Path(__file__).parents[1] / "tools"
sys.path.insert(0, str(TOOLS))
from freecad_driver import drive  # noqa: E402
from gallery.further_parts import FURTHER_PARTS  # noqa: E402
from gallery.models import Model, analysis_of  # noqa: E402
from gallery.parts import PARTS  # noqa: E402
from gallery.references import ELEMENTS_PER_DIAGONAL, size_fields  # noqa: E402

import FatigueWorkbench.document as fatigue  # noqa: E402
from FatigueWorkbench import Check, HotSpot, InputError, Region, Study, Verdict, probe, run  # noqa: E402
from FatigueWorkbench.document import hosts, solving  # noqa: E402
from FatigueWorkbench.document.fem_objects import constraints  # noqa: E402
from FatigueWorkbench.document.solver_output import no_pulse  # noqa: E402

STORED = json.loads((TOOLS / "gallery" / "references.json").read_text(encoding="utf-8"))
MOST_STRESS, MOST_GRADIENT, LEAST_COVERED = 0.02, 0.05, 0.9
_SHARP_SIZE, _PER_RADIUS = 0.006, 8
_MESHES = {"default": 1, "twice as coarse": 2}
_FLAT = 0.05  # 1/mm: a gradient's miss counts against no less than this, as no method feels less


def _make_up_forces(analysis: Any, mesh: Any) -> None:
    """FreeCAD loses some of a force on curved faces. Its own table of nodal loads tells how much."""
    for force in constraints(analysis, ["Force"]):
        if all(name.startswith("Face") for _, names in force.References for name in names):
            table = meshtools.get_force_obj_face_nodeload_table(
                mesh, meshtools.get_femelement_table(mesh), mesh.Nodes, force
            )
            wanted = hosts.force_in_newtons(force)
            solved = sum(float(load) for _, loads in table for load in loads.values())
            hosts.set_quantity(force, "Force", wanted**2 / solved, "N")


def _solved(model: Model, name: str, commands: str, is_reference: bool = False) -> Any:
    analysis = analysis_of(model, name)
    fatigue.add_check(analysis, "recommended")
    with tempfile.TemporaryDirectory() as folder:
        mesh = solving.make_mesh(analysis, Path(folder), no_pulse, commands)
    if is_reference:
        _make_up_forces(analysis, mesh)
    solving.solve_on_mesh(analysis, mesh, no_pulse)
    return analysis


def _spot(verdict: Verdict) -> HotSpot:
    return next(spot for spot in verdict.deciding.hot_spots if spot.position == verdict.position)


def _fine(model: Model, name: str, found: list[HotSpot]) -> Study:
    """Refined where the gallery's reference has its peak, and at the places that converging found."""
    place = next((each for each in model.places if each.holds([found[0].position])[0]), model.places[0])
    known = STORED[name]["places"][model.places.index(place)].get("position") if name in STORED else [*place.points[0]]
    radius, size = (5 * _SHARP_SIZE, _SHARP_SIZE) if place.corner else (0.8 * place.radius, place.radius / _PER_RADIUS)
    centres: list[list[float]] = []
    for centre in filter(None, [known, *(spot.position for spot in found)]):
        centres += [centre] * all(math.dist(centre, other) > radius / 2 for other in centres)
    coarsest = model.shape.BoundBox.DiagonalLength / ELEMENTS_PER_DIAGONAL
    fields = size_fields([(np.array(centre), radius, size) for centre in centres], coarsest)
    analysis = _solved(model, name, fields, is_reference=True)
    checks = tuple(Check(region=Region(sphere=(*centre, radius))) for centre in centres)
    study = replace(fatigue.study_of(analysis), checks=checks)
    FreeCAD.closeDocument(analysis.Document.Name)
    return study


def _converged(model: Model, name: str, factor: float) -> tuple[Verdict, Any]:
    try:
        analysis = _solved(model, name, f"Mesh.MeshSizeFactor = {factor};\n")
    except InputError:  # with six elements round a narrow groove, Gmsh's facets cross
        return _converged(model, name, factor - 0.25)
    found = fatigue.check_analysis(analysis), fatigue.converge_hot_spots(analysis)
    FreeCAD.closeDocument(analysis.Document.Name)
    return found


def _compared(name: str) -> list[dict[str, Any]]:
    model, rows = (PARTS | FURTHER_PARTS)[name](), []
    runs = {title: _converged(model, name, factor) for title, factor in _MESHES.items()}
    study = _fine(model, name, [_spot(done.verdict) for _, done in runs.values()])
    fine = _spot(run(study))
    for title, (first, done) in runs.items():
        spot, (low, high) = _spot(done.verdict), _spot(first).place.span()
        probed = probe(study, spot.position)  # which goes to a free face, and so misses a spot at a bond
        there = (probed if probed.distance < spot.trust.element_size / 4 else fine).relative_gradient
        is_sharp = bool(spot.trust.singularity)  # where there is only the mean stress, and so the safety factor
        rows.append(
            {
                "Part": name,
                "Mesh": title,
                "First": first.safety_factor / fine.safety_factor - 1,
                "Its error bar": _spot(first).trust.error_estimate,
                "Safety factor": spot.safety_factor / fine.safety_factor - 1,
                "Stress": 0.0 if is_sharp else abs(spot.stress / fine.stress) - 1,
                "Gradient": 0.0 if is_sharp else (spot.relative_gradient - there) / max(abs(there), _FLAT),
                "Covered": low <= spot.safety_factor <= high,
                "Converged": done.converged,
                "Nodes": f"{done.rounds[0][0]} → {done.rounds[-1][0]}",
            }
        )
    return rows


def main(arguments: list[str]) -> int:
    rows: list[dict[str, Any]] = []
    for name in list(filter(None, arguments)) or PARTS | FURTHER_PARTS:
        with contextlib.redirect_stdout(io.StringIO()):  # FreeCAD's deck writer prints
            found = _compared(name)
        for cells in [found[0].keys()] * (not rows) + [row.values() for row in found]:
            print("", *(f"{cell:+.1%}" if isinstance(cell, float) else cell for cell in cells), "", sep=" | ")
        rows += found
    limits = {"Safety factor": MOST_STRESS, "Stress": MOST_STRESS, "Gradient": MOST_GRADIENT}
    missed = [f"{row['Part']}, {row['Mesh']}: {key}" for row in rows for key in limits if abs(row[key]) > limits[key]]
    covered = sum(row["Covered"] for row in rows)
    print(f"The first error bar held the converged value in {covered} of {len(rows)}. Missed: {missed}")
    return int(bool(missed) or covered < LEAST_COVERED * len(rows))


drive(main)
