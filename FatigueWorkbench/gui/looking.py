"""Turning the view to a place on the map, and cutting the map open where the place is inside the part."""

import itertools
import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..arrays import Array, norm, unit
from ..assessment.outputs.verdict import HotSpot
from ..fe.surface_map import SurfaceMap
from ..report.views import first_obstacles, seen
from . import colour_map, overlays

_SQUARELY = 0.4  # cosine between the normal and the way to the eye, above which a place is seen well
_AXES = np.vstack([np.eye(3), -np.eye(3)])
# Askew to the axes, so that a part keeps its depth.
_WAYS = unit(np.array(list(itertools.product((-1, -0.3, 0.3, 1), repeat=3))))


def size_of(surface: SurfaceMap) -> float:
    return float(norm(np.ptp(surface.points, axis=0)))


def _areas(surface: SurfaceMap) -> Array:
    corners = surface.points[surface.triangles]
    return np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])


def _place(surface: SurfaceMap, position: Sequence[float], towards_eye: Array) -> tuple[HotSpot, Array]:
    """Also its outward normal. A plane model has two sides."""
    nearest = norm(surface.points - position).argmin()
    outward = unit(unit(_areas(surface)[(surface.triangles == nearest).any(axis=1)]).sum(axis=0))
    outward *= -1 if surface.is_flat and outward @ towards_eye < 0 else 1
    return HotSpot(position=list(position), normal=list(-outward)), outward


def _present_way(document: Any) -> Array:
    view = overlays.view_of(document)
    return _AXES[2] if view is None else -np.array(view.getViewDirection())


def is_in_sight(document: Any, surface: SurfaceMap, position: Sequence[float]) -> bool:
    way = _present_way(document)
    return overlays.is_on_screen(document, position) and seen(surface, [_place(surface, position, way)[0]], way)[0]


def _free_way(surface: SurfaceMap, place: HotSpot, outward: Array, present: Array) -> Array | None:
    """One that shows much of the part, faces the place, and turns the view little."""
    ways, areas = _WAYS[_WAYS @ outward > _SQUARELY], _areas(surface)
    shown = np.array([np.abs(areas @ way).sum() for way in ways])
    merit = shown / shown.max(initial=1e-30) + 0.5 * ways @ outward + 0.2 * ways @ present
    return next((way for way in ways[np.argsort(-merit)] if seen(surface, [place], way)[0]), None)


def _section(surface: SurfaceMap, place: HotSpot, outward: Array) -> tuple[Array, float]:
    """The normal of a plane that lays the place open, square to an axis, and the width of the hollow before it."""
    axes = _AXES[_AXES @ outward > _SQUARELY] if outward.any() else _AXES
    gaps = [first_obstacles(surface, [place], axis)[0] for axis in axes]
    return axes[np.argmin(gaps)], min(gaps)


def look_at_place(analysis: Any, surface: SurfaceMap, position: Sequence[float], share: float) -> bool:
    """With that share of the part in view. Says whether the part is in the way, so that its map is cut open."""
    present, height = _present_way(analysis.Document), share * size_of(surface)
    place, outward = _place(surface, position, present)
    way = _free_way(surface, place, outward, present)
    centre = position if share < 1 else list((surface.points.min(axis=0) + surface.points.max(axis=0)) / 2)
    colour_map.cut_open(analysis)
    if way is not None:
        overlays.look_from(analysis.Document, centre, list(way), height)
        return False
    axis, gap = _section(surface, place, outward)
    overlays.look_at(analysis.Document, centre, list(-axis), height)
    if math.isfinite(gap):
        colour_map.cut_open(analysis, list(position + axis * gap / 2), list(axis))
    return math.isfinite(gap)
