"""Solves submodels where the verdict needs them, until every place that could decide has converged."""

import math
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any

from ...assessment.doubts import piece_causes
from ...assessment.outputs.joining import MOST_MISMATCH
from ...assessment.outputs.mesh_sizes import refinement_balls
from ...assessment.outputs.piece_plans import Plan, plans_for
from ...assessment.outputs.verdict import Verdict
from ...errors import Cancelled, InputError, OutdatedSolve
from ...fe.solution.result import FeResult
from ...findings import where
from ...readers.submodel_archive import Submodels, key_of, with_submodels
from ...solver.gmsh import Ball
from ...solver.programs import side_by_side
from ...studies.run import Progress, run
from ...studies.study import Study
from .. import causes, shapes
from ..checking import awaiting_recompute, fingerprint, store_verdict
from ..fem_objects import analysis_mesh
from ..kept_submodels import is_outdated, on_submodels, results_of, store_submodels, stored_submodels
from ..refinement import NODE_BUDGET, TOLERANCE
from ..results import read_analysis
from ..studies import coarse_study_of
from .carrying import Case
from .jobs import FEW_NODES, Outcome, Workshop

_MOST_ROUNDS, _MOST_PIECES = 10, 16
_MOST_WHEN_SMALL = 0.003  # mismatch: a mesh of few nodes is solved again in a moment
Runner = Callable[[Study], Verdict]


@dataclass
class Convergence:
    verdict: Verdict
    converged: bool
    message: str
    rounds: list[tuple[int, float | None]] = field(default_factory=list)  # nodes solved, and the safety factor then


def _cases(analysis: Any, report: Progress) -> tuple[Study, list[Case]]:
    sources: dict[Any, Any] = {}

    def read(solved: Any) -> FeResult:
        result = read_analysis(solved, partial(report, 0.0, "Reading the analysis"))
        sources[result] = solved
        return result

    study = coarse_study_of(analysis, read)
    cases = [Case(sources[result], result) for result in results_of(study) if isinstance(result, FeResult)]
    if len(cases) < len(results_of(study)):
        raise InputError("Converging needs the part and its loads, and this study reads a file. Refine that by hand.")
    for case in cases:
        if is_outdated(case.coarse):
            raise OutdatedSolve(next(found.warning for found in case.coarse.findings if found.action == "solve"))
        mesh_object, step = analysis_mesh(case.analysis), case.coarse.steps[-1]
        shape = getattr(shapes.meshed_part(mesh_object), "Shape", None)
        if shape is None or not shape.Solids or not mesh_object.FemMesh.VolumeCount or step.displacement is None:
            raise InputError("Converging needs a solid mesh of a CAD part, and its displacements. Refine by hand.")
    return study, cases


