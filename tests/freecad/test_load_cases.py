"""Loads that vary each in its own way, solved as the steps of one analysis."""

import os
from pathlib import Path

import FreeCAD
import FreeCADGui
import numpy as np
import ObjectsFem
import pytest
import real_input
from freecad_driver import screenshot, wait_until
from freecad_support import IS_OLD_HOST, cells, panel, solve_doubts, texts_of
from pytest import approx
from real_input import choose, click_button, click_model, click_tool, look_from, press_key, type_text
from support import codes

import FatigueWorkbench.document as fatigue
from FatigueWorkbench import InputError, format_verdict, run
from FatigueWorkbench.document import hosts, objects
from FatigueWorkbench.document.fem_objects import constraints
from FatigueWorkbench.document.solver_output import result_objects
from FatigueWorkbench.errors import OutdatedSolve
from FatigueWorkbench.gui.words import choice_label

RADIUS, LENGTH = 5, 50
SIDE, FOOT, END = "Face1", "Face2", "Face3"
AREA, INERTIA = np.pi * RADIUS**2, np.pi * RADIUS**4 / 4
XX, YY, ZZ, XY, YZ, ZX = range(6)


def bar(turned=None, **loads):
    """Along z unless it is turned, and clamped at its foot."""
    part = FreeCAD.newDocument("Bar").addObject("Part::Cylinder", "Bar")
    part.Radius, part.Height, part.Placement.Rotation = RADIUS, LENGTH, turned or FreeCAD.Rotation()
    analysis = fatigue.new_analysis(part, **{"fixed": [FOOT], "forces": {}, "elements_per_circle": 10} | loads)
    fatigue.add_material(analysis, tensile_strength=800, yield_strength=700)
    fatigue.add_surface(analysis, roughness_rz=4)
    fatigue.add_check(analysis)
    return analysis


def end_of(analysis):
    return [(analysis.Document.Bar, END)]


def stresses(analysis):
    return [step.stress for step in fatigue.read_analysis(analysis).steps]


def is_near(found, expected, share=0.02):
    miss = np.sqrt(np.mean((found - expected) ** 2)) / np.abs(expected).max()
    return miss < share


def test_each_step_has_the_stress_of_beam_theory_and_the_report_its_load(tmp_path):
    analysis = bar(forces={END: (200, 0, 3000)})
    force = analysis.Document.ConstraintForce
    force.Label = "Zahnkraft für Rad ②"
    fatigue.vary_load(force, "rotating")
    fatigue.add_moment(analysis, end_of(analysis), 20, varies="preload")
    verdict = fatigue.solve_and_check(analysis).verdict

    points = fatigue.read_analysis(analysis).mesh.points
    middle = np.abs(points[:, 2] - LENGTH / 2) < 12
    (x, y, z), (along_x, along_y, pulled, twisted) = points[middle].T, (each[middle] for each in stresses(analysis))
    assert is_near(along_x[:, ZZ], -200 * (LENGTH - z) * x / INERTIA)
    assert is_near(along_y[:, ZZ], -200 * (LENGTH - z) * y / INERTIA)
    assert is_near(pulled[:, ZZ], np.full(len(x), 3000 / AREA))
    assert is_near(twisted[:, [YZ, ZX]], 20_000 / (2 * INERTIA) * np.column_stack([x, -y]))

    stated = [(solve["factors"], solve["loads"][0]["force"], solve["loads"][0]["moment"]) for solve in verdict.loads]
    assert stated == [
        ([-1, 1], approx([200, 0, 0], rel=1e-6), None),
        ([-1, 1], approx([0, 200, 0], rel=1e-6), None),
        ([1, 1], approx([0, 0, 3000], rel=1e-6), None),
        ([1, 1], None, approx([0, 0, 20])),
    ]
    assert "'Zahnkraft für Rad ②' rotates" in format_verdict(verdict) and not solve_doubts(verdict)
    assert not {"last-step-taken", "steps-accumulate", "load-assumed"} & set(codes(verdict))

    fatigue.export_study(analysis, tmp_path / "bar.toml")
    assert run(tmp_path / "bar.toml").safety_factor == approx(verdict.safety_factor, rel=1e-3)
    analysis.Document.saveAs(str(tmp_path / "bar.FCStd"))
    FreeCAD.closeDocument(analysis.Document.Name)
    assert not fatigue.is_stale(FreeCAD.openDocument(str(tmp_path / "bar.FCStd")).Analysis)


