"""The one function that runs a study."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from .. import __version__
from ..assessment.computing.scene import Scene
from ..assessment.doubts.supports import left_out, set_apart
from ..assessment.outputs.deciding import decide, shared_findings
from ..assessment.outputs.ignoring import ignored_findings, ignored_places
from ..assessment.outputs.joining import surface_of
from ..assessment.outputs.recommended import result_of as result_of
from ..assessment.outputs.solved_loads import solved_loads
from ..assessment.outputs.verdict import NOT_RUN, HotSpot, Verdict, plain
from ..errors import InputError
from ..fe.solution.result import FeResult
from ..findings import warnings_of
from ..methods.outcome import STATIC_PROOF
from ..readers.columns_used import KEYS, Used, recording
from ..solver.watching import watched_by
from ..threads import one_blas_thread
from .study import Study
from .study_file import load_study, map_leaves, to_plain, to_toml

Progress = Callable[[float, str], None]  # may raise `Cancelled`


@one_blas_thread()
def run(study: Study | str | Path, progress: Progress | None = None) -> Verdict:
    """The `Verdict` of a study or its file. Raises `InputError` for bad input, and where no check can run."""
    study = study if isinstance(study, Study) else load_study(study)
    report = progress or (lambda share, text: None)
    report(0.0, "Reading the result and finding its surface")
    with recording() as read, watched_by(progress):
        scene, checks, results = Scene(study), study.effective_checks, []
    ignored = ignored_places(scene)
    shared = [*ignored_findings(ignored), *shared_findings(scene)]
    for number, check in enumerate(checks):
        report(0.3 + 0.7 * number / len(checks), check.title)
        results.append(result_of(scene, check, shared))
    if all(result.status == NOT_RUN for result in results):
        raise InputError(" ".join(result.findings[0].text for result in results[:3]))
    decision = decide(scene, checks, results, shared)
    with watched_by(progress):
        sheets = [worksheet.run(study).to_dict() for worksheet in study.worksheets]
    report(1.0, "Done")
    spot, kind = decision.spot or HotSpot(), checks[decision.check or 0].kind
    return Verdict(
        scene.name,
        study.load.describe(),
        scene.requirement(kind).value,
        study.required_life,
        "cycles" if scene.loading.is_one_cycle else "passes",
        results,
        warnings_of(decision.findings),
        left_out(scene.model) if scene.model else [],
        _surfaces(scene),
        sheets,
        _as_text(study),
        __version__,
        surface_of(scene),
        outcome=decision.outcome,
        safety_factor=spot.safety_factor,
        position=spot.position,
        life_assessed=None if kind == STATIC_PROOF else study.required_life or spot.factors.get("life_assessed"),
        findings=decision.findings,
        deciding_check=decision.check,
        loads=solved_loads(scene),
        title_block=study.title_block.changed(),
        set_apart=set_apart(scene.model) if scene.model else [],
        ignored=ignored,
        columns_used=_columns_used(scene, read),
    )


def _columns_used(scene: Scene, read: list[Used]) -> list[dict[str, str]]:
    """A profile keeps its own, as a document holds it without its file."""
    kept = [row for group in scene.groups if group.surface.profile for row in group.surface.profile.columns_used]
    rows = dict.fromkeys([*read, *kept])
    return [dict(zip(KEYS, row, strict=True)) for row in rows]


def _surfaces(scene: Scene) -> list[dict[str, Any]]:
    entries = []
    for number, group in enumerate(scene.groups):
        treatment, profile = group.surface.treatment, group.surface.profile
        given = {key: getattr(treatment, key) for key in ("roughness_rz", "treatment_factor", "fwhm")}
        entry = {
            "name": group.name,
            "nodes": int(np.sum(scene.group_of == number)),
            **given,
            "origin": group.surface.origin,
        }
        field = next((each.residual_result.name for each in scene.study.surfaces if each.residual_result), None)
        plot = group.surface.prediction and group.surface.prediction.layer.plot()
        more = {"balance": group.surface.balance, "residual_field": field, "plot": plot}
        entries.append(plain(entry | {"profile": profile if profile and profile.stresses.any() else None} | more))
    return entries


def _as_text(study: Study) -> str:
    """For the record: file names without their folders, and long lists cut short."""

    def shortened(value: Any) -> Any:
        if isinstance(value, dict):
            return {key: shortened(item) for key, item in value.items()}
        if isinstance(value, list):
            return [shortened(item) for item in value] if len(value) <= 60 else f"{len(value)} values"
        return value

    named = map_leaves(study, lambda leaf: Path(leaf.name or "result") if isinstance(leaf, FeResult | Path) else leaf)
    return to_toml(shortened(to_plain(named)))
