"""FreeCAD runs this at start-up. There is nothing to register without a GUI."""
