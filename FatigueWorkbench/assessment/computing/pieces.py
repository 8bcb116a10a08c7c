"""The coarse mesh and its pieces as one surface: which of them speaks for each point."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Array, norm
from ...fe.model import Model
from ...fe.pieces.notch_lines import NotchLine, nearest_on_edges, notch_line
from ...fe.solution.result import Piece
from ...materials.properties import Properties
from ...methods.weld_details import NOTCH_RADIUS
from ..inputs.regions import Region
from .models import Models
from .scene import Scene

GROWTH = 0.4  # of a piece's elements with the distance from its core
VALID = 0.6  # of a piece's radius: the cut does not matter within this
FLANK = -1.0  # in place of a share
_RISEN = (1.03, 1.12)  # nodal peaks scatter by less at the core of a piece, and where its elements are thrice as large
_ROUNDING = 2.1 * NOTCH_RADIUS  # from the edge that it replaces, to the far side of a keyhole
_ZONE = 4  # critical distances or control radii that must fit between that and the cut


class PieceScene(Scene):
    """The same study on a piece, which any of its regions may miss."""

    def __init__(self, whole: Scene, piece: Piece, models: Models) -> None:
        vars(self).update(vars(whole.uncached()))
        vars(self).pop("parts", None)
        self.whole, self.piece, self.result, self.models = whole, piece, piece.result, models
        self.body_of = self._bodies()
        self.groups, self.group_of, self.group_beside = self._grouped(whole.surfaces)

    def inside(self, region: Region | None, owner: str) -> Array:
        return self.within(region)


def model_of(scene: Scene) -> Model:
    assert scene.model is not None
    return scene.model


def line_through(scene: Scene, row: int) -> NotchLine | None:
    """The notch through a point, as far as its material and surface stay the same."""
    models, instants = scene.all_loads()
    moves = [model.solid.displacement for model in models if model.solid.displacement is not None]
    if len(moves) < len(models):
        return None
    is_eligible = scene.is_assessed & ~scene.is_ignored & (scene.group_of == scene.group_of[row])
    is_eligible &= (scene.group_beside == scene.group_of) | (scene.group_beside == scene.group_beside[row])
    return notch_line(
        models[0], moves, instants, scene.load_tensors(scene.fields()), scene.peak_stress, row, is_eligible
    )


def _root(scene: PieceScene) -> int:
    """The point of the notch that the piece was made for."""
    distances = scene.piece.distances(model_of(scene).points.positions)
    is_core = distances <= max(scene.piece.core, distances.min())
    is_sharp = is_core & model_of(scene).points.is_sharp
    if is_sharp.any():
        return int(np.where(is_sharp, distances, np.inf).argmin())
    return int(np.where(is_core, scene.peak_stress, -1).argmax())


def _twin(scene: Scene, other: PieceScene, row: int) -> int | None:
    """The point of `scene` in the same notch as one of `other`."""
    points, point = model_of(scene).points, model_of(other).points.take(np.array([row]))
    if other.piece.is_rounded:
        edge = int(nearest_on_edges(model_of(scene), points.is_sharp, point.positions, _ROUNDING)[0])
        return edge if edge >= 0 else None
    if not point.is_sharp[0]:
        return int(model_of(scene).rows_near(point)[0])
    rows = np.flatnonzero(points.is_sharp & (points.normals @ point.normals[0] > 0.7))
    return int(rows[norm(points.positions[rows] - point.positions[0]).argmin()]) if len(rows) else None


def _reach(scene: Scene) -> float:
    materials = [Properties(group.material) for group in scene.groups]
    return max(each.get("control_radius") or each.get("critical_distance") or 0 for each in materials)


def _no_harder(scene: Scene, row: int | None) -> Array:
    """For the points along a notch that are loaded no harder than one of them, their share of its stress; else zero."""
    shares, model = np.zeros(len(scene)), model_of(scene)
    line = None if row is None else line_through(scene, row)
    if line is None or row is None:
        return shares
    index = int(np.searchsorted(line.rows, row))
    loads, peaks = line.shares(index), scene.peak_stress[line.rows]
    across = 1 if model.points.is_sharp[row] else peaks / peaks[line.section(index)].max()
    shares[line.rows] = np.minimum(loads, across)
    if model.points.is_sharp[row]:  # with the flanks, whose stress is the edge's
        is_flank = model.near_edges(shares > 0, 2 * _reach(scene)) & ~model.points.is_sharp
        shares[is_flank & (scene.group_of == scene.group_of[row])] = FLANK
    return shares


@dataclass(frozen=True, eq=False)
class Part:
    """The coarse mesh, or a piece."""

    scene: Scene
    is_finest: Array  # of its points: no other part has them more finely
    spoken_for: dict[int, Array]  # by each piece's number among the parts: each point's share of its stress, or zero
    root: int | None = None


def fineness(pieces: Sequence[Piece], positions: Array) -> Array:
    """The element size that each piece aims at there, (pieces, positions); infinite where it does not hold."""
    sizes = []
    for piece in pieces:
        size = piece.size + GROWTH * np.maximum(piece.distances(positions) - piece.core, 0)
        sizes.append(np.where(norm(positions - piece.centre) < VALID * piece.radius, size, np.inf))
    return np.reshape(sizes, (len(pieces), len(positions)))


def owners(pieces: Sequence[Piece], positions: Array) -> Array:
    """The number of the finest part at each position, which is zero for the coarse mesh."""
    return np.vstack([np.full(len(positions), 1e300), fineness(pieces, positions)]).argmin(axis=0)


def _carried_over(shares: Array, source: Scene, target: Scene) -> Array:
    """A point of an edge takes after an edge's, and any other after the nearest."""
    ours, theirs = (model_of(each).points for each in (source, target))
    nearest = model_of(source).rows_near(theirs)
    found = np.where((shares[nearest] > 0) & ours.is_sharp[nearest], FLANK, shares[nearest]) * ~theirs.is_sharp
    if ours.is_sharp.any() and theirs.is_sharp.any():
        scale = ours.edge_sizes.max()
        places = [np.hstack([each.positions, scale * each.normals])[each.is_sharp] for each in (ours, theirs)]
        found[theirs.is_sharp] = shares[ours.is_sharp][cKDTree(places[0]).query(places[1])[1]]
    return found


