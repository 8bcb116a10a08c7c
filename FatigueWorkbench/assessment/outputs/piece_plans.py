"""Where a verdict needs submodels, and how large and fine each must be."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array, norm
from ...fe.solution.result import Piece, distances_from
from ...methods.causes import NOTCH_ESTIMATED
from ...methods.weld_details import NOTCH_RADIUS
from ..computing.pieces import VALID, Part, PieceScene, line_through, model_of, pieces_of
from ..computing.rounded_toes import seam_near, toes_to_round, with_rounded_pieces
from ..computing.scene import Scene
from ..doubts.causes import RISES_TOWARDS_SUPPORT
from ..inputs.setup import DECIDES, Setup
from .verdict import HotSpot, Verdict

CONVERGED = 0.02  # the error estimate of a spot that needs no finer mesh
_DOUBT = 0.05  # beyond its error estimate, by which a notch on the coarse mesh may be worse than it seems
_PER_RADIUS = 5  # elements
_OF_FALL = 0.5  # of one over the relative gradient, which in a thin wall is less than the radius tells
_AIM = 0.75  # of the advised size, as Gmsh's elements come out larger than asked
_CORE = 4  # elements
_RADIUS_IN_CORES, _LEAST_IN_CORES, _RADIUS_IN_ELEMENTS, _RADIUS_IN_ZONES = 10, 1.5, 2.5, 8
_ENOUGH_NODES = 3000  # of a mesh that is already fine, in a piece that would otherwise cost as much as the whole
_ABOVE_LEAST = 1.5  # the factor on its least radius down to which such a piece shrinks
_SEAM_SIZE, _SEAM_CORE, _SEAM_RADIUS = 0.25 * NOTCH_RADIUS, 0.55 * NOTCH_RADIUS, 15 * NOTCH_RADIUS  # the size is IIW's
_MOST_AT_ONCE = 4
_LEADING = 0.99  # of the highest utilisation


@dataclass(frozen=True, eq=False)
class Plan:
    centre: Array
    size: float
    core: float
    radius: float
    least_radius: float
    is_precaution: bool  # the error estimate asks for nothing
    toes: Array | None = None  # the nodes of a weld's toes, where these are to be rounded
    is_leading: bool = True  # else its spot is only to be ruled out
    seam: Array | None = None  # the centres of further cores, along such a toe

    def seam_within(self, radius: float) -> Array | None:
        """The part of it for which a piece of that radius holds."""
        return None if self.seam is None else self.seam[norm(self.seam - self.centre) < VALID * radius]

    def repeats(self, other: "Plan") -> bool:
        is_alike = (self.toes is None) == (other.toes is None)
        distance = distances_from(other.centre, other.seam_within(other.radius), self.centre)
        return is_alike and bool(distance < other.core) and self.size > _AIM * other.size

    def replaces(self, piece: Piece) -> bool:
        is_alike = piece.is_rounded == (self.toes is not None) and (piece.seam is None) == (self.seam is None)
        return is_alike and bool(norm(self.centre - piece.centre) < piece.core)


def _size_at_support(part: Part, row: int, spot: HotSpot) -> float:
    """A coarse element widens the zone that is set apart, and so moves a spot on its border away from the support."""
    is_on_border = any(found.code == RISES_TOWARDS_SUPPORT.code for found in spot.place.findings)
    return float(model_of(part.scene).zones.distances[row]) / _PER_RADIUS if is_on_border else math.inf


def _hardest(part: Part, row: int) -> int:
    """The point of a spot's notch that is loaded most, among those that no piece has settled."""
    is_open = part.is_finest & ~np.any([np.zeros(len(part.scene)), *part.spoken_for.values()], axis=0)
    line = line_through(part.scene, row) if is_open[row] and not isinstance(part.scene, PieceScene) else None
    if line is None:
        return row
    rows = line.rows[line.hardest(int(np.searchsorted(line.rows, row)), is_open[line.rows])]
    return int(rows[part.scene.peak_stress[rows].argmax()])


