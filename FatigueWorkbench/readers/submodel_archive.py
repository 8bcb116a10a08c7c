"""Solved submodels as one archive of arrays, for a document or beside an exported result."""

import hashlib
import io
import json
import zipfile
import zlib
from collections.abc import Callable, Mapping
from dataclasses import asdict, dataclass, replace
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..fe.meshes.elements import TET10
from ..fe.meshes.mesh import Block, Mesh
from ..fe.solution.result import FeResult, Piece, Step
from ..findings import Finding

FORMAT = 1
MAX_ARCHIVE_MB = 4000  # unpacked
_GROUPS = ("held", "loaded", "contact")
_MEASURES = ("radius", "core", "size", "mismatch")


@dataclass(frozen=True, eq=False)
class Submodels:
    """What was solved on top of one coarse result. The results hold only meshes, fields and sets of nodes."""

    base: FeResult | None = None  # the whole part on a better mesh, which takes that result's place
    pieces: tuple[Piece, ...] = ()
    findings: tuple[Finding, ...] = ()  # of those that failed


def key_of(result: FeResult) -> str:
    """Tells one solve from another, and survives saving."""
    sums = [np.nansum(np.abs(step.stress), axis=0) for step in result.steps if step.stress is not None]
    text = " ".join(f"{value:.6g}" for value in (len(result.mesh.points), *np.ravel(sums)))
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def completed(solved: FeResult, coarse: FeResult) -> FeResult:
    """With all that the coarse result says of its model and steps."""
    steps = (
        replace(old, stress=new.stress, displacement=new.displacement, has_yielded=new.has_yielded, temperature=None)
        for old, new in zip(coarse.steps, solved.steps, strict=True)
    )
    own = {name: getattr(solved, name) for name in ("mesh", "faces", *_GROUPS)}
    return replace(coarse, steps=tuple(steps), is_submodel=True, force_share=1.0, **own)


def with_submodels(
    coarse: FeResult, submodels: Submodels, complete: Callable[[FeResult, FeResult], FeResult] = completed
) -> FeResult:
    """The result that a study assesses."""
    whole = coarse if submodels.base is None else complete(submodels.base, coarse)
    if not submodels.pieces and not submodels.findings:
        return whole
    pieces = (replace(piece, result=complete(piece.result, coarse), whole=whole) for piece in submodels.pieces)
    return replace(whole, pieces=tuple(pieces), findings=(*whole.findings, *submodels.findings))


def packed(submodels: Mapping[str, Submodels]) -> bytes:
    arrays: dict[str, Any] = {}

    def kept(values: Array | None, kind: Any) -> str | None:
        """By its content, so that load cases share their mesh."""
        if values is None:
            return None
        values = np.ascontiguousarray(values, dtype=kind)
        name = hashlib.sha256(values.tobytes() + f"{values.shape}{values.dtype}".encode()).hexdigest()[:20]
        arrays[name] = values
        return name

    def described(result: FeResult) -> dict[str, Any]:
        mesh, groups = result.mesh, {name: getattr(result, name) for name in _GROUPS}
        return {
            "mesh": [kept(mesh.points, float), kept(mesh.labels, np.int64)],
            "elements": [kept(mesh.blocks[0].connectivity, np.int32), kept(mesh.materials, np.int32)],
            "steps": [[kept(s.stress, float), kept(s.displacement, float), s.has_yielded] for s in result.steps],
            "faces": {name: kept(nodes, np.int32) for name, nodes in result.faces.items()},
        } | {name: group and [kept(nodes, np.int32) for nodes in group] for name, group in groups.items()}

    def of_piece(piece: Piece) -> dict[str, Any]:
        place = {
            "centre": piece.centre.tolist(),
            "is_driven": kept(piece.is_driven, bool),
            "is_rounded": piece.is_rounded,
            "seam": kept(piece.seam, float),
        }
        return {"result": described(piece.result)} | place | {name: getattr(piece, name) for name in _MEASURES}

    cases = {
        key: {
            "base": each.base and described(each.base),
            "pieces": list(map(of_piece, each.pieces)),
            "findings": list(map(asdict, each.findings)),
        }
        for key, each in submodels.items()
    }
    arrays["contents"] = np.frombuffer(json.dumps({"format": FORMAT, "cases": cases}).encode(), dtype=np.uint8)
    buffer = io.BytesIO()
    np.savez_compressed(buffer, **arrays)
    return buffer.getvalue()


def _revived(arrays: Mapping[str, Array], name: str) -> dict[str, Submodels]:
    contents = json.loads(arrays["contents"].tobytes())
    if contents["format"] != FORMAT:
        raise InputError(f"The submodels of {name} were saved by a later FatigueWorkbench. Update the addon.")

    def result(values: dict[str, Any]) -> FeResult:
        connectivity, materials = (arrays[key].astype(int) for key in values["elements"])
        mesh = Mesh(arrays[values["mesh"][0]], arrays[values["mesh"][1]], (Block(TET10, connectivity, materials),))
        steps = tuple(
            Step(stress=stress and arrays[stress], displacement=moves and arrays[moves], has_yielded=has_yielded)
            for stress, moves, has_yielded in values["steps"]
        )
        faces = {face: arrays[key] for face, key in values["faces"].items()}
        held, loaded, contact = (
            None if values[key] is None else tuple(arrays[each] for each in values[key]) for key in _GROUPS
        )
        return FeResult(name, mesh, steps, faces, held, loaded, contact=contact)

    def piece(values: dict[str, Any]) -> Piece:
        own, measures = result(values["result"]), {key: float(values[key]) for key in _MEASURES}
        is_driven, is_rounded = arrays[values["is_driven"]], bool(values.get("is_rounded"))
        centre, seam = np.array(values["centre"]), values.get("seam") and arrays[values["seam"]]
        return Piece(own, own, centre, is_driven=is_driven, is_rounded=is_rounded, seam=seam, **measures)

    return {
        key: Submodels(
            case["base"] and result(case["base"]),
            tuple(map(piece, case["pieces"])),
            tuple(map(Finding.from_dict, case["findings"])),
        )
        for key, case in contents["cases"].items()
    }


def unpacked(data: bytes, name: str) -> dict[str, Submodels]:
    """By the key of each coarse result."""
    try:
        if sum(entry.file_size for entry in zipfile.ZipFile(io.BytesIO(data)).infolist()) > MAX_ARCHIVE_MB * 1e6:
            raise InputError(f"The submodels of {name} are over the limit of {MAX_ARCHIVE_MB} MB.")
        with np.load(io.BytesIO(data), allow_pickle=False) as archive:
            return _revived(dict(archive), name)
    except InputError:
        raise
    except (zipfile.BadZipFile, zlib.error, ValueError, KeyError, TypeError, EOFError) as error:
        raise InputError(f"The submodels of {name} are damaged. Converge the hot spots again.") from error
