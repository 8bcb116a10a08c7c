"""The workbench. FreeCAD imports this at start-up, so everything heavy waits until it is activated."""

import FreeCADGui

from ..shipped import RESOURCES


class FatigueWorkbench(FreeCADGui.Workbench):
    MenuText = "Fatigue"
    ToolTip = "Fatigue checks of notched and shot-peened parts"
    Icon = str(RESOURCES / "icons" / "workbench.svg")

    def Initialize(self) -> None:
        FreeCADGui.addLanguagePath(str(RESOURCES / "translations"))
        FreeCADGui.addIconPath(str(RESOURCES / "icons"))
        FreeCADGui.updateLocale()
        from . import commands, preferences

        commands.register()
        self.appendToolbar("Fatigue", commands.TOOLBAR)
        self.appendMenu("Fatigue", commands.MENU)
        FreeCADGui.addPreferencePage(preferences.PreferencesPage, "Fatigue")

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"
