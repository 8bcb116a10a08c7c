"""Converging by submodels. The expected stresses are closed forms; `benchmarks/submodels.py` runs the gallery."""

import math

import FreeCAD
import numpy as np
import ObjectsFem
import pytest
from freecad_support import bore, gallery_part, pieces
from gallery.further_parts import tapered_rib
from gallery.models import Model, analysis_of, box, drilled, faces, filleted, turned
from gallery.parts import HELD_X, HELD_Y, HELD_Z
from pytest import approx
from support import layer

import FatigueWorkbench.document as fatigue
from FatigueWorkbench import Cancelled, InputError, Region, Worksheet, probe, run
from FatigueWorkbench.document import hosts, solving
from FatigueWorkbench.document.fem_objects import analysis_mesh, constraints, fem_materials, solvers
from FatigueWorkbench.document.kept_submodels import stored_submodels
from FatigueWorkbench.document.results import signature
from FatigueWorkbench.document.solver_output import no_pulse
from FatigueWorkbench.document.submodels import jobs
from FatigueWorkbench.errors import OutdatedSolve
from FatigueWorkbench.fe.tensors import to_matrix


@pytest.fixture(autouse=True)
def always_cut(monkeypatch):
    """These parts are so small that they would be solved whole."""
    monkeypatch.setattr(jobs, "FEW_NODES", 0)


def codes(verdict):
    return [found.code for found in verdict.findings]


def quarter_ring(inner, outer, height, pressure=0):
    shape = turned([(inner, 0), (outer, 0), (outer, height), (inner, height)], 90)
    middle = (inner + outer) / 2
    held = {
        faces(shape, (0, middle, height / 2)): HELD_X,
        faces(shape, (middle, 0, height / 2)): HELD_Y,
        faces(shape, (0.6 * middle, 0.8 * middle, 0)): HELD_Z,
    }
    wetted = {faces(shape, (0.6 * inner, 0.8 * inner, height / 2)): pressure} if pressure else {}
    analysis = analysis_of(Model(shape, [], more={"displacements": held, "pressures": wetted}), "Ring")
    fatigue.add_check(analysis)
    return analysis


def add(analysis, kind, references=(), **values):
    obj = analysis.addObject(getattr(ObjectsFem, f"makeConstraint{kind}")(analysis.Document))[0]
    for name, value in (values | ({"References": list(references)} if references else {})).items():
        setattr(obj, name, value)
    return obj


def test_the_pieces_serve_the_verdict_the_map_the_probe_and_an_export_and_outlive_saving(milled, tmp_path):
    before, objects, said = signature(milled), len(milled.Document.Objects), []
    done = fatigue.converge_hot_spots(milled, progress=lambda share, text: said.append(text))
    spot, surface = done.verdict.deciding, done.verdict.surface_map
    assert done.converged and spot.trust.error_estimate < 0.02 and "submodel" in codes(done.verdict)
    assert spot.stress == approx(3.14 * 100 * 1.035, rel=0.015)  # Howland; in the middle of the wall 3.5 % more
    assert signature(milled) == before and len(milled.Document.Objects) == objects + 2  # the verdict and its settings
    assert any("Nodes:" in text and "so far: 2." in text for text in said)
    shown = surface.spread(spot.maps["safety_factor"])
    at_spot = shown[np.linalg.norm(surface.points - spot.position, axis=1).argmin()]
    assert [at_spot, np.nanmin(shown)] == approx([spot.safety_factor] * 2, rel=1e-12)  # its twin may round lower
    assert probe(fatigue.study_of(milled), spot.position).stress == approx(spot.stress, rel=1e-3)

    milled.Document.saveAs(str(tmp_path / "plate.FCStd"))
    FreeCAD.closeDocument(milled.Document.Name)
    again = FreeCAD.openDocument(str(tmp_path / "plate.FCStd")).Analysis
    assert fatigue.stored_verdict(again).safety_factor == spot.safety_factor
    fatigue.add_surface(again, name="Peened", roughness_rz=6, **layer(-100))
    fatigue.add_surface(again, [bore(again)], name="Bore", roughness_rz=100, **layer(-100))
    peened = fatigue.check_analysis(again)
    assert peened.deciding.surface == "Bore" and "submodel_nodes" in peened.deciding.factors
    fatigue.export_study(again, tmp_path / "plate.toml")
    assert run(tmp_path / "plate.toml").safety_factor == approx(peened.safety_factor, rel=1e-4)

    hosts.set_quantity(constraints(again, ["Force"])[0], "Force", 8000, "N")
    with pytest.raises(OutdatedSolve):
        fatigue.converge_hot_spots(again)
    assert "submodel" not in codes(fatigue.solve_and_check(again).verdict)


