"""Separate peaks of a field on the surface."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from ...arrays import Array, best_by, norm
from ..meshes.skin import Skin, components

_STEP = 0.93
_PROMINENCE = 0.8  # two peaks are separate where the field between them dips below this share of the lower
_LOWEST = 0.3  # of the highest peak


@dataclass(frozen=True, eq=False)
class Peak:
    row: int
    members: Array  # the rows round it that reach most of its height


def surface_links(skin: Skin, nodes: Array, faces: Array | None = None) -> Array:
    """Pairs of rows of `nodes` that share a face, or one of `faces`."""
    rows = np.full(len(skin.mesh.points) + 1, -1)
    rows[nodes] = np.arange(len(nodes))
    table = rows[(skin.nodes if faces is None else skin.nodes[faces]).T]
    table = table[(table >= 0).any(axis=1)]
    first, second = (table[slots].ravel() for slots in np.tril_indices(len(table), -1))
    is_link = (first >= 0) & (second >= 0)
    return np.array([first[is_link], second[is_link]]).T  # each column in one piece, as they are read apart


def find_peaks(values: Array, links: Array, is_summit: Array, most: int) -> list[Peak]:
    """Lowers a level over the field; an island is a peak once it stands well above the level."""
    peaks: list[Peak] = []
    top = values.max()
    if top <= 0:
        return peaks
    level, apart, (first, second) = _PROMINENCE * top, np.flatnonzero(is_summit), links.T
    lows, joined_at = np.minimum(values.take(first), values.take(second)), np.inf  # each link is added once
    islands = np.arange(len(values))
    while level > _PROMINENCE * _STEP * _LOWEST * top and len(peaks) < most:
        if not (_PROMINENCE * values[apart] >= level).any():  # each that stands high enough has joined a peak
            level *= _STEP
            continue
        rows, dry = np.flatnonzero(values >= level), np.flatnonzero((lows >= level) & (lows < joined_at))
        ends = islands.take(first.take(dry)), islands.take(second.take(dry))
        islands, joined_at = components(len(values), *ends).take(islands), level
        high = rows[_PROMINENCE * values[rows] >= level]
        summits = high[best_by(islands[high], values[high])]
        summits = summits[~np.isin(islands[summits], islands[[peak.row for peak in peaks]])]
        for summit in summits[np.argsort(-values[summits])][: most - len(peaks)]:
            peaks.append(Peak(int(summit), rows[islands[rows] == islands[summit]]))
        apart = apart[~np.isin(islands[apart], islands[[peak.row for peak in peaks]])]
        level *= _STEP
    return peaks


def local_summits(values: Array, links: Array) -> Array:
    """Where no neighbour is higher."""
    is_summit, (first, second) = values > 0, links.T
    rise = values.take(second) - values.take(first)
    is_summit[np.where(rise > 0, first, second)[rise != 0]] = False
    return is_summit


def remainder(values: Array, links: Array, is_summit: Array, peaks: list[Peak]) -> list[Peak]:
    """The summits that belong to no peak, with their neighbours, as one more peak if there are any.

    Such a summit is too little apart to count as a peak, or comes after the last one, yet may be nearly the highest.
    """
    is_left = np.ones(len(values), dtype=bool)
    is_left[np.concatenate([peak.members for peak in peaks])] = False
    is_stray = is_summit & is_left
    is_stray[links[is_stray.take(links[:, 0]) | is_stray.take(links[:, 1])]] = True
    rows = np.flatnonzero(is_stray & is_left)
    return [Peak(int(rows[values[rows].argmax()]), rows)] if len(rows) else []


def along_edge(positions: Array, links: Array, is_sharp: Array, row: int) -> tuple[Array, Array]:
    """The rows on the sharp edge through one of them, in order, and their distance along it."""
    links = np.unique(np.sort(links[is_sharp[links].all(axis=1)], axis=1), axis=0)
    lengths = norm(positions[links[:, 0]] - positions[links[:, 1]]) + 1e-12
    graph = sparse.csr_matrix((lengths, links.T), shape=(len(positions),) * 2)
    distance = dijkstra(graph, directed=False, indices=row)
    distance = dijkstra(graph, directed=False, indices=np.where(np.isfinite(distance), distance, -1).argmax())
    rows = np.argsort(distance)[: np.isfinite(distance).sum()]
    return rows, distance[rows]
