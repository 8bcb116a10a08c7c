import FreeCAD
import FreeCADGui
import pytest
from freecad_driver import settle
from freecad_support import QtWidgets, bore, cells, command, messages, panel, press, type_in
from PySide import QtCore
from pytest import approx

import FatigueWorkbench.document as fatigue
from FatigueWorkbench.document import objects


def answer_file_dialog(path):
    def answer():
        dialog = QtWidgets.QApplication.activeModalWidget()
        dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit").setText(str(path))
        dialog.accept()

    QtCore.QTimer.singleShot(300, answer)


def test_a_first_verdict_takes_two_clicks_and_one_number(plate):
    command("Run")
    press("Ok")
    assert "tensile strength" in panel().problem.text()
    type_in(tensile_strength="810")
    results = press("Ok")
    rows, verdict = cells(results.methods), fatigue.stored_verdict(plate)
    assert [row[0] for row in rows] == ["Recommended", "FKM local", "Eichlseder", "TCD line"]
    assert float(rows[1][2]) == approx(verdict["fkm-local"].safety_factor, abs=0.005)
    assert "not run" in rows[3][1]
    assert "FAIL" in results.headline.text()
    assert "critical_distance" in results.warnings.toPlainText()


def test_attach_a_pasted_profile_to_a_face_run_and_read_the_panel(plate):
    command("Material")
    type_in(tensile_strength="0.81 GPa", fatigue_limit="411", fatigue_limit_pulsating="273", critical_distance="0,08")
    press("Ok")
    command("Load")
    type_in(min="0")
    press("Ok")
    part = plate.Document.Plate
    for number, face in enumerate(part.Shape.Faces, 1):
        if len(face.Wires) == 2:
            FreeCADGui.Selection.addSelection(part, f"Face{number}")
    FreeCADGui.Selection.addSelection(*bore(plate))
    surface = command("Surface")
    QtWidgets.QApplication.clipboard().setText("Tiefe [µm]\tEigenspannung [MPa]\n0\t−300\n300\t−300\n")
    surface.paste()
    type_in(roughness_rz="6")
    settle()
    assert not surface.plot.pixmap().isNull()
    press("Ok")
    for method in ("fkm-local", "eichlseder", "tcd-line"):
        command("Check").method.setCurrentText(method)
        FreeCADGui.Selection.clearSelection()
        FreeCADGui.Selection.addSelection(*bore(plate))
        panel().picker.add.click()
        press("Ok")
    results, by_macro = command("Run"), fatigue.check_analysis(plate)
    for row, check in zip(cells(results.methods), by_macro.checks, strict=True):
        assert [float(cell) for cell in row[2:]] == approx(
            [check.safety_factor, check.unpeened_safety_factor, check.utilisation], rel=5e-3
        )
        assert check.factors["residual_stress"] == approx(-300)
    results.methods.selectRow(0)
    assert ["Roughness factor K_R", f"{by_macro['fkm-local'].factors['roughness_factor']:.4g}"] in cells(
        results.factors
    )
    assert {row[0] for row in cells(results.details)} >= {
        "Critical point [mm]",
        "Stress, solved [MPa]",
        "Gradient [1/mm]",
    }
    assert len(cells(results.spots)) == 2  # one on each side of the hole


def test_a_click_on_a_hot_spot_marks_it_and_moves_the_view(peened):
    results = command("Run")
    results.spots.selectRow(1)
    results.spots.cellClicked.emit(1, 0)
    camera = FreeCADGui.ActiveDocument.ActiveView.getCameraNode()
    towards = FreeCAD.Vector(*results.spot.position) - FreeCAD.Vector(*camera.position.getValue().getValue())
    assert towards.normalize().dot(FreeCADGui.ActiveDocument.ActiveView.getViewDirection()) == approx(1, abs=1e-4)
    assert results.marker.node is not None
    results.tabs.setCurrentIndex(3)
    settle(0.5)
    assert sum(view.isVisible() and not view.pixmap().isNull() for view in results.plots) >= 2


