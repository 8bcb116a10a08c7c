"""Pieces in which a weld's toes are rounded to 1 mm. They serve the effective notch stress, and no other check."""

from copy import copy
from dataclasses import replace

import numpy as np

from ...arrays import Array, dot, norm, unit
from ...fe.pieces.notch_lines import along_edges, nearest_on_edges
from ...methods.weld_details import NOTCH_RADIUS, ROOT
from ..inputs.setup import Check
from .pieces import model_of
from .scene import Scene

_ON_RADIUS = 1.1 * NOTCH_RADIUS  # from the sharp edge that was there; a square corner's rounding ends at one radius
_ON_HOLE = 1.8 * NOTCH_RADIUS  # two thirds of the way round a keyhole
_ON_EDGE = 0.5 * NOTCH_RADIUS  # the coarse mesh has a curved one only as a polygon
_ALONG = 0.9  # the cosine between a link and the edge that it follows
_SEAM_STEP, _SEAM_CORES = 0.4 * NOTCH_RADIUS, 90


def toes_to_round(scene: Scene, check: Check) -> Array:
    """Roots too, which get a hole."""
    if check.method != "weld-notch" or scene.model is None:
        return np.zeros(len(scene), dtype=bool)
    return scene.within(check.common.region) & scene.model.points.is_sharp


def with_rounded_pieces(scene: Scene) -> Scene:
    """In the place of the others."""
    assert scene.models is not None
    other = copy(scene)
    other.models = replace(scene.models, pieces=scene.models.rounded)
    return other


def _left_sharp(piece: Scene, whole: Scene, toes: Array) -> Array:
    """A piece rounds toes or roots, not both. The crease at a hole's corner only touches the edge that was there."""
    model = model_of(piece)
    is_sharp, numbers = model.points.is_sharp, model.edge_numbers
    is_on = is_sharp & (nearest_on_edges(model_of(whole), toes, model.points.positions, _ON_EDGE) >= 0)
    return is_sharp & (2 * np.bincount(numbers, is_on) > np.bincount(numbers))[numbers]


def on_rounding(piece: Scene, whole: Scene, toes: Array, check: Check) -> Array:
    """The points of a piece that have taken the place of the whole's toes."""
    reach, model = _ON_HOLE if check.options.detail == ROOT else _ON_RADIUS, model_of(piece)
    is_near, is_left = (
        nearest_on_edges(model_of(whole), toes, model.points.positions, reach) >= 0,
        _left_sharp(piece, whole, toes),
    )
    if is_left.any():
        is_near &= is_left | (nearest_on_edges(model, is_left, model.points.positions, reach + _ON_EDGE) < 0)
    return is_near


def seam_near(whole: Scene, toes: Array, position: Array) -> Array:
    """A row of cores through a position, along the nearest toe, whose stress is too even for one to find the peak."""
    model = model_of(whole)
    nearest = nearest_on_edges(model, toes, position[None], _ON_HOLE)[0]
    if nearest < 0:
        return position[None]
    # At a corner of the weld, both of its sides.
    beside = model.links[(model.links == nearest).any(axis=1)].ravel()
    beside = beside[toes[beside]]
    ways = unit(model.points.positions[beside] - model.points.positions[nearest])
    beside = beside[np.abs(dot(ways, model.points.edge_tangents[beside])) > _ALONG]
    is_own = toes & np.isin(model.edge_numbers, model.edge_numbers[[nearest, *beside]])
    line = along_edges(model, is_own, _SEAM_STEP / 4)[0]
    line = line[np.argsort(norm(line - position))]
    centres: list[Array] = []
    while len(line) and len(centres) < _SEAM_CORES:
        centres.append(line[0])
        line = line[norm(line - line[0]) > _SEAM_STEP]
    return np.array(centres) + (position - centres[0])
