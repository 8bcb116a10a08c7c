"""Finds a check's hot spots: a quick pass over the whole surface, then a careful one where it matters."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Array, divide, norm
from ...fe.model import Model
from ...fe.surface.hot_spots import Peak, along_edge, find_peaks, local_summits, remainder
from ...methods.outcome import Method
from .evaluation import Evaluation, evaluate
from .scene import Scene

MOST_SPOTS = 8
_RIVAL = 0.75  # a spot this near to the worst may turn out to be the worst
_CLOSE = 1.1  # the worst point outside all peaks is listed within this multiple of the lowest safety factor
_TIE = 1.0002  # within the rounding of a result, a free face is named before the loaded end of the same bar
_SAME_PEAK = 0.98  # a peak that proves this share of what a listed spot does is no spot of its own
_MANY, _FEW, _ALONG_EDGE = 32, 4, 24


@dataclass(frozen=True, eq=False)
class Found:
    rows: Array  # the worst point of each hot spot, the worst spot first
    safety_factors: Array  # of those
    everywhere: Evaluation
    edge: tuple[Array, Array] | None = None  # rows and distances along a sharp edge through the worst


def _highest(rows: Array, scores: Array, count: int) -> Array:
    return rows[np.argsort(-scores[rows], kind="stable")[:count]]


def _spread(rows: Array, heights: Array, positions: Array, count: int) -> Array:
    """High rows that lie far from each other, as the highest may all crowd on one overrated edge."""
    chosen, gaps = np.zeros(min(count, len(rows)), dtype=int), np.full(len(rows), np.inf)
    for index in range(len(chosen)):
        chosen[index] = rows[(heights * gaps if index else heights).argmax()]
        gaps = np.minimum(gaps, norm(positions[rows] - positions[chosen[index]]))
    return chosen


def _candidates(peak: Peak, utilisation: Array, is_eligible: Array, is_summit: Array, model: Model) -> Array:
    members = peak.members[is_eligible[peak.members]]
    if not len(members):
        return np.array([peak.row])
    count = _MANY if utilisation[peak.row] > _RIVAL * utilisation.max() else _FEW
    # Nodal stresses flatten a steep notch, which may thus hide below a broad plateau.
    gradient = model.quick.gradient
    steepness = 1 + 0.2 * divide(np.maximum(gradient, 0), max(gradient[members].max(), 0))
    summits = members[is_summit[members]]
    heights = np.maximum(utilisation[summits] - _RIVAL * utilisation[peak.row], 0)
    chosen = (
        _highest(members[~model.points.is_loaded[members]], utilisation, 1),
        _highest(members, utilisation, count),
        _highest(members, utilisation * steepness, count // 4),
        _spread(summits, heights, model.points.positions, count // 4),
    )
    return np.unique(np.concatenate(chosen))


def _with_least_proven(worst: Array, rows: Array, careful: Evaluation, most: int) -> Array:
    """Where the section decides, a notch's root beside it may be too highly stressed to judge, and must be listed."""
    proven = np.where(np.isfinite(careful.safety_factor), careful.proven, np.inf)
    listed = np.minimum(proven, careful.safety_factor)[np.searchsorted(rows, worst)].min(initial=np.inf)
    if proven.min() >= _SAME_PEAK * listed:
        return worst
    spots = np.append(worst[: most - 1], rows[proven.argmin()])
    return spots[np.argsort(careful.safety_factor[np.searchsorted(rows, spots)], kind="stable")]