def test_the_cases_add_up_to_freecads_own_solve_on_a_skew_part():
    analysis = bar(FreeCAD.Rotation(20, 35, 50), forces={END: (90, -40, 70)}, pressures={SIDE: 8})
    document, axis = analysis.Document, FreeCAD.Rotation(20, 35, 50).multVec(FreeCAD.Vector(0, 0, 1))
    weight = analysis.addObject(ObjectsFem.makeConstraintSelfWeight(document))[0]
    document.MaterialSolid.Material = document.MaterialSolid.Material | {"Density": "3e6 kg/m^3"}
    document.SolverCcxTools.SplitInputWriter = True
    fatigue.solve_analysis(analysis)
    (together,) = stresses(analysis)
    fatigue.vary_load(document.ConstraintForce, "rotating")
    fatigue.vary_load(weight, "rotating", phase=30)
    fatigue.vary_load(document.ConstraintPressure, "between", max=2, min=0.5)
    fatigue.solve_analysis(analysis, remesh=False)
    cases = list(zip(fatigue.study_of(analysis).load.cases, stresses(analysis), strict=True))
    assert sorted(case.phase for case, _ in cases) == [0, 0, 0, 30, 90, 120]
    assert is_near(sum(stress for case, stress in cases if case.phase < 90), together, 1e-4)

    # A quarter turn on, FreeCAD's own solve of the force alone.
    line, turned = document.ForceDirection, axis.cross(FreeCAD.Vector(90, -40, 70))
    line.X2, line.Y2, line.Z2 = turned
    hosts.set_quantity(document.ConstraintForce, "Force", turned.Length, "N")
    fatigue.vary_load(document.ConstraintForce, None)
    for name in (weight.Name, "ConstraintPressure"):
        document.removeObject(name)
    fatigue.solve_analysis(analysis, remesh=False)
    assert is_near(next(stress for case, stress in cases if case.phase == 90), stresses(analysis)[0], 1e-4)


def test_what_changes_the_steps_outdates_the_solve_and_other_factors_do_not():
    analysis = bar(forces={END: (0, 0, 6000)})
    force = analysis.Document.ConstraintForce
    fatigue.solve_analysis(analysis)
    fatigue.vary_load(force, "pulsating")  # loads that move as one need no other solve
    assert not solve_doubts(fatigue.read_analysis(analysis)) and len(result_objects(analysis)) == 1

    torque = fatigue.add_moment(analysis, end_of(analysis), 10)
    with pytest.raises(OutdatedSolve, match="not solved for its loads as they now vary"):
        fatigue.check_analysis(analysis)
    pulsating = fatigue.solve_and_check(analysis).verdict.safety_factor
    fatigue.vary_load(force, "history", history=[0, 1, 0.5, 0.6, 0])
    assert fatigue.is_stale(analysis)
    fatigue.vary_load(force, "alternating")
    verdict = fatigue.check_analysis(analysis)
    assert verdict.safety_factor < 0.7 * pulsating and not solve_doubts(verdict)

    torque.Moment = 20
    assert "'Torque' has changed" in solve_doubts(fatigue.read_analysis(analysis))[0].text
    analysis.Document.removeObject(torque.Name)  # the last step is then no solve of the model
    with pytest.raises(OutdatedSolve):
        fatigue.read_analysis(analysis)