def _along_rounding(shares: Array, source: Scene, target: Scene) -> Array:
    """A rounding takes after the edge that it replaces, and so does the other corner of a slit's end."""
    model, found = model_of(source), shares if target is source else _carried_over(shares, source, target)
    is_on = model.points.is_sharp & np.isin(model.edge_numbers, model.edge_numbers[shares > 0])
    if not is_on.any():
        return found
    rows = nearest_on_edges(model, is_on, model_of(target).points.positions, _ROUNDING)
    return np.where(rows >= 0, shares[rows], found)


def _is_left_to_others(scene: PieceScene, root: int) -> Array:
    """All but its core, and what shows a higher peak beside that. At a sharp edge, the core is only the edge."""
    points = model_of(scene).points
    is_core = (scene.piece.distances(points.positions) <= scene.piece.core) | (np.arange(len(points)) == root)
    if points.is_sharp[root]:
        return ~(is_core & points.is_sharp)
    scatter = np.interp(fineness([scene.piece], points.positions)[0] / scene.piece.size, (1, 3), _RISEN)
    return ~is_core & (scene.peak_stress <= scatter * scene.peak_stress[root])


def _parts(scene: Scene) -> list[Part]:
    assert scene.models is not None
    # After a change of material, the averaging may reach a piece's cut.
    fitting = [pair for pair in scene.models.pieces if _ZONE * _reach(scene) <= pair[0].radius]
    scenes = [PieceScene(scene, piece, models) for piece, models in fitting]
    pieces, roots = [each.piece for each in scenes], [_root(each) for each in scenes]
    in_whole = [_no_harder(scene, _twin(scene, each, root)) for each, root in zip(scenes, roots, strict=True)]
    is_rounded = any(piece.is_rounded for piece in pieces)  # then all are
    own_shares = [_along_rounding(shares, scene, scene) for shares in in_whole] if is_rounded else in_whole
    parts = [Part(scene, owners(pieces, model_of(scene).points.positions) == 0, dict(enumerate(own_shares, 1)))]
    carried = _along_rounding if is_rounded else _carried_over
    for number, (own, root) in enumerate(zip(scenes, roots, strict=True), 1):
        positions, is_left = model_of(own).points.positions, _is_left_to_others(own, root)
        spoken_for = {each: carried(shares, scene, own) * is_left for each, shares in enumerate(in_whole, 1)}
        is_finest = (owners(pieces, positions) == number) & ~own.piece.is_driven[_source_nodes(own)]
        parts.append(Part(own, is_finest, spoken_for, root))
    return parts


def _source_nodes(scene: Scene) -> Array:
    return model_of(scene).solid.geometry.source_nodes[model_of(scene).points.nodes]


def pieces_of(scene: Scene) -> list[Part]:
    """The coarse mesh first, and nothing at all where it has no pieces."""
    if scene.models is None or not scene.models.pieces:
        return []
    if "parts" not in vars(scene) or vars(scene)["parts"][0].scene is not scene:
        vars(scene)["parts"] = _parts(scene)
    return vars(scene)["parts"]


def wanted_of(part: Part, region: Region | None) -> Array:
    return part.scene.within(region) & ~part.scene.is_ignored & part.scene.is_assessed


def scopes_of(parts: Sequence[Part], region: Region | None) -> list[Array]:
    """What each part assesses of a region. A piece speaks for more of its notch only where its own root counts."""
    scopes = [wanted_of(part, region) & part.is_finest for part in parts]
    speakers = [number for number, part in enumerate(parts) if part.root is not None and scopes[number][part.root]]
    return [
        scope & ~np.any([np.zeros_like(scope), *(part.spoken_for[each] for each in speakers)], axis=0)
        for part, scope in zip(parts, scopes, strict=True)
    ]