def test_edit_cancel_undo_redo_copy_and_delete(peened):
    document, surface = peened.Document, objects.members(peened, objects.SURFACE)[0]
    original = fatigue.study_of(peened).surfaces

    def edit(text, button):
        assert surface.ViewObject.Proxy.doubleClicked(surface.ViewObject)
        settle(0.1)
        type_in(roughness_rz=text)
        press(button)

    edit("25", "Cancel")
    assert fatigue.study_of(peened).surfaces == original
    edit("-3", "Ok")
    assert "must lie within" in panel().problem.text()
    press("Cancel")
    edit("25", "Ok")
    assert fatigue.study_of(peened).surfaces[0].roughness_rz == 25
    document.undo()
    assert fatigue.study_of(peened).surfaces == original
    document.redo()
    peened.addObject(document.copyObject(surface))
    assert [each.roughness_rz for each in fatigue.study_of(peened).surfaces] == [25, 25]
    FreeCADGui.Selection.addSelection(surface)
    FreeCADGui.runCommand("Std_Delete")
    assert len(fatigue.study_of(peened).surfaces) == 1
    document.undo()
    assert [each.region for each in fatigue.study_of(peened).surfaces] == [original[0].region] * 2


@pytest.mark.parametrize("kind", ["Material", "Surface", "Load", "LoadCase", "Preload", "Check", "Settings"])
def test_each_panel_adds_its_object_as_one_step_of_undo(plate, kind):
    command(kind)
    press("Cancel")
    assert not objects.members(plate, kind)
    command(kind)
    press("Ok")
    (added,) = objects.members(plate, kind)
    before = objects.read_inputs(added)
    added.ViewObject.Proxy.doubleClicked(added.ViewObject)
    settle(0.1)
    press("Ok")
    assert objects.read_inputs(added) == before
    for _ in range(plate.Document.UndoCount):
        plate.Document.undo()
    assert not objects.members(plate, kind)


def test_commands_are_active_only_when_they_can_run(plate_file):
    def active():
        names = [name for name in FreeCADGui.listCommands() if name.startswith("Fatigue_")]
        return {name.removeprefix("Fatigue_") for name in names if FreeCADGui.Command.get(name).isActive()}

    assert active() == {"Example"}
    FreeCAD.openDocument(str(plate_file))
    assert active() >= {"Run", "Probe", "Material", "Export"}
    assert not active() & {"Map", "Report", "Refine"}


def test_the_colour_map_and_the_stale_mark(peened):
    from FatigueWorkbench.gui.colour_map import is_map_shown, map_object

    peened.Document.Plate.Visibility = True
    results = command("Run")
    for index, field in enumerate(("Utilisation", "Safety factor", "Relative gradient"), 1):
        results.field.setCurrentIndex(index)
        results.show_field()
        assert (map_object(peened).ViewObject.Field, peened.Document.Plate.Visibility) == (field, False)
    assert not fatigue.is_stale(peened)
    objects.members(peened, objects.LOAD)[0].Max = 2
    settle(0.5)
    assert "STALE" in results.stale.text()
    assert not is_map_shown(peened) and peened.Document.Plate.Visibility
    command("Report")
    assert "stale" in messages()[0]


def test_probe_by_clicking_on_the_model(peened):
    view = FreeCADGui.ActiveDocument.ActiveView
    for obj in peened.Document.Objects:
        obj.Visibility = obj.Name == "Plate"
    view.setAnimationEnabled(False)
    view.viewTop()
    view.fitAll()
    probe = command("Probe")
    settle(0.5)
    for state in ("DOWN", "UP"):
        probe._clicked(
            {"Button": "BUTTON1", "State": state, "Position": view.getPointOnScreen(FreeCAD.Vector(3, 20, 2))}
        )
    settle(0.5)
    assert float(dict(cells(probe.table))["Largest principal stress [MPa]"]) == approx(100, rel=0.03)


def test_report_export_and_import(peened, tmp_path):
    command("Run")
    for name, file in (("Report", "out.html"), ("Report", "spots.csv"), ("Export", "study.toml")):
        answer_file_dialog(tmp_path / file)
        command(name)
        assert "Bore" in (tmp_path / file).read_text(encoding="utf-8")
    fatigue.add_load(peened, max=3, min=1)
    answer_file_dialog(tmp_path / "study.toml")
    command("Import")
    assert fatigue.study_of(peened).load.max == 1