def test_what_would_give_a_wrong_number_is_refused():
    def study_of(analysis):
        return fatigue.study_of(analysis, lambda _: "unsolved.frd")

    def refused(words, call=study_of):
        with pytest.raises(InputError, match=words):
            call(analysis)

    analysis = bar(forces={END: (0, 0, 100)}, pressures={SIDE: 1})
    force, pressure = analysis.Document.ConstraintForce, analysis.Document.ConstraintPressure
    fatigue.vary_load(force, "steady")
    refused("Say how 'ConstraintPressure' varies")
    fatigue.add_load(analysis, max=2, min=0)
    assert [(case.max, case.min) for case in study_of(analysis).load.cases] == [(2, 0), (1, 1)]
    fatigue.vary_load(pressure, "steady")
    refused("the load cycle's factors would not count")
    fatigue.add_load(analysis)
    refused("Every load is steady")
    fatigue.vary_load(pressure, "rotating")
    refused("'ConstraintPressure' cannot rotate")
    fatigue.vary_load(pressure, "history", history=[0, 1, -1])
    fatigue.vary_load(force, "rotating", cycles=100)
    refused("lies along the axis")
    fatigue.vary_load(force, "rotating", axis=(1, 0, 0))
    refused("One load follows a history and another a cycle")
    refused("'max' does not apply", lambda _: fatigue.vary_load(force, "pulsating", max=2))
    refused("is no force", lambda _: fatigue.vary_load(analysis.Document.ConstraintFixed, "steady"))

    half = FreeCAD.newDocument("Half").addObject("Part::Cylinder", "Half")
    half.Angle = 180
    half.Document.recompute()
    cut = [f"Face{n}" for n, face in enumerate(half.Shape.Faces, 1) if abs(face.CenterOfMass.y) < 1e-6]
    analysis = fatigue.new_analysis(half, [FOOT], {}, 6, displacements={tuple(cut): (None, 0, None)})
    fatigue.add_moment(analysis, [(half, END)], 5, about="z", varies="alternating")
    refused("is a plane of symmetry", fatigue.solve_analysis)


def test_a_turning_shaft_needs_a_force_on_its_axis_and_bearings_that_hold_all_round():
    def cases(analysis, **inputs):
        fatigue.vary_load(analysis.Document.ConstraintForce, "rotating", **inputs)
        return fatigue.study_of(analysis, lambda _: "unsolved.frd").load.cases

    analysis = bar(forces={"Vertex1": (0, 100, 0)})
    with pytest.raises(InputError, match="acts beside the axis"):
        cases(analysis)
    assert len(cases(analysis, axis=(0, 0, 1))) == 2
    with pytest.raises(InputError, match="in one direction across its axis"):
        cases(bar(forces={SIDE: (0, 100, 0)}, displacements={END: (None, 0, None)}))
    assert len(cases(bar(forces={SIDE: (0, 100, 0)}, displacements={END: (0, 0, None)}))) == 2


def test_a_moment_rotates():
    """From 1.0 on, that of FreeCAD's own rigid body."""
    analysis = bar()
    if IS_OLD_HOST:
        fatigue.add_moment(analysis, end_of(analysis), 10, about="bending", varies="rotating")
    else:
        rigid = analysis.addObject(ObjectsFem.makeConstraintRigidBody(analysis.Document))[0]
        rigid.References, rigid.ReferenceNode = end_of(analysis), (0, 0, LENGTH)
        rigid.RotationalModeX, rigid.MomentX = "Load", "10 N*m"
        fatigue.vary_load(rigid, "rotating")
    fatigue.solve_analysis(analysis)
    points = fatigue.read_analysis(analysis).mesh.points
    middle, (first, second) = np.abs(points[:, 2] - LENGTH / 2) < 12, stresses(analysis)
    assert is_near(first[middle, ZZ], 10_000 * points[middle, 1] / INERTIA)
    assert is_near(second[middle, ZZ], -10_000 * points[middle, 0] / INERTIA)


