"""Fits, hand calculations, calibrations and comparisons of treatments."""

from typing import Any

from ..document import objects
from ..document.proposals import add_proposed_surface, study_for
from ..document.studies import part_material
from ..errors import InputError
from ..report import wording
from ..studies.study import Study
from ..worksheets.registry import KINDS, Worksheet
from ..worksheets.sheet import Sheet
from .edits import change_settings, settings_of
from .fields import ChoiceField
from .forms import Form
from .panel import Panel
from .progress import progress, reporting, transaction
from .qt import PlotView, Table, button, combo, label, refill, stack, tr
from .words import plain, plain_help

_TASKS = {
    "Choose a treatment": ("compare", "peening-need", "peening-design"),
    "Predict what peening does": ("peening-profile", "impact", "distortion"),
    "Control the peening process": ("almen", "coverage"),
    "Evaluate fatigue tests": ("sn", "staircase", "walker", "mean-stress", "strain-life"),
    "Compare treatments by their tests": ("anova", "regression"),
    "Check a notch or a defect by hand": ("fkm-nominal", "notch-factor", "sharp-notch", "kitagawa", "defect"),
    "Sharp edges and material lengths": ("nsif", "williams", "calibrate"),
}


def worksheets_by_task() -> dict[str, list[str]]:
    tasks = {task: [name for name in names if name in KINDS] for task, names in _TASKS.items()}
    others = [name for name in KINDS if not any(name in names for names in tasks.values())]
    return tasks | ({"Other": others} if others else {})


class WorksheetPanel(Panel):
    has_ok = False

    def __init__(self, document: Any, analysis: Any) -> None:
        self.analysis, self._tasks = analysis, list(worksheets_by_task().values())
        self.task, self.kind = combo(list(map(tr, worksheets_by_task()))), ChoiceField({})
        self._inputs_holder, self._results_holder = stack(), stack()
        self.sheet: Sheet | None = None
        self.adopt = button(
            tr("Use as material"), self._adopt, "material", tr("Writes the fitted values into the fatigue material.")
        )
        self.attach = button(
            tr("Add to report"), self._attach, "report", tr("Stores this worksheet in the fatigue settings.")
        )
        self.treat = button(tr("Use as surface treatment"), self._treat, "surface")
        uses = stack(self.adopt, self.attach, across=True)
        buttons = stack(button(tr("Calculate"), self.calculate, "run"), uses, self.treat)
        super().__init__(
            document,
            tr("Worksheets"),
            "worksheet",
            self.task,
            self.kind,
            self._inputs_holder,
            buttons,
            self._results_holder,
        )
        self.task.currentIndexChanged.connect(lambda *_: self._show_task())
        self.kind.currentIndexChanged.connect(lambda index: self._show_inputs() if index >= 0 else None)
        self._show_task()

    def _show_task(self) -> None:
        self.kind.offer({name: tr(KINDS[name].title) for name in self._tasks[self.task.currentIndex()]})

    def choose(self, name: str) -> None:
        self.task.setCurrentIndex(next(index for index, names in enumerate(self._tasks) if name in names))
        self.kind.set_value(name)

    def _forget_sheet(self) -> None:
        self.sheet = None
        refill(self._results_holder)
        self.adopt.setEnabled(False)
        self.attach.setEnabled(False)
        self.treat.hide()

    def _show_inputs(self) -> None:
        kind = KINDS[self.kind.value()]
        self.inputs = Form(kind.inputs.inputs(), kind.inputs.defaults(), {}, self._forget_sheet)
        self.inputs.setProperty("worksheet", kind.name)
        helps = [plain_help(spec) for key, spec in kind.inputs.inputs().items() if key in ("table", "method")]
        refill(self._inputs_holder, self.inputs, *map(label, helps))
        self.show_problem("")
        self._forget_sheet()

    def _worksheet(self) -> Worksheet:
        return Worksheet(self.inputs.property("worksheet"), **self.inputs.values())

    def calculate(self) -> None:
        self._forget_sheet()
        with reporting(self.show_problem), progress(self.kind.currentText()) as shown:
            worksheet = self._worksheet()
            if KINDS[worksheet.choice].needs_result and self.analysis is None:
                raise InputError(tr("This worksheet needs a solved analysis."))
            study = Study() if self.analysis is None else study_for(self.analysis, worksheet, shown.pulse)
            self._show_sheet(shown.in_background(lambda: worksheet.run(study, shown.report)))

    def _show_sheet(self, sheet: Sheet) -> None:
        self.sheet, data = sheet, sheet.to_dict()
        contents = [[["Quantity", "Value"], *wording.sheet_rows(data)], *map(wording.table_rows, data["tables"])]
        tables, plots = [Table() for _ in contents], [PlotView() for _ in sheet.plots]
        refill(
            self._results_holder,
            *(label(tr(entry["value"])) for entry in sheet.entries if entry["key"] == "note"),
            *(label(f"⚠ {plain(warning, self.inputs.inputs)}") for warning in sheet.warnings[:1]),
            *tables,
            *plots,
            *(label(f"⚠ {plain(warning, self.inputs.inputs)}") for warning in sheet.warnings[1:]),
        )
        for table, rows in zip(tables, contents, strict=True):
            table.show_rows(rows)
        for view, plot in zip(plots, sheet.plots, strict=True):
            view.show_plot(plot)
        self.show_problem("")
        self.adopt.setEnabled(self.analysis is not None and bool(sheet.material))
        self.attach.setEnabled(self.analysis is not None)
        self.treat.setVisible(self.analysis is not None and bool(sheet.surface))

    def _treat(self) -> None:
        assert self.sheet is not None
        with reporting(self.show_problem), transaction(self.document, tr("Use as surface treatment")):
            add_proposed_surface(self.analysis, self.sheet).recompute()
            self.treat.hide()

    def _adopt(self) -> None:
        assert self.sheet is not None
        with reporting(self.show_problem), transaction(self.document, tr("Use as material")):
            existing = part_material(self.analysis)
            objects.add_material(
                self.analysis, **(objects.read_inputs(existing) if existing else {}) | self.sheet.material
            ).recompute()
            self.adopt.setEnabled(False)

    def _attach(self) -> None:
        with reporting(self.show_problem), transaction(self.document, tr("Add to report")):
            attached = settings_of(self.analysis).get("worksheets", ())
            change_settings(self.analysis, worksheets=[*attached, self._worksheet()])
            self.attach.setEnabled(False)