def test_a_first_order_mesh_is_too_stiff_and_is_replaced_first():
    analysis = quarter_ring(10, 20, 10, pressure=100)
    analysis_mesh(analysis).ElementOrder = "1st"
    fatigue.solve_analysis(analysis)
    assert "linear-elements" in codes(fatigue.check_analysis(analysis))
    done = fatigue.converge_hot_spots(analysis)
    assert done.converged and "linear-elements" not in codes(done.verdict)
    assert done.verdict.deciding.stress == approx(100 * 5 / 3, rel=0.01)  # Lamé
    assert len(analysis_mesh(analysis).FemMesh.getElementNodes(analysis_mesh(analysis).FemMesh.Volumes[0])) == 4


@pytest.mark.parametrize("per_circle", [8, pytest.param(12, marks=pytest.mark.long_solve)])
def test_the_share_of_a_force_that_freecad_loses_on_a_round_face_is_made_up(per_circle):
    part = FreeCAD.newDocument("Rod").addObject("Part::Feature", "Rod")
    part.Shape = turned([(0, 0), (5, 0), (5, 40), (0, 40)])
    foot, end = faces(part.Shape, (0, 0, 0)), faces(part.Shape, (0, 0, 40))
    analysis = fatigue.new_analysis(part, foot, {end: (0, 0, 2500 * math.pi)}, elements_per_circle=per_circle)
    fatigue.add_material(analysis, tensile_strength=800)
    fatigue.add_check(analysis, region=Region(box=(-6, -6, 18, 6, 6, 28)))
    fatigue.solve_analysis(analysis)
    first, polygon = fatigue.check_analysis(analysis), per_circle / math.pi * math.sin(math.pi / per_circle)
    assert fatigue.study_of(analysis).result.force_share == approx(polygon, rel=1e-3)
    assert ("force-missed" in codes(first)) == (per_circle == 8)
    done = fatigue.converge_hot_spots(analysis)
    assert done.converged and "force-missed" not in codes(done.verdict)
    assert done.verdict.deciding.stress == approx(100, rel=0.005)


def test_a_spinning_disc_carries_its_mass_and_its_symmetry_planes_into_the_piece():
    analysis = quarter_ring(5, 150, 4)
    axis = analysis.Document.addObject("Part::Line", "Axis")
    analysis.Document.recompute()
    add(analysis, "Centrif", RotationFrequency="200 1/s").RotationAxis = [(axis, "Edge1")]
    fatigue.solve_analysis(analysis)
    done = fatigue.converge_hot_spots(analysis)
    assert done.converged and pieces(analysis) and all(piece.is_driven.any() for piece in pieces(analysis))
    at_bore = 3.3 / 4 * 7.85e-9 * (2 * math.pi * 200) ** 2 * (150**2 + 0.7 / 3.3 * 5**2)  # Timoshenko, plane stress
    assert done.verdict.deciding.stress == approx(at_bore, rel=0.02)


