"""Runs an analysis's study, and keeps the verdict in the document."""

import base64
import hashlib
import io
import json
import math
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ..assessment.outputs.verdict import Verdict
from ..errors import InputError
from ..fe.surface_map import SurfaceMap
from ..report.wording import headline
from ..studies.run import Progress, run
from ..studies.study_file import files_of, to_plain
from ..studies.title_block import TitleBlock
from . import objects
from .results import signature
from .studies import coarse_study_of, material_of, part_material, study_of

_MARKED_SINCE = 2  # the format from which a stored verdict still holds for the same study


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def fingerprint(analysis: Any) -> str:
    """Of everything that the verdict depends on, without reading the result itself."""
    placeholders: set[Path] = set()

    def placeholder(solved: Any) -> Path:
        placeholders.add(path := Path(_digest(json.dumps(signature(solved)).encode())))
        return path

    study = coarse_study_of(analysis, placeholder)
    unnamed = replace(study, surfaces=tuple(replace(surface, name=None) for surface in study.surfaces))
    unnamed = replace(unnamed, title_block=TitleBlock())
    files = [path for path in files_of(study) if path not in placeholders]
    stamps = [(path.stat().st_size, path.stat().st_mtime_ns) if path.is_file() else None for path in files]
    submodels = getattr(result_object(analysis), "Submodels", "")
    return _digest((json.dumps([_MARKED_SINCE, to_plain(unnamed), stamps], sort_keys=True) + submodels).encode())


def result_object(analysis: Any) -> Any:
    return next(reversed(objects.members(analysis, objects.RESULT)), None)


def _packed_maps(verdict: Verdict) -> str:
    if verdict.surface_map is None:
        return ""
    arrays = dict(vars(verdict.surface_map))
    with np.errstate(over="ignore"):
        arrays |= {
            f"{number}:{name}": values.astype(np.float32)
            for number, check in enumerate(verdict.checks)
            for name, values in check.maps.items()
        }
    buffer = io.BytesIO()
    np.savez(buffer, **arrays)  # FreeCAD compresses the document when it is saved
    return base64.b64encode(buffer.getvalue()).decode()


def store_verdict(analysis: Any, verdict: Verdict, mark: str) -> Any:
    """`mark` is the fingerprint from before the run, as the user may edit meanwhile."""
    inherited = material_of(analysis, part_material(analysis))[1]
    for check in verdict.checks:
        for key, entry in check.inputs.items():
            if inherited.get(key) == entry["value"]:
                entry["origin"] = "the FEM material"
    if objects.format_of(analysis) > 1 and not objects.members(analysis, objects.SETTINGS):
        objects.add_settings(analysis)  # or the document would ask for another safety factor on another machine
    obj = result_object(analysis) or objects.add_object(analysis, objects.RESULT, {})
    safety_factor = verdict.safety_factor or 0.0
    if not math.isclose(safety_factor, obj.SafetyFactor, rel_tol=1e-4):
        obj.EarlierSafetyFactor = obj.SafetyFactor
    obj.Verdict, obj.Maps, obj.Fingerprint = json.dumps(verdict.to_dict()), _packed_maps(verdict), mark
    obj.Summary, obj.Outcome, obj.SafetyFactor = headline(verdict), verdict.outcome, safety_factor
    obj.FormatVersion = objects.FORMAT
    for member in analysis.Group:
        if objects.kind_of(member):
            member.purgeTouched()
    return obj


def check_analysis(analysis: Any, progress: Progress | None = None) -> Verdict:
    """Runs the study and stores the verdict in the analysis."""
    if awaiting_recompute(analysis):
        analysis.Document.recompute()  # a macro has changed a dimension, and the shape is still the old one
    mark, verdict = fingerprint(analysis), run(study_of(analysis), progress)
    store_verdict(analysis, verdict, mark)
    return verdict


def awaiting_recompute(analysis: Any) -> list[Any]:
    """What the part is made from and has been edited. Beside a task panel, FreeCAD does not recompute by itself."""
    parts = [obj for obj in analysis.OutListRecursive if obj.isDerivedFrom("Part::Feature")]
    sources = dict.fromkeys(source for part in parts for source in (part, *part.OutList))
    return [obj for obj in sources if "Touched" in obj.State]


def is_stale(analysis: Any) -> bool:
    """Whether the model, the solve or an input has changed since the stored verdict."""
    obj = result_object(analysis)
    try:
        return obj is None or bool(awaiting_recompute(analysis)) or obj.Fingerprint != fingerprint(analysis)
    except InputError:
        return True


def stored_verdict(analysis: Any, allow_stale: bool = False) -> Verdict:
    """The `Verdict` of the last run. A stale one is refused unless it is allowed."""
    obj = result_object(analysis)
    if obj is None or not obj.Verdict:
        raise InputError(f"'{analysis.Label}' has no fatigue verdict yet. Run the check first.")
    if not allow_stale and is_stale(analysis):
        raise InputError(
            "The fatigue verdict is stale: the model, the solve or an input has changed. Run the check again."
        )
    verdict = Verdict.from_dict(json.loads(obj.Verdict))
    if obj.Maps:
        with np.load(io.BytesIO(base64.b64decode(obj.Maps)), allow_pickle=False) as arrays:
            verdict.surface_map = SurfaceMap(
                arrays["points"], arrays["labels"], arrays["triangles"], arrays["rows"], bool(arrays["is_flat"])
            )
            for key in arrays.files:
                number, _, name = key.partition(":")
                if name:
                    verdict.checks[int(number)].maps[name] = arrays[key].astype(float)
    return verdict