def test_an_unclear_table_is_previewed_and_the_user_chooses(plate):
    def choose():
        dialog = QtWidgets.QApplication.activeModalWidget()
        for key, column, unit in (("depth", 1, "um"), ("stress_0", 2, "ksi")):
            dialog.columns[key].setCurrentIndex(column)
            dialog.units[key].setCurrentText(unit)
        dialog.accept()

    surface = command("Surface")
    QtWidgets.QApplication.clipboard().setText("0\t-50\n40\t-30\n")
    QtCore.QTimer.singleShot(200, choose)
    surface.paste()
    profile = surface.table.profile()
    assert (profile.depth_mm, profile.stress_0_mpa) == (approx((0, 0.04)), approx((-344.7, -206.8), abs=0.1))
    surface.table.item(0, 1).setText("-400")
    assert surface.table.profile().stress_0_mpa[0] == -400


def test_a_run_leaves_the_window_alive_and_can_be_cancelled(peened):
    def cancel():
        dialog = QtWidgets.QApplication.activeModalWidget()
        assert isinstance(dialog, QtWidgets.QProgressDialog)
        dialog.findChild(QtWidgets.QPushButton).click()

    QtCore.QTimer.singleShot(0, cancel)
    FreeCADGui.runCommand("Fatigue_Run")
    assert not objects.members(peened, objects.RESULT)
    assert "PASS" in command("Run").headline.text()


def test_worksheets_fit_adopt_and_attach(peened, write):
    from FatigueWorkbench.worksheets.registry import KINDS

    sheets = command("Worksheets")
    for index, kind in enumerate(KINDS):
        sheets.kind.setCurrentIndex(index)
        sheets.calculate()
        assert (sheets.sheet is None) == bool(sheets.problem.text()), kind
        assert sheets.sheet or kind not in ("compare", "peening-need", "fkm-nominal")
    sheets.kind.setCurrentIndex(list(KINDS).index("staircase"))
    type_in(table=str(write("stress_mpa,result\n400,X\n380,O\n400,X\n380,O\n")))
    sheets.calculate()
    sheets.adopt.click()
    sheets.attach.click()
    assert fatigue.study_of(peened).material.fatigue_limit == approx(390)
    assert fatigue.check_analysis(peened).worksheets[0]["kind"] == "staircase"


def test_the_panel_calibrates_the_radius_at_which_the_load_is_just_borne(plate):
    from FatigueWorkbench.worksheets.registry import KINDS

    fatigue.add_material(plate, library="Duplex 2205")
    fatigue.add_load(plate, max=1, min=0)
    fatigue.add_check(plate, "sed")
    fatigue.add_load(plate, max=fatigue.check_analysis(plate).worst.safety_factor, min=0)
    sheets = command("Worksheets")
    sheets.kind.setCurrentIndex(list(KINDS).index("calibrate"))
    sheets.inputs.fields["method"].setCurrentText("sed")
    sheets.calculate()
    assert sheets.sheet["control_radius"] == approx(0.46, rel=0.02), sheets.problem.text()


def test_the_library_is_searched_and_a_card_is_kept_outside_the_addon(plate):
    from FatigueWorkbench.gui.input_panels import cards_folder

    material = command("Material")
    material.search.setText("diani b125")
    card = cards_folder() / "Own.FCMat"
    answer_file_dialog(card)
    material._save_card()
    material.search.setText("")
    answer_file_dialog(card)
    material._load_card()
    press("Ok")
    assert fatigue.study_of(plate).material.fatigue_limit == 477.6
    assert "Mod" not in card.parts


def test_preferences_set_the_defaults(plate):
    from FatigueWorkbench.gui.preferences import PreferencesPage

    page = PreferencesPage()
    page.loadSettings()
    for text in ("2.5", "1.5"):
        page.inputs.fields["required_safety_factor"].setText(text)
        page.saveSettings()
        assert command("Run").inputs.fields["required_safety_factor"].text() == text
        press("Cancel")


def test_refine_from_the_panel(peened):
    command("Run")
    results = command("Refine")
    assert results.analysis.Label == "Analysis (refined)"
    assert [surface.name for surface in fatigue.study_of(results.analysis).surfaces] == ["Bore"]
    peened.Document.undo()
    assert peened.Document.findObjects("Fem::FemAnalysis") == [peened]