def _owners(scene: Scene, model: Model, quick: Evaluation) -> Array:
    """For each point, the root that stands for it. Where a region cuts an edge, its flanks stay with what is inside."""
    own, zone, points = np.arange(len(scene)), quick.zone, model.points
    if not zone.size > 0:
        return own
    reach, share = zone.size * (2 if zone.shape == "point" else 1), 0.8 if zone.is_line else 0.95
    owners, edges = model.shadowed_by(reach, share, quick.group_of), own[points.is_sharp & (quick.group_of >= 0)]
    if len(edges):
        roots = model.shadowed_by(reach, share, scene.group_of)
        rows = own[(quick.group_of >= 0) & points.is_sharp[roots] & ~points.is_sharp[owners]]
        distances, nearest = cKDTree(points.positions[edges]).query(points.positions[rows])
        is_kin = (distances < reach) & (quick.group_of[edges[nearest]] == quick.group_of[rows])
        is_kin &= model.edge_numbers[edges[nearest]] == model.edge_numbers[roots[rows]]
        owners[rows[is_kin]] = edges[nearest[is_kin]]
    return owners


def search(scene: Scene, method: Method, options: Any, scope: Array, most: int = MOST_SPOTS) -> Found:
    quick, model = evaluate(scene, method, options, scope), scene.model
    if model is None:
        return Found(np.zeros(1, dtype=int), quick.safety_factor, quick)
    owners = _owners(scene, model, quick)
    # Where nothing is borne at all, the stress still tells the worst point.
    utilisation = np.minimum(divide(1.0, quick.safety_factor, np.inf), 1e6 * (1 + scene.peak_stress))
    utilisation = np.minimum(utilisation, utilisation[owners])
    is_summit = local_summits(utilisation, model.links)
    peaks = find_peaks(utilisation, model.links, is_summit, most)
    if not peaks:
        return Found(np.zeros(0, dtype=int), np.zeros(0), quick)
    is_eligible, separate = owners == np.arange(len(scene)), len(peaks)
    peaks += remainder(utilisation, model.links, is_summit, peaks)
    candidates = [_candidates(peak, utilisation, is_eligible, is_summit, model) for peak in peaks]
    edge, root = None, owners[peaks[0].row]
    if not quick.zone.is_line and model.points.is_sharp[root]:
        rows, distances = along_edge(model.points.positions, model.links, model.points.is_sharp & scope, root)
        chosen = np.unique(np.linspace(0, len(rows) - 1, _ALONG_EDGE).round().astype(int))
        edge = rows[chosen], distances[chosen]
        candidates[0] = np.union1d(
            candidates[0], np.setdiff1d(edge[0], np.concatenate([[-1], *(peak.members for peak in peaks[1:])]))
        )
    roots = _highest(np.flatnonzero(is_eligible & np.isfinite(quick.proven)), -quick.proven, _FEW)
    rows = np.unique(np.concatenate([*candidates, roots, *([edge[0]] if edge else [])]))
    careful = evaluate(scene, method, options, scope, rows)

    # The quick values are rough, so none may undercut the careful verdict of its own hot spot.
    fields = [(quick.safety_factor, careful.safety_factor)]
    fields += [(quick.maps[name], careful.maps[name]) for name in ("life", "tolerable_defect") if name in careful.maps]
    for rough, exact in fields:
        np.maximum(rough, np.nanmin(np.append(exact, np.inf)), out=rough)
        for peak, own in zip(peaks[:separate], candidates, strict=False):
            rough[peak.members] = np.maximum(rough[peak.members], exact[np.searchsorted(rows, own)].min())
    quick.safety_factor[rows] = careful.safety_factor
    for name, values in careful.maps.items():
        quick.maps[name][rows] = values
    worst = np.array(
        [own[(quick.safety_factor[own] * _TIE ** model.points.is_loaded[own]).argmin()] for own in candidates]
    )
    is_close = quick.safety_factor[worst] < _CLOSE * quick.safety_factor[worst].min()
    worst = np.unique(worst[is_close | (np.arange(len(worst)) < separate)])
    worst = worst[np.argsort(quick.safety_factor[worst], kind="stable")][:most]
    worst = worst[np.isfinite(quick.safety_factor[worst])]
    if most > 1:
        worst = _with_least_proven(worst, rows, careful, most)
    return Found(worst, quick.safety_factor[worst], quick, edge)
