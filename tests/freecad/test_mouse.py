"""The workbench under a real mouse and keyboard. With FATIGUE_PICTURES set to a folder, each step is pictured there."""

import os
from pathlib import Path

import FreeCAD
import FreeCADGui
import numpy as np
import pytest
from freecad_driver import screenshot, settle, wait_until
from freecad_support import QtWidgets, bore, cells, panel, pieces, texts_of
from gallery.models import analysis_of
from gallery.parts import PARTS
from pytest import approx
from real_input import (
    Answer,
    choose,
    click,
    click_button,
    click_in_tree,
    click_model,
    click_row,
    click_tab,
    click_tool,
    colour_at,
    drag_on_model,
    look_from,
    on_screen,
    press_key,
    type_property,
    type_text,
)

import FatigueWorkbench.document as fatigue
from FatigueWorkbench.document import objects, refinement
from FatigueWorkbench.gui.report_dialog import ReportDialog

TOP, IN_BORE, ASKEW = (5, 20, 2), (1.73, 1, 1), (-1, -0.2, 1)  # two points of the plate, and a view that shows both


@pytest.fixture(autouse=True)
def picture():
    for dock in FreeCADGui.getMainWindow().findChildren(QtWidgets.QDockWidget):
        if dock.objectName() in ("Python console", "Report view"):
            dock.hide()
    folder = os.environ.get("FATIGUE_PICTURES")
    return lambda name: folder and screenshot(Path(folder) / f"{'.'.join(FreeCAD.Version()[:2])}-{name}.png")


def banner_says(text):
    wait_until(
        lambda: hasattr(panel(), "headline") and text in panel().headline.text(),
        tell=lambda: [text for text in texts_of(panel().form) if text],
    )
    settle(0.3)
    return panel()


def visible(document):
    return {obj.Name for obj in document.Objects if obj.Visibility and not objects.kind_of(obj)}


def solved(name):
    analysis = analysis_of(PARTS[name](), name)
    analysis.Document.UndoMode = 1
    fatigue.solve_analysis(analysis)
    look_from((1, -1, 1))
    return analysis


def probed(quantity="Largest principal stress [MPa]"):
    wait_until(panel().table.isVisible)
    return dict(cells(panel().table))[quantity]


def test_the_manifold_takes_run_800_and_enter_to_one_outcome(picture):
    analysis = solved("manifold")
    for obj in filter(objects.kind_of, analysis.Group):
        analysis.Document.removeObject(obj.Name)
    click_tool("Fatigue_Run")
    type_text("800")
    press_key("Return")
    results, verdict = banner_says("FAIL"), fatigue.stored_verdict(analysis)
    picture("manifold")
    assert f"Safety factor {verdict.safety_factor:#.3g}; 1.5 is required" in results.headline.text()
    assert sum(word in text for text in texts_of(results.form) for word in ("PASS", "FAIL", "UNPROVEN")) == 1
    places = PARTS["manifold"]().places
    assert any(place.holds(verdict.position) for place in places)
    assert results.cut_note.isVisible()
    at_bores = places[0].holds([spot.position for spot in verdict.deciding.hot_spots])
    click_row(results.spots, list(at_bores).index(True))
    picture("manifold-bores")
    red, green, blue = colour_at(
        on_screen(np.add(results.spot.position, (0, 0, 1.2 * np.sign(results.spot.position[2] - 60))))
    )
    assert red > 3 * max(green, blue)