def test_from_a_solved_shaft_to_its_verdict_with_torque_in_seven_clicks(monkeypatch):
    def picture(name):
        if folder := os.environ.get("FATIGUE_PICTURES"):
            screenshot(Path(folder) / f"{'.'.join(FreeCAD.Version()[:2])}-shaft-{name}.png")

    analysis, clicks, click_at = bar(forces={END: (300, 0, 0)}), [], real_input.click_at
    for obj in filter(objects.kind_of, analysis.Group):
        analysis.Document.removeObject(obj.Name)
    fatigue.solve_analysis(analysis)
    look_from((1, -1, 1))
    monkeypatch.setattr(real_input, "click_at", lambda *where: (clicks.append(where), click_at(*where)))
    click_tool("Fatigue_Loads")
    choose(panel().rows[analysis.Document.ConstraintForce].kind, "Rotating")
    picture("1-loads")
    click_button("Add a torque or moment…")
    type_text("25")
    click_model((1, 1, LENGTH))
    assert panel().axis.text() == "Right-handed about (0, 0, 1)."
    picture("2-torque")
    click_button("OK")
    click_tool("Fatigue_Run")
    type_text("800")
    press_key("Return")
    wait_until(lambda: hasattr(panel(), "headline"), 120)
    picture("3-verdict")
    assert "rotates; &#x27;Torque&#x27; is steady" in panel().headline.text() and len(clicks) == 7
    assert panel().verdict.loads[2]["loads"][0]["moment"] == [0, 0, 25]

    FreeCADGui.runCommand("Fatigue_Probe")
    panel().probe_at((0, RADIUS, LENGTH / 2))
    choose(panel().step, "'Torque' is steady")
    picture("4-probe")
    von_mises = float(dict(cells(panel().table))["Von Mises stress [MPa]"])
    assert von_mises == approx(3**0.5 * 25_000 * RADIUS / (2 * INERTIA), rel=0.02)


def test_a_torques_history_is_typed_beside_a_rotating_force():
    analysis = bar(forces={END: (300, 0, 0)})
    torque = fatigue.add_moment(analysis, end_of(analysis), 25)
    click_tool("Fatigue_Loads")
    choose(panel().rows[analysis.Document.ConstraintForce].kind, "Rotating")
    choose(panel().rows[torque].kind, choice_label("history"))
    type_text("1; 0; -1", panel().rows[torque].inputs.fields["history"])
    click_button("OK")
    assert "how many cycles or turns" in " ".join(texts_of(panel().form))
    type_text("30000", panel().rows[torque].inputs.fields["cycles"])
    if folder := os.environ.get("FATIGUE_PICTURES"):
        screenshot(Path(folder) / "shaft-history.png")
    click_button("OK")
    verdict = fatigue.solve_and_check(analysis).verdict
    assert verdict.load.endswith("at their worst; 30000 cycles in one pass") and verdict.life_unit == "passes"
    assert fatigue.study_of(analysis).load.loading(None, None)[0].turns.count == 10_000


