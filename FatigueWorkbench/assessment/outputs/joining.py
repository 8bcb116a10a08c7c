"""One check on the coarse mesh and on each piece, joined into one result and one map."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Array
from ...fe.pieces.notch_lines import TOLERANCE
from ...fe.solution.result import Piece
from ...fe.surface_map import SurfaceMap
from ...methods.outcome import Factor
from ..computing.pieces import Part, PieceScene, model_of, owners, pieces_of, scopes_of, wanted_of
from ..computing.scene import Scene
from ..doubts import causes, piece_causes
from ..doubts.weighing import Place
from ..inputs.regions import Region
from ..inputs.setup import Check
from .merging import led_by_worst, lowest_unpeened, value_of
from .verdict import CheckResult, HotSpot

Examiner = Callable[[Scene, Check, Array], CheckResult]
PIECE = Factor("submodel_nodes", "Nodes of the submodel")
MISMATCH = Factor(
    "submodel_mismatch", "Mismatch on its cut", "", "%", "work of the coarse stresses over the submodel's"
)
MOST_MISMATCH = 0.015
_HIDDEN = 0.03  # of the stress, as found on a plate with a one-sided stiffener at a tenth of that mismatch


def _in_piece(spot: HotSpot, piece: Piece, speaks_for_more: bool) -> None:
    nodes = len(piece.result.mesh.points)
    spot.factors |= {PIECE.key: nodes, MISMATCH.key: 100 * piece.mismatch}
    said = piece_causes.IN_PIECE(nodes=nodes, size=piece.size)
    said = piece_causes.ALONG_NOTCH(nodes=nodes, size=piece.size).within(1 - TOLERANCE) if speaks_for_more else said
    cut = piece_causes.STIFF_MESH(mismatch=piece.mismatch).within(1 / (1 + piece.mismatch)).at(spot.position)
    if piece.is_rounded and piece.mismatch > MOST_MISMATCH:
        cut = piece_causes.SOFTER_PIECE(mismatch=piece.mismatch).within(1 / (1 + 2 * piece.mismatch)).at(spot.position)
    findings, quiet = (*spot.place.findings, said.at(spot.position)), spot.place.quiet
    if piece.is_driven.any() and piece.mismatch < _HIDDEN:
        hidden = piece_causes.HIDDEN_BY_CUT().within((1 + piece.mismatch) / (1 + _HIDDEN))
        quiet = (*quiet, hidden.at(spot.position))
    is_stiff = piece.mismatch > MOST_MISMATCH
    spot.place = Place(spot.place.safety_factor, (*findings, *[cut] * is_stiff), (*quiet, *[cut] * (not is_stiff)))


def _is_flank(part: Part, scope: Array, spot: HotSpot) -> bool:
    """Whether a spot is only the border of what is left to a finer part."""
    links, peaks = model_of(part.scene).links, part.scene.peak_stress
    beside = links[(links == spot.row).any(axis=1)].ravel()
    is_taken = ~part.is_finest | np.any(list(part.spoken_for.values()), axis=0)
    return bool((is_taken[beside] & ~scope[beside] & (peaks[beside] > peaks[spot.row])).any())


def _stand_ins(parts: Sequence[Part], scopes: Sequence[Array], safety_factors: Array, region: Region | None) -> Array:
    """For each point of the maps, the assessed one whose values it shows."""
    is_own, starts = np.concatenate(scopes), np.cumsum([0, *map(len, scopes)])
    rows, own = np.arange(len(is_own)), np.flatnonzero(is_own)
    left = np.flatnonzero(np.concatenate([wanted_of(part, region) for part in parts]) & ~is_own)
    points = [model_of(part.scene).points for part in parts]
    positions, is_sharp = (
        np.vstack([each.positions for each in points]),
        np.concatenate([each.is_sharp for each in points]),
    )
    smooth = own[~is_sharp[own]] if not is_sharp[own].all() else own
    rows[left] = smooth[cKDTree(positions[smooth]).query(positions[left])[1]]
    for number, part in enumerate(parts):
        if part.root is None or not scopes[number][part.root]:
            continue
        shares = np.concatenate([each.spoken_for[number] for each in parts])[left]
        ranked = starts[number] + np.flatnonzero(scopes[number])
        ranked = ranked[np.argsort(safety_factors[ranked])]
        wanted = safety_factors[starts[number] + part.root] / shares[shares > 0]
        rows[left[shares > 0]] = ranked[np.maximum(np.searchsorted(safety_factors[ranked], wanted, "right") - 1, 0)]
    return rows


def _maps(results: Sequence[CheckResult | None], scopes: Sequence[Array]) -> dict[str, Array]:
    names = min(filter(None, results), key=value_of).maps
    pairs = [({} if result is None else result.maps, scope) for result, scope in zip(results, scopes, strict=True)]
    return {
        name: np.concatenate([maps.get(name, np.full(len(scope), np.nan)) for maps, scope in pairs]) for name in names
    }


def over_pieces(scene: Scene, check: Check, scope: Array, examine: Examiner) -> CheckResult:
    """`scope` is the check's on the coarse mesh. The maps run through the points of all parts in turn."""
    parts = pieces_of(scene)
    scopes = scopes_of(parts, check.common.region)
    if not any(each.any() for each in scopes):
        coarse = examine(scene, check, scope)
        beyond = np.full(sum(len(part.scene) for part in parts[1:]), np.nan)
        return replace(coarse, maps={name: np.append(values, beyond) for name, values in coarse.maps.items()})
    results = [examine(part.scene, check, own) if own.any() else None for part, own in zip(parts, scopes, strict=True)]
    lead, maps = min(filter(None, results), key=value_of), _maps(results, scopes)
    rows = _stand_ins(parts, scopes, maps["safety_factor"], check.common.region)

    spots, start = [], 0
    for number, (part, own, result) in enumerate(zip(parts, scopes, results, strict=True)):
        for spot in result.hot_spots if result else ():
            if isinstance(part.scene, PieceScene):
                _in_piece(spot, part.scene.piece, bool(parts[0].spoken_for[number][parts[0].is_finest].any()))
            is_clear = value_of(lead) < spot.place.span()[0]
            spots += [] if is_clear and _is_flank(part, own, spot) else [spot]
            spot.row += start
        if result and number:
            result.asides = [place for place in result.asides if not _is_about_whole(place)]
        start += len(part.scene)
    found = [result for result in results if result]
    joined = {name: values[rows] for name, values in maps.items()}
    lead = replace(led_by_worst(found, spots), maps=joined, unpeened_safety_factor=lowest_unpeened(found))
    lead.factor_notes |= {factor.key: factor for factor in (PIECE, MISMATCH)}
    return lead


def _is_about_whole(place: Place) -> bool:
    return place.safety_factor == math.inf and any(found.code == causes.NO_WELD_FOUND.code for found in place.findings)


def _shown(parts: Sequence[Part], number: int, surface: SurfaceMap) -> Array:
    """The triangles of one part that reach into its own region. Those of the cut never do."""
    pieces = [part.scene.piece for part in parts if isinstance(part.scene, PieceScene)]
    return (owners(pieces, surface.points) == number)[surface.triangles].any(axis=1)


def surface_of(scene: Scene) -> SurfaceMap | None:
    parts = pieces_of(scene)
    if not parts:
        return SurfaceMap.of(scene.model) if scene.model else None
    surfaces = [SurfaceMap.of(model_of(part.scene)) for part in parts]
    shown = [_shown(parts, number, surface) for number, surface in enumerate(surfaces)]
    return SurfaceMap.joined(surfaces, shown, [len(part.scene) for part in parts])
