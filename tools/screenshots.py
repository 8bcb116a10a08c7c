"""Takes a picture of every panel: tools/on_host.sh 1.0 tools/in_freecad.sh tools/screenshots.py FOLDER

FATIGUE_THEME names a style sheet, such as "FreeCAD Dark.qss". The docs show start, surface and results.
"""

import sys
import tempfile
from pathlib import Path

import FreeCAD
import FreeCADGui

sys.path.insert(0, str(Path(__file__).parent))
from freecad_driver import drive, screenshot, settle  # noqa: E402


def main(arguments: list[str]) -> int:
    FreeCADGui.activateWorkbench("FatigueWorkbench")
    from FatigueWorkbench import TableFile
    from FatigueWorkbench.document import objects
    from FatigueWorkbench.gui import actions, preferences
    from FatigueWorkbench.gui.panel import Panel
    from FatigueWorkbench.gui.qt import QtWidgets
    from FatigueWorkbench.gui.table_dialog import TableDialog
    from FatigueWorkbench.peening.profile import PROFILE_COLUMNS
    from FatigueWorkbench.readers.table_cells import split_text

    for dock in FreeCADGui.getMainWindow().findChildren(QtWidgets.QDockWidget):
        if dock.objectName() in ("Python console", "Report view"):
            dock.hide()
    folder = Path(arguments[0])
    folder.mkdir(parents=True, exist_ok=True)

    def take(name: str, close: bool = True) -> None:
        screenshot(folder / f"{name}.png")
        if close:
            Panel.current.reject()
            settle()

    FreeCADGui.runCommand("Fatigue_Example")
    analysis, results = objects.find_analysis(), Panel.current
    take("treated-faces", close=False)
    results.field.setCurrentIndex(1)
    results.show_field()
    take("results", close=False)
    results.go_to_spot()
    for index, name in enumerate(("warnings", "factors", "plots", "all"), 1):
        results.tabs.setCurrentIndex(index)
        take(name, close=name == "all")
    FreeCADGui.ActiveDocument.ActiveView.viewIsometric()
    FreeCADGui.SendMsgToActiveView("ViewFit")
    actions.edit(objects.members(analysis, objects.SURFACE)[-1])
    take("surface")
    for kind in ("Material", "Load", "LoadCase", "Check", "Settings"):
        FreeCADGui.runCommand(f"Fatigue_{kind}")
        take(kind.lower())
    FreeCADGui.runCommand("Fatigue_Probe")
    Panel.current.probe_at((8, 0, 22))
    take("probe")
    FreeCADGui.runCommand("Fatigue_Worksheets")
    with tempfile.TemporaryDirectory() as scratch:
        tests = Path(scratch) / "tests.csv"
        tests.write_text("cycles,stress_mpa\n2e4,700\n5e4,650\n1e5,600\n4e5,530\n7e5,470\n")
        Panel.current.inputs.set_values({"table": tests})
        Panel.current.calculate()
    take("worksheet")
    for name, window in (
        ("columns", TableDialog(TableFile(), PROFILE_COLUMNS, split_text("z;S\n0;-566\n24;-483\n55;-384", "Pasted"))),
        ("preferences", preferences.PreferencesPage().form),
    ):
        window.show()
        take(name, close=False)
        window.hide()
    for obj in analysis.Group:
        if objects.kind_of(obj):
            FreeCAD.ActiveDocument.removeObject(obj.Name)
    FreeCADGui.runCommand("Fatigue_Run")
    take("start")
    return 0


drive(main)