class _Search:
    """The submodels so far, and what the verdict on them still asks for."""

    def __init__(self, analysis: Any, study: Study, workshop: Workshop, report: Progress, runner: Runner) -> None:
        self._document, self._coarse, self._workshop = analysis.Document, study, workshop
        self._report, self._runner = report, runner
        stored, keys = stored_submodels(analysis), [key_of(case.coarse) for case in workshop.cases]
        is_complete = set(keys) <= stored.keys()
        self._each = [replace(stored[key], findings=()) if is_complete else Submodels() for key in keys]
        self._tried: list[Plan] = []
        self._balls: list[Ball] = []
        self.rounds: list[tuple[int, float | None]] = []
        self.trouble = ""

    @property
    def kept(self) -> dict[str, Submodels]:
        return {key_of(case.coarse): each for case, each in zip(self._workshop.cases, self._each, strict=True)}

    @property
    def study(self) -> Study:
        return on_submodels(self._coarse, self.kept, self._document)

    @property
    def _drivers(self) -> list[FeResult]:
        pairs = zip(self._workshop.cases, self._each, strict=True)
        return [with_submodels(case.coarse, Submodels(each.base)) for case, each in pairs]

    def _pulse(self, doing: str) -> None:
        nodes, value = self._workshop.nodes or self.rounds[-1][0], self.rounds[-1][1] or math.inf
        self._report(1 - 0.6 ** len(self.rounds), f"{doing} Nodes: {nodes:,}. Safety factor so far: {value:.3g}")

    def _fail(self, plan: Plan, reason: str) -> None:
        found = causes.PIECE_FAILED(where=where(plan.centre), reason=reason).at(plan.centre)
        self._each = [replace(each, findings=(*each.findings, found)) for each in self._each]
        self.trouble = self.trouble or found.text

    def _solve_whole(self, plan: Plan) -> bool:
        try:
            pulse = partial(self._pulse, "Solving the whole part on a better mesh.")
            self._each = list(map(Submodels, self._workshop.whole(self._balls, self._drivers[0], pulse)))
        except InputError as error:
            self._fail(plan, str(error))
            return False
        self._tried.clear()
        return True

    def _keep(self, outcome: Outcome) -> None:
        if not outcome.pieces:
            self._fail(outcome.plan, outcome.failure)
            return
        self._each = [
            replace(each, pieces=(*(old for old in each.pieces if not outcome.plan.replaces(old)), new))
            for each, new in zip(self._each, outcome.pieces, strict=True)
        ]

    def _solve_pieces(self, plans: Sequence[Plan]) -> bool:
        """Whether the coarse mesh was good enough to drive them."""
        self._tried += plans
        jobs, is_driven_well = [self._workshop.piece(plan, self._drivers) for plan in plans], True
        most = _MOST_WHEN_SMALL if len(self._drivers[0].mesh.points) < FEW_NODES else MOST_MISMATCH
        for outcome in side_by_side(jobs, partial(self._pulse, f"Submodels being solved: {len(plans)}.")):
            self._keep(outcome)
            is_driven_well &= outcome.mismatch <= most or outcome.plan.toes is not None  # it has tried the whole
        return is_driven_well

    def _has_settled(self) -> bool:
        """The whole part, refined at its hot spots: contact can move by more than the error laws know."""
        before, after = (value or math.inf for _, value in self.rounds[-2:])
        return abs(after / before - 1) < TOLERANCE

    def converge(self, near: Sequence[float] | None) -> bool:
        for _ in range(_MOST_ROUNDS):
            study, drivers = self.study, self._drivers
            study = replace(study, checks=tuple(each for each in study.effective_checks if each.decides), worksheets=())
            verdict = self._runner(study)
            nodes = len(drivers[0].mesh.points) + sum(len(piece.result.mesh.points) for piece in self._each[0].pieces)
            self.rounds.append((nodes, verdict.safety_factor))
            wanted = plans_for(study, verdict, near)
            plans = [plan for plan in wanted if not any(plan.repeats(old) for old in self._tried)]
            if not plans or len(self._each[0].pieces) >= _MOST_PIECES:
                return not wanted
            if any(self._workshop.room(plan, drivers) < plan.least_radius for plan in plans):
                if self._balls and self._has_settled() and all(plan.is_precaution for plan in plans):
                    return True
                self._balls += refinement_balls(verdict, near)
            elif all(map(self._workshop.can_drive, drivers)) and self._solve_pieces(plans):
                continue
            if self.trouble or not self._solve_whole(plans[0]):
                return False
        return False


def _reservation(verdict: Verdict, search: _Search, is_done: bool, near: Sequence[float] | None) -> str:
    trust = verdict.deciding.trust
    if search.trouble:
        return search.trouble
    if not is_done:
        return "A place that could decide has not converged. Its findings say how far it may be off."
    if any(found.code == piece_causes.SOFTER_PIECE.code for found in verdict.deciding.findings):
        return (
            "A weld's submodel had to be cut out of a mesh that is too stiff. Its findings say how far it may be off."
        )
    if near is None and trust is not None and trust.error_estimate is None:
        return f"The deciding spot is singular ({trust.singularity}), so no finer mesh makes it converge."
    return ""


def converge_hot_spots(
    analysis: Any,
    node_budget: int = NODE_BUDGET,
    progress: Progress | None = None,
    runner: Runner = run,
    near: Sequence[float] | None = None,
) -> Convergence:
    """Solves a fine submodel at each place that could decide; returns the `verdict` and whether it `converged`.

    The analysis keeps its mesh and its result. The submodels are stored with the verdict, and later runs use them.
    With a position `near`, only the hot spot nearest to it is converged. A cancel keeps the finished ones.
    """
    report = progress or (lambda share, text: None)
    if awaiting_recompute(analysis):
        analysis.Document.recompute()
    study, cases = _cases(analysis, report)
    with tempfile.TemporaryDirectory() as folder:
        search = _Search(analysis, study, Workshop(cases, Path(folder), node_budget), report, runner)
        try:
            is_done = search.converge(near)
            report(0.95, "Checking")
            verdict = runner(search.study)
        except Cancelled:
            if any(each.base or each.pieces for each in search.kept.values()):
                store_submodels(analysis, search.kept)
            raise
    store_submodels(analysis, search.kept)
    store_verdict(analysis, verdict, fingerprint(analysis))
    reservation = _reservation(verdict, search, is_done, near)
    done = "Every place that could decide has converged." if near is None else "That hot spot has converged."
    return Convergence(verdict, not reservation, reservation or done, search.rounds)