@pytest.mark.long_solve
def test_a_rotating_cross_drilled_shaft_agrees_with_a_sweep_of_solves():
    """Each angle is FreeCAD's own solve of an alternating force. The hole is askew to both steps."""
    document = FreeCAD.newDocument("Drilled")
    blank, drill, part = (document.addObject(f"Part::{kind}", kind) for kind in ("Cylinder", "Cylinder", "Cut"))
    blank.Radius, blank.Height, drill.Radius, drill.Height = 8, 60, 2, 30
    across = FreeCAD.Vector(np.cos(0.6), np.sin(0.6), 0)
    drill.Placement = FreeCAD.Placement(
        FreeCAD.Vector(0, 0, 24) - 15 * across, FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), across)
    )
    part.Base, part.Tool = blank, drill
    document.recompute()
    foot, *_, end = sorted(range(len(part.Shape.Faces)), key=lambda n: part.Shape.Faces[n].CenterOfMass.z)
    analysis = fatigue.new_analysis(part, [f"Face{foot + 1}"], {f"Face{end + 1}": (800, 0, 0)}, 9)
    fatigue.add_material(analysis, tensile_strength=900, yield_strength=700)
    fatigue.add_surface(analysis, roughness_rz=10)
    fatigue.add_check(analysis)
    fatigue.add_load(analysis, max=1, min=-1)
    fatigue.solve_analysis(analysis)

    def solved_at(angle):
        document.ForceDirection.X2, document.ForceDirection.Y2 = np.cos(angle), np.sin(angle)
        fatigue.solve_analysis(analysis, remesh=False)
        return fatigue.check_analysis(analysis).safety_factor

    swept = [solved_at(angle) for angle in np.radians(np.arange(0, 180, 10))]
    fatigue.vary_load(document.ConstraintForce, "rotating")
    rotating = [solved_at(angle) for angle in (0, 0.6)]  # along the hole, the first step leaves its edge unstressed
    assert min(swept[0], swept[9]) > 1.1 * min(swept)
    assert rotating == approx([min(swept)] * 2, rel=0.01)


@pytest.mark.long_solve
def test_a_preloaded_joint_shares_the_service_load_as_springs_do():
    """Two blocks in contact between two walls. An overlap and a moved wall preload them; a force acts between."""
    document = FreeCAD.newDocument("Joint")
    lower, upper = (document.addObject("Part::Box", name) for name in ("Sleeve", "Stud"))
    for box, size, start in ((lower, (10, 10, 20), (0, 0, 0)), (upper, (10, 10, 60), (0, 0, 19.98))):
        (box.Length, box.Width, box.Height), box.Placement.Base = size, start
    part = document.addObject("Part::Compound", "Joint")
    part.Links = [lower, upper]
    document.recompute()
    # The faces of each box are those at low and high x, y and z.
    held = {("Face1", "Face7"): (0, None, None), ("Face3", "Face9"): (None, 0, None), "Face5": (None, None, 0)}
    moves = held | {"Face12": (None, None, -0.02)}
    analysis = fatigue.new_analysis(
        part, [], {"Face11": (0, 0, 4000)}, displacements=moves, contacts=[("Face11", "Face6")]
    )
    document.Mesh.CharacteristicLengthMax = 6
    fatigue.add_material(analysis, tensile_strength=800, yield_strength=700)
    fatigue.add_check(analysis, "fkm-local")
    fatigue.vary_load(constraints(analysis, ["Displacement"])[-1], "preload")
    fatigue.vary_load(document.ConstraintForce, "pulsating")
    verdict = fatigue.solve_and_check(analysis).verdict

    heights = fatigue.read_analysis(analysis).mesh.points[:, 2]
    preloaded, top, bottom = (stress[(heights > 35) & (heights < 70), ZZ].mean() for stress in stresses(analysis))
    sleeve, stud = 20 / 210_000 + 1e-6, 60 / 210_000  # mm/MPa, the former with the contact
    assert (preloaded, bottom) == approx([-0.04 / (sleeve + stud)] * 2, rel=0.02)
    assert top - bottom == approx(-40 * sleeve / (sleeve + stud), rel=0.02)
    # The sleeve is relieved by the rest of the 40 MPa.
    opens = next(found for found in verdict.findings if found.code == "joint-opens")
    assert f"about {0.04 / stud / 40:.2g} times" in opens.text and verdict.passed
    fatigue.add_settings(analysis, required_safety_factor=4)
    assert codes(fatigue.check_analysis(analysis), "blocking") == ["joint-opens"]
    assert fatigue.study_of(analysis).load.preload.included and "contact-scaled" not in codes(verdict)
    fatigue.vary_load(document.ConstraintForce, "rotating", axis=(1, 0, 0))
    with pytest.raises(InputError, match="solves cannot be added up"):
        fatigue.study_of(analysis)
