"""Faces, edges and solids from the selection in the 3D view."""

from typing import Any

import FreeCADGui

from ..document.shapes import referenced
from ..errors import InputError
from .progress import reporting
from .qt import QtWidgets, button, label, stack, tr


def selected(kinds: tuple[str, ...]) -> list[tuple[Any, str]]:
    """Where solids are wanted, a face stands for its solid."""
    found = []
    for selection in FreeCADGui.Selection.getSelectionEx():
        for name, shape in zip(selection.SubElementNames, selection.SubObjects, strict=False):
            if kinds == ("Solid",):
                solids = enumerate(selection.Object.Shape.Solids, 1)
                name = next((f"Solid{n}" for n, solid in solids if any(shape.isSame(face) for face in solid.Faces)), "")
            if name.startswith(kinds):
                found.append((selection.Object, name))
    return list(dict.fromkeys(found))


class Picker(QtWidgets.QWidget):
    def __init__(self, obj: Any, kinds: tuple[str, ...], without_any: str, show_problem: Any) -> None:
        super().__init__()
        self._kinds, self._without_any, self._show_problem, self._text = kinds, without_any, show_problem, label()
        self.references = list(referenced(obj)) if obj is not None else selected(kinds) * (kinds == ("Face",))
        self.add = button(tr("Add selected"), self._add, tip=tr("Select in the 3D view first; Ctrl selects several."))
        layout = QtWidgets.QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(stack(self._text, stack(self.add, button(tr("Clear"), lambda: self._set([])), across=True)))
        self._set(self.references)

    def _set(self, references: list[tuple[Any, str]]) -> None:
        self.references = list(dict.fromkeys(references))
        names = [f"{part.Label}: {name}" for part, name in self.references]
        self._text.setText(tr("Applies to: ") + (", ".join(names[:12]) + " …" * (len(names) > 12) or self._without_any))

    def _add(self) -> None:
        with reporting(self._show_problem):
            if not selected(self._kinds):
                raise InputError(
                    tr(
                        "Select faces of the part in the 3D view first. If a mesh hides the part, hide it with the "
                        "space bar."
                    )
                )
            self._show_problem("")
            self._set([*self.references, *selected(self._kinds)])
