"""FreeCAD document objects. Works without a GUI."""
