"""FreeCAD runs this at start-up."""

import FreeCADGui

from FatigueWorkbench.gui.workbench import FatigueWorkbench

FreeCADGui.addWorkbench(FatigueWorkbench())