def test_a_session_from_the_first_verdict_to_the_report(plate, picture, tmp_path):
    document = plate.Document
    look_from(ASKEW)
    fatigue.add_check(plate)  # without the comparisons, which take most of the time
    click_tool("Fatigue_Run")
    type_text("810")
    type_text("10", panel().inputs.fields["roughness_rz"])
    type_text("0", panel().inputs.fields["min"])
    picture("1-start")
    click_button("Run")
    banner_says("Safety factor")
    picture("2-verdict")
    first = fatigue.stored_verdict(plate).safety_factor

    look_from(ASKEW)
    click_tool("Fatigue_Probe")
    click_model(TOP)
    assert float(probed()) == approx(100, rel=0.03)
    picture("3-probe")
    click_button("Close")

    before = visible(document)
    click_tool("Fatigue_Surface")
    assert "Plate" in visible(document) and "Mesh" not in visible(document)
    for point in (TOP, IN_BORE, TOP):  # the second click on a face takes it away again
        click_model(point)
    assert panel().picker.references == [bore(plate)]
    choose(panel().inputs.fields["preset"], "A95 8-10N")
    picture("4-peen")
    click_button("OK")
    wait_until(lambda: visible(document) - {"Plate"} != before - {"Plate"})  # the map is out of date, and goes
    click_tool("Fatigue_Run")
    banner_says(f"(before: {first:#.3g})")
    picture("5-peened")
    peened = fatigue.stored_verdict(plate)
    assert [surface["name"] for surface in peened.surfaces][-1] == "Surface treatment"

    click_in_tree(document.Drill)
    type_property("Radius", "4 mm")
    for bar in FreeCADGui.getMainWindow().findChildren(QtWidgets.QTabBar):
        if bar.isVisible() and bar.tabText(0) == "Model":  # from 1.1 the tasks lie over the view instead
            click_tab(bar, "Tasks")
    banner_says("OUT OF DATE")
    picture("6-out-of-date")
    click_button("Update: solve if needed, and check")
    banner_says(f"(before: {peened.safety_factor:#.3g})")
    picture("7-updated")
    verdict = fatigue.stored_verdict(plate)
    assert np.hypot(*verdict.position[:2]) == approx(4, abs=0.5)
    assert verdict.deciding.stress == approx(374, rel=0.1)  # Howland, for a hole of 0.4 of the width

    def sign(dialog):
        type_text("B", dialog.inputs.fields["revision"])
        picture("8-report")
        press_key("Return")

    tmp_path /= "j.doe"  # a dot in the folder keeps Qt 5 from adding the suffix
    tmp_path.mkdir()

    def save(dialog):
        type_text(str(tmp_path / "plate"), dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit"))
        press_key("Return")

    with Answer(ReportDialog, sign), Answer(QtWidgets.QFileDialog, save):
        click_button("Report")
        wait_until((tmp_path / "plate.pdf").exists)
    assert (tmp_path / "plate.pdf").read_bytes().startswith(b"%PDF")
    assert fatigue.title_block_of(plate).revision == "B" and not fatigue.is_stale(plate)


def test_probe_on_the_bare_part_tells_a_click_from_a_drag_and_restores_the_view(milled):
    look_from(ASKEW)
    before = visible(milled.Document)
    click_tool("Fatigue_Probe")
    drag_on_model(TOP, 30)
    assert not panel().table.isVisible()
    click_model(TOP)
    assert float(probed()) == approx(100, rel=0.03)
    click_button("Close")
    assert visible(milled.Document) == before


def test_commands_take_a_click_made_before_them_on_the_mesh_or_the_map(milled):
    look_from(ASKEW)
    assert milled.Document.Mesh.Visibility
    click_model(IN_BORE)
    before = visible(milled.Document)
    click_tool("Fatigue_Check")
    assert panel().picker.references == [bore(milled)]
    click_button("Cancel")
    assert visible(milled.Document) == before
    click_tool("Fatigue_Run")
    banner_says("Safety factor")
    look_from(ASKEW)
    click_model(IN_BORE)
    click_tool("Fatigue_Surface")
    assert panel().picker.references == [bore(milled)]
    click_button("Cancel")
    banner_says("Safety factor")
    look_from((1, 0.3, 2))  # with the support on the left, clear of the tasks of 1.1
    click_model((5, -29.5, 2))
    click_tool("Fatigue_Probe")
    assert probed("Safety factor, Recommended") == "Not assessed"


def test_the_map_is_red_only_where_the_requirement_is_missed_and_grey_at_the_support(milled):
    def hues():
        look_from((0, 0, 1))
        colours = [colour_at(on_screen(point)) for point in (TOP, (0, -29.7, 2))]
        return ["grey" if np.ptp(colour) < 8 else "red" if colour[0] > 3 * colour[1] else "safe" for colour in colours]

    click_tool("Fatigue_Run")
    banner_says("Safety factor")
    assert hues() == ["safe", "grey"]
    fatigue.add_settings(milled, required_safety_factor=20)
    banner_says("OUT OF DATE")
    click_button("Run")
    results = banner_says("FAIL")
    assert hues() == ["red", "grey"]
    choose(results.field, "Map: Utilisation")
    assert hues() == ["red", "grey"]
    FreeCADGui.ActiveDocument.ActiveView.getCameraNode().height = 5  # the part fills the view
    corner = FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea)
    assert colour_at(corner.mapToGlobal(corner.rect().topLeft()) + type(corner.pos())(14, 14)) == (255, 255, 255)