@pytest.mark.long_solve
def test_a_piece_carries_each_step_of_loads_that_vary_and_its_share_of_a_torque():
    """The fillet's piece holds some of the seat that takes the torque and the rotating force."""
    shape = filleted(turned([(0, 0), (12, 0), (12, 20), (8, 20), (8, 40), (0, 40)]), 2, (0, 8, 20))
    seat, foot = faces(shape, (0, 8, 30)), faces(shape, (0, 0, 0))
    part = FreeCAD.newDocument("Shaft").addObject("Part::Feature", "Shaft")
    part.Shape = shape
    analysis = fatigue.new_analysis(part, foot, {seat: (3000, 0, 0)}, elements_per_circle=8)
    fatigue.add_material(analysis, tensile_strength=800)
    fatigue.add_check(analysis)
    fatigue.vary_load(analysis.Document.ConstraintForce, "rotating")
    fatigue.add_moment(analysis, [(part, seat[0])], 60)
    fatigue.solve_analysis(analysis)
    done = fatigue.converge_hot_spots(analysis)
    (kept,) = stored_submodels(analysis).values()
    assert done.converged and kept.base is None
    points, steps = kept.pieces[0].result.mesh.points, kept.pieces[0].result.steps
    on_seat = (np.abs(np.hypot(*points.T[:2]) - 8) < 1e-4) & (points[:, 2] > 24) & ~kept.pieces[0].is_driven
    outward, area = points[on_seat] * [1 / 8, 1 / 8, 0], 2 * math.pi * 8 * 18
    expected = [(3000 / area, 0, 0), (0, 3000 / area, 0), 60_000 / 8 / area * np.cross((0, 0, 1), outward)]
    assert on_seat.sum() > 10
    for step, traction in zip(steps, expected, strict=True):
        found = np.einsum("nij,nj->ni", to_matrix(step.stress[on_seat]), outward)
        assert np.median(np.linalg.norm(found - traction, axis=1)) < 0.15 * np.abs(traction).max()


def test_a_failed_piece_is_a_finding_and_a_cancel_keeps_the_finished_ones(milled):
    first = fatigue.check_analysis(milled)
    failed = fatigue.converge_hot_spots(milled, node_budget=500)
    assert not failed.converged and "over the budget of 500" in failed.message
    assert "submodel-failed" in codes(failed.verdict) and failed.verdict.safety_factor == first.safety_factor

    def cancel(share, text):
        if text == "Checking":
            raise Cancelled

    with pytest.raises(Cancelled):
        fatigue.converge_hot_spots(milled, progress=cancel, near=first.position)
    assert len(pieces(milled)) == 1 and fatigue.is_stale(milled)
    assert "submodel-failed" not in codes(fatigue.check_analysis(milled))


def test_a_study_of_a_file_is_refused(milled, tmp_path):
    fatigue.export_study(milled, tmp_path / "plate.toml")
    fatigue.add_settings(milled, result=tmp_path / "plate.fatigue.vtu")
    with pytest.raises(InputError, match="reads a file"):
        fatigue.converge_hot_spots(milled)


@pytest.mark.long_solve
def test_a_heated_disc_carries_its_temperatures_into_the_piece():
    analysis, inner, outer = quarter_ring(10, 100, 2), 10, 100
    part, material, solver = analysis.Document.Part, fem_materials(analysis)[0], solvers(analysis)[0]
    thermal = {
        "ThermalExpansionCoefficient": "12 um/m/K",
        "ThermalConductivity": "43 W/m/K",
        "SpecificHeat": "590 J/kg/K",
    }
    material.Material, solver.AnalysisType, solver.ThermoMechSteadyState = (
        material.Material | thermal,
        "thermomech",
        True,
    )
    add(analysis, "InitialTemperature", initialTemperature=300)
    for radius, kelvin in ((inner, 300), (outer, 400)):
        add(
            analysis, "Temperature", [(part, faces(part.Shape, (0.6 * radius, 0.8 * radius, 1))[0])], Temperature=kelvin
        )
    fatigue.solve_analysis(analysis)
    done = fatigue.converge_hot_spots(analysis)
    assert done.converged and any(piece.is_driven.any() for piece in pieces(analysis))
    mean = 100 * (outer**2 / (outer**2 - inner**2) - 1 / (2 * math.log(outer / inner)))  # of a logarithmic profile
    assert done.verdict.deciding.stress == approx(210_000 * 12e-6 * mean, rel=0.02)