def _plan(whole: Scene, part: Part, row: int, spot: HotSpot) -> Plan:
    scene, at_support = part.scene, _size_at_support(part, row, spot)
    trust, model = spot.trust, model_of(scene)
    assert trust is not None and trust.recommended_size is not None and trust.error_estimate is not None
    if trust.singularity and not model.points.is_sharp[row]:  # the flank of an edge
        edges = np.flatnonzero(model.points.is_sharp)
        row = int(edges[norm(model.points.positions[edges] - model.points.positions[row]).argmin()])
    row = _hardest(part, row)
    zone = spot.factors.get("zone_size") or spot.factors.get("control_radius") or 0
    if trust.singularity:
        size = min(_AIM * trust.recommended_size, (zone or math.inf) / _PER_RADIUS)
    else:
        is_told = isinstance(scene, PieceScene) or trust.notch_radius is None
        size = min(trust.element_size / 1.5, (trust.notch_radius or math.inf) / _PER_RADIUS, at_support)
        size = min(size, _AIM * trust.recommended_size) if is_told else size
        size = min(size, _OF_FALL / max(spot.relative_gradient or 0, 1e-9))
    centre, core = model.points.positions[row], size * _CORE
    mesh = model_of(whole).solid.mesh
    coarse = 1.5 * mesh.radii[norm(mesh.centres - centre) < 1.5 * mesh.radii + core].mean()
    least = max(_LEAST_IN_CORES * core / VALID, _RADIUS_IN_ZONES * zone)
    radius = max(_RADIUS_IN_CORES * core, _RADIUS_IN_ELEMENTS * coarse, least)
    distances = np.sort(norm(mesh.points - centre))
    if np.searchsorted(distances, radius) > 2 * _ENOUGH_NODES:
        radius = min(radius, max(distances[_ENOUGH_NODES], _ABOVE_LEAST * least))
    return Plan(centre, size, core, radius, least, trust.error_estimate <= CONVERGED)


def _needs_piece(spot: HotSpot, highest: float, is_in_piece: bool, at_support: float) -> bool:
    """Whether it could decide, and its number could still move. No estimate is trusted for the one that decides."""
    trust, utilisation = spot.trust, spot.utilisation or 0
    if trust is None or trust.error_estimate is None or trust.recommended_size is None:
        return False
    if any(found.code == NOTCH_ESTIMATED.code for found in spot.place.findings):
        highest *= NOTCH_ESTIMATED.leeway[0]
    elif is_in_piece and trust.error_estimate <= CONVERGED and trust.element_size <= 2 * at_support:
        return False
    is_notch = bool(trust.notch_radius or trust.singularity or at_support < math.inf)
    if not is_in_piece and not is_notch and trust.error_estimate <= CONVERGED:
        return utilisation >= highest
    return highest * (1 - trust.error_estimate - _DOUBT * (not is_in_piece)) <= utilisation


def _rounded(plan: Plan, whole: Scene, is_toe: Array, is_in_core: bool) -> Plan:
    """Neither the sharp edge on the coarse mesh nor a sliver in a piece says what size the radius needs."""
    size, core = (_SEAM_SIZE / 2, _CORE * _SEAM_SIZE / 2) if is_in_core else (_SEAM_SIZE, _SEAM_CORE)
    radius, least = max(plan.radius, _SEAM_RADIUS), _RADIUS_IN_ZONES * NOTCH_RADIUS
    toes, seam = model_of(whole).points.positions[is_toe], None if is_in_core else seam_near(whole, is_toe, plan.centre)
    return replace(plan, size=size, core=core, radius=radius, least_radius=least, toes=toes, seam=seam)


def _is_in_core(part: Part, row: int) -> bool:
    scene = part.scene
    return isinstance(scene, PieceScene) and bool(
        scene.piece.distances(model_of(scene).points.positions[row]) <= scene.piece.core
    )


def plans_for(study: Setup, verdict: Verdict, near: Sequence[float] | None = None) -> list[Plan]:
    """The worst place first. With `near`, only for the hot spot nearest to it, whether or not that could decide."""
    whole = Scene(study)
    to_round = [toes_to_round(whole, check) & whole.is_assessed for check in study.effective_checks]
    views = {False: whole, True: with_rounded_pieces(whole)}
    spots = [
        (spot, bool(own.any()))
        for check, own in zip(verdict.checks, to_round, strict=True)
        for spot in check.hot_spots
        if check.role == DECIDES and spot.safety_factor
    ]
    highest = max((spot.utilisation or 0 for spot, _ in spots), default=0)  # each check may require another factor
    if near is not None:
        spots, highest = sorted(spots, key=lambda pair: math.dist(pair[0].position or (), near))[:1], 0
    plans: list[Plan] = []
    for spot, is_rounded in sorted(spots, key=lambda pair: -(pair[0].utilisation or 0)):
        parts = pieces_of(views[is_rounded]) or [Part(whole, np.ones(len(whole), dtype=bool), {})]
        starts = np.cumsum([0, *(len(part.scene) for part in parts)])
        number = int(np.searchsorted(starts, spot.row, side="right")) - 1
        part, row = parts[number], spot.row - starts[number]
        if len(plans) < _MOST_AT_ONCE and _needs_piece(spot, highest, number > 0, _size_at_support(part, row, spot)):
            plan = replace(_plan(whole, part, row, spot), is_leading=(spot.utilisation or 0) >= _LEADING * highest)
            if is_rounded:
                plan = _rounded(plan, whole, np.any(to_round, axis=0), _is_in_core(part, row))
            plans += [] if any(plan.repeats(other) for other in plans) else [plan]
    return plans