def test_a_run_brings_a_place_beside_the_view_onto_the_screen(milled):
    look_from((0, 0, 1))
    view = FreeCADGui.ActiveDocument.ActiveView
    view.getCameraNode().height = 1  # as a macro leaves it
    click_tool("Fatigue_Run")
    x, y = view.getPointOnScreen(FreeCAD.Vector(*banner_says("Safety factor").verdict.position))
    assert 0 < x < view.getSize()[0] and 0 < y < view.getSize()[1]


def test_the_weld_question_is_answered_by_a_button(picture):
    def is_asked():
        return any("Is this sharp edge a weld?" in text for text in texts_of(panel().findings))

    analysis = solved("tee")
    fatigue.add_check(analysis)
    fatigue.add_settings(analysis, required_safety_factor=1.5)
    click_tool("Fatigue_Run")
    banner_says("UNPROVEN")
    picture("weld")
    assert is_asked()
    click_button("It is no weld")
    wait_until(lambda: not is_asked())
    as_parent_metal = panel().verdict.safety_factor
    analysis.Document.undo()
    wait_until(is_asked)
    settle()
    click_button("It is a weld")
    assert banner_says("FAIL").verdict.safety_factor < as_parent_metal
    assert fatigue.study_of(analysis).sharp_edges == "welded"


def test_a_remedy_leads_to_its_field_and_runs_again(plate):
    fatigue.add_material(plate, tensile_strength=1000)
    fatigue.add_check(plate)
    fatigue.add_load(plate, max=1, min=0)
    click_tool("Fatigue_Run")
    assert any("“Roughness Rz”" in text for text in texts_of(banner_says("Safety factor").findings))
    click_button("Edit the surface…")
    type_text("25")
    press_key("Return")
    banner_says("before:")
    assert fatigue.study_of(plate).surfaces[0].roughness_rz == 25


def test_an_edited_load_is_solved_again_by_the_findings_button(milled, picture):
    first = fatigue.check_analysis(milled).safety_factor
    force = milled.Document.ConstraintForce
    force.Force = force.Force * 10
    click_tool("Fatigue_Run")
    banner_says("UNPROVEN")
    picture("outdated")
    click_button("Mesh, solve and check")
    assert f"(before: {first:#.3g})" in banner_says("FAIL").headline.text()


def test_a_hot_spot_is_ignored_for_a_reason_and_assessed_again(milled, picture):
    def give_reason(dialog):
        type_text("It bears a pin")
        press_key("Return")

    click_tool("Fatigue_Run")
    first = banner_says("Safety factor").spot.position
    with Answer(QtWidgets.QInputDialog, give_reason):
        click_button("Ignore, because…")
        results = banner_says("One place is ignored")
    picture("ignored")
    assert results.verdict.ignored[0]["reason"] == "It bears a pin"
    assert np.linalg.norm(np.subtract(results.verdict.position, first)) > 1
    click_button("Assess it again")
    wait_until(lambda: panel().verdict.position == first)
    assert not fatigue.study_of(milled).ignored