@pytest.mark.long_solve
def test_a_beam_under_its_own_weight_agrees_with_a_fine_mesh_of_the_whole(tmp_path):
    import Part

    shape = drilled(
        box((0, 0, 0), (1500, 20, 40)), Part.makeCylinder(8, 20, FreeCAD.Vector(200, 0, 40), FreeCAD.Vector(0, 1, 0))
    )
    coarse, fine = (analysis_of(Model(shape, [], faces(shape, (0, 10, 20))), name) for name in ("Coarse", "Fine"))
    analysis_mesh(fine).MeshSizeFromCurvature, analysis_mesh(fine).CharacteristicLengthMax = 40, 14
    for analysis in (coarse, fine):
        add(analysis, "SelfWeight")
        fatigue.solve_analysis(analysis)
    assert fatigue.converge_hot_spots(coarse).verdict.safety_factor == approx(
        fatigue.check_analysis(fine).safety_factor, rel=0.02
    )


@pytest.mark.long_solve
def test_one_piece_serves_the_load_cases_of_two_analyses():
    pulled = gallery_part("bracket")
    part, fixed = (
        pulled.Document.Part,
        [name for _, names in constraints(pulled, ["Fixed"])[0].References for name in names],
    )
    twisted = fatigue.new_analysis(part, fixed, {faces(part.Shape, (5, 25, 90)): (0, 1500, 0)})
    fatigue.add_load_case(pulled, max=1, min=-1)
    fatigue.add_load_case(pulled, twisted, max=1, min=-1, phase=90)
    load = next(obj for obj in pulled.Group if getattr(obj, "FatigueKind", "") == "Load")
    pulled.Document.removeObject(load.Name)
    fatigue.add_check(pulled)
    fatigue.solve_and_check(pulled)
    done = fatigue.converge_hot_spots(pulled)
    one, other = stored_submodels(pulled).values()
    assert done.converged and [each.centre.tolist() for each in one.pieces] == [
        each.centre.tolist() for each in other.pieces
    ]
    analysis_mesh(pulled).MeshSizeFromCurvature, analysis_mesh(pulled).CharacteristicLengthMax = 32, 6
    assert done.verdict.safety_factor == approx(fatigue.solve_and_check(pulled).verdict.safety_factor, rel=0.02)


@pytest.mark.long_solve
def test_a_moved_part_with_another_meshers_object_and_straight_edges(tmp_path):
    analysis = gallery_part("notched_beam")
    gmsh, part = analysis_mesh(analysis), analysis.Document.Part
    part.Placement.Base, gmsh.SecondOrderLinear = (500, -300, 40), True
    analysis.Document.recompute()
    other = analysis.addObject(analysis.Document.addObject("Fem::FemMeshShapeObject", "Other"))[0]
    other.Shape, mesh = part, solving.make_mesh(analysis, tmp_path, no_pulse)
    analysis.Document.removeObject(gmsh.Name)
    analysis.Document.recompute()
    solving.solve_on_mesh(analysis, mesh, no_pulse)
    done = fatigue.converge_hot_spots(analysis)
    (kept,) = stored_submodels(analysis).values()
    assert done.converged and kept.base is not None
    at_reference = probe(fatigue.study_of(analysis), np.add((80.7, 7.9, 5.0), (500, -300, 40)))
    assert at_reference.stress == approx(270, rel=0.02)  # the gallery's peak, and its place


@pytest.mark.long_solve
def test_a_piece_does_not_speak_for_the_thicker_end_of_a_tapered_rib():
    """The energy round its foot is the same all along, and the notch is not."""
    analysis = analysis_of(tapered_rib(), "Rib")
    fatigue.add_check(analysis)
    fatigue.solve_analysis(analysis)
    done = fatigue.converge_hot_spots(analysis)
    assert done.converged and done.verdict.position[1] > 45
    sheet = Worksheet("nsif", at=done.verdict.position).run(fatigue.study_of(analysis))
    assert sheet["nsif_from_sed"] == approx(sheet["nsif_from_stress"], rel=0.05)