def test_one_hot_spot_is_converged_and_then_the_rest(milled, picture):
    def in_pieces():
        return [spot.position for spot in panel().verdict.deciding.hot_spots if "submodel_nodes" in spot.factors]

    click_tool("Fatigue_Run")
    results = banner_says("Safety factor")
    click_row(results.spots, 1)
    side = np.sign(results.spot.position[0])
    click_button("Converge this")
    wait_until(lambda: "That hot spot has converged" in panel().refinement.text(), 90)
    picture("converged-one")
    at_bore = [np.sign(x) for x, y, _ in in_pieces() if np.hypot(x, y) < 2.1 and abs(x) > 1.9]
    assert side in at_bore and len(pieces(milled)) == 1
    click_button("Converge")
    wait_until(lambda: "Every place" in panel().refinement.text(), 90)
    click_row(panel().spots, 0)
    picture("converged")
    assert len(pieces(milled)) == 2 and panel().verdict.position in in_pieces()
    click_button("Close")
    milled.Document.undo()
    assert len(pieces(milled)) == 1


def test_a_face_serves_both_of_two_analyses(plate, milled):
    import FemGui

    refinement._copy(plate)
    FemGui.setActiveAnalysis()
    look_from(ASKEW)
    FreeCADGui.Selection.addSelection(*bore(plate))
    with Answer(QtWidgets.QInputDialog, lambda dialog: click_button("OK")):
        click_tool("Fatigue_Surface")
        wait_until(panel)
    assert (panel().analysis, panel().picker.references) == (plate, [bore(plate)])
    click_button("Cancel")


def test_an_object_of_a_macro_opens_by_a_double_click_and_asks_about_an_ambiguous_number(plate, picture):
    settings = fatigue.add_settings(plate)
    click_in_tree(settings, times=2)
    wait_until(panel)
    life = panel().inputs.fields["required_life"]
    type_text("500.000", life)
    click_button("OK")
    assert "mean 500 or 500 000?" in panel().problem.text()
    picture("ambiguous")
    click_button("500 000")
    click_button("OK")
    assert fatigue.study_of(plate).required_life == 500_000


def test_a_solid_and_an_edge_are_picked(picture):
    analysis = analysis_of(PARTS["lined_cylinder"](), "lined")
    part = analysis.Document.Part
    look_from((0, 0, 1))
    box = part.Shape.BoundBox
    rim = max(
        (edge for edge in part.Shape.Edges if edge.BoundBox.ZMin == approx(box.ZMax)), key=lambda edge: edge.Length
    )
    middle = rim.valueAt((rim.FirstParameter + rim.LastParameter) / 2)
    click_tool("Fatigue_Material")
    click_model((0.9 * middle.x, 0.9 * middle.y, middle.z))
    assert panel().picker.references == [(part, "Solid2")]
    click_button("Cancel")
    click_tool("Fatigue_Surface")
    click(panel().inputs.more, panel().inputs.more.rect().topLeft() + type(panel().form.pos())(8, 8))
    click_model(tuple(middle))
    click(panel().edge)
    click_button("OK")
    _, (name,) = objects.members(analysis, objects.SURFACE)[-1].DirectionEdge
    assert part.getSubObject(name).Length == approx(rim.Length)


def test_a_grade_the_consequences_and_a_toe_are_chosen_by_mouse(picture):
    analysis = solved("tee")
    analysis.Document.removeObject(objects.members(analysis, objects.MATERIAL)[0].Name)
    click_tool("Fatigue_Material")
    type_text("S355J2", panel().search)
    picture("grade")
    click_button("OK")
    click_tool("Fatigue_Settings")
    choose(panel().inputs.fields["consequences"], "Moderate")
    picture("consequences")
    click_button("OK")
    look_from((0, -0.3, 1))
    click_tool("Fatigue_Check")
    choose(panel().method, "Weld, hot spot")
    choose(panel().inputs.fields["detail"], "Attachment")
    for x in (85.6, 114.4):  # a pixel towards the plate, as the weld's face would lie before its toe
        click_model((x, 10, 12))
    picture("weld-check")
    assert [name[:4] for _, name in panel().picker.references] == ["Edge", "Edge"]
    click_button("OK")
    click_tool("Fatigue_Run")
    verdict = banner_says("FAIL").verdict
    picture("weld-verdict")
    assert (verdict.deciding.method, verdict.required_safety_factor) == ("weld-hot-spot", 1.15)
    assert verdict["recommended"].required_safety_factor == 1.3
    assert verdict["fkm-static"].safety_factor == approx(0.8 * 3.55, rel=0.1)  # α_w of S355
