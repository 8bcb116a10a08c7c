"""From a study's results to models of their surfaces. The last ones are kept, so that a second run is cheap."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from ...arrays import Array, norm
from ...errors import InputError
from ...fe.model import Model
from ...fe.solution.bodies import taken_apart
from ...fe.solution.result import FeResult, Piece
from ...fe.solution.solid import Solid, build_solid, superposed
from ...fe.solution.units import unit_findings
from ...fe.surface.boundaries import ROLES, Boundaries, classify, merged
from ...fe.surface.contacts import joints
from ...fe.surface.surface_points import SurfacePoints, support_nodes
from ...findings import Finding, warnings_of
from ...readers.files import require_file
from ...readers.frd import MAX_RESULT_MB
from ...readers.results import read_result, stamp_of
from ..inputs.load import Load, Solved
from ..inputs.regions import Region
from ..inputs.setup import Source
from ..inputs.step_numbers import settled_steps


@dataclass(frozen=True, eq=False)
class Models:
    """One model for each stress field that the load needs; all share their surface points."""

    cases: tuple[Model, ...]
    offset: Model | None
    preload: Model | None
    findings: tuple[Finding, ...]
    solved: tuple[Solid, ...]  # as the solver left them, before any sum
    in_contact: Array  # of the points
    is_tied: Array
    bodies: Array  # of the elements
    origins: tuple[tuple[int, FeResult, Boundaries], ...] = ()  # of those solved: its place among the load's parts
    pieces: tuple[tuple[Piece, "Models"], ...] = ()
    rounded: tuple[tuple[Piece, "Models"], ...] = ()  # the pieces for the effective notch stress

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(warnings_of(self.findings))

    @cached_property
    def on_supports(self) -> "tuple[Models, Array] | None":
        """The same loads on the supported faces, clear of their rims, and the assessed point nearest to each."""
        model = self.cases[0]
        if not model.zones.is_inner.any():
            return None
        points = support_nodes(model.solid, model.boundaries, model.zones.is_inner)
        return (self.at(points), model.tree.query(points.positions)[1]) if len(points) else None

    def at(self, points: SurfacePoints) -> "Models":
        """The same loads at other points."""
        first = Model(self.cases[0].solid, self.cases[0].boundaries, points)
        offset, preload = (first.under(model.solid) if model else None for model in (self.offset, self.preload))
        cases = (first, *(first.under(model.solid) for model in self.cases[1:]))
        return replace(self, cases=cases, offset=offset, preload=preload)


_kept: WeakKeyDictionary[FeResult, tuple[Any, Models]] = WeakKeyDictionary()


@lru_cache(maxsize=3)
def _read(path: Path, stamp: tuple[int, ...], *options: Any) -> FeResult:
    return read_result(path, *options)


def forget_results() -> None:
    """Frees the results and models that were kept for a second run."""
    _read.cache_clear()
    _kept.clear()


def open_result(source: Source, result: Path | FeResult | None = None) -> FeResult:
    result = result or source.result
    if result is None:
        raise InputError("The study names neither a 'result' nor a 'stress_path'. Give one of them.")
    if isinstance(result, FeResult):
        return result
    require_file(result, MAX_RESULT_MB)
    return _read(result.resolve(), stamp_of(result), source.reader, source.stress_array, source.tensor_order)


def _boundaries(source: Source, result: FeResult, solid: Solid, driven: Array | None) -> Boundaries:
    geometry = solid.geometry
    held, loaded = (
        None if group is None else [geometry.node_mask(nodes) for nodes in group]
        for group in (result.held, result.loaded)
    )
    overrides = []
    for number, boundary in enumerate(source.boundaries, 1):
        assert boundary.region is not None
        overrides.append((ROLES.index(boundary.kind), boundary.region.mask(result, geometry)))
        if driven is None and not geometry.skin.within(overrides[-1][1]).any():
            raise InputError(
                f"The region of [[boundary]] {number} holds no whole element face. Check its coordinates, in mm."
            )
    driven = None if driven is None else driven[geometry.source_nodes]
    return classify(solid, held, loaded, overrides, source.detect_boundaries, driven)


def _on_one_mesh(source: Source, parts: Sequence[tuple[FeResult, int | None]]) -> list[Solid]:
    solids = [build_solid(result, step, source.units or "mm-MPa", source.section) for result, step in parts]
    first = next((solid for solid in solids if solid.stress.any()), solids[0])
    for (result, _), solid in zip(parts, solids, strict=True):
        mesh, reference = solid.mesh, first.mesh
        is_same = mesh.points.shape == reference.points.shape and (mesh.labels == reference.labels).all()
        if not is_same or np.abs(mesh.points - reference.points).max() > 2e-5 * np.abs(reference.points).max():
            raise InputError(
                f"{result.name} and {parts[0][0].name} are on different meshes. Solve all load cases on one mesh."
            )
    return [replace(solid, geometry=first.geometry) for solid in solids]


def _body_regions(source: Source) -> list[Region]:
    return [body.region for body in getattr(source, "bodies", ())]


def _bodies(source: Source, result: FeResult, solid: Solid) -> Array:
    """For each element the study's body, counted from 1; zero for the rest."""
    bodies = np.zeros(len(solid.mesh.materials), dtype=int)
    for number, region in enumerate(_body_regions(source), 1):
        bodies[region.elements(result, solid.geometry)] = number
    return bodies


def models_for(source: Source, load: Load | None = None, weights: Array | None = None) -> tuple[FeResult, Models]:
    """`weights` sums the load cases into a cyclic and a steady one, where they move together."""
    load = load or Load()
    wanted: list[Solved] = list(load.cases) or [Solved()]
    if load.max_step is not None:
        wanted, weights = (
            [Solved(step=load.max_step), Solved(step=load.min_step)],
            np.array([[0.5, -0.5], [0.5, 0.5]]),
        )
    if weights is not None and load.includes_preload:  # it is taken out of the steady part, which grows
        weights = np.column_stack([weights, [0, -1]])
    wanted += [load.preload] if load.preload else []
    parts = [(open_result(source, part.result), part.step or (None if part.result else source.step)) for part in wanted]
    result, each_pieces = parts[0][0], [other.pieces for other, _ in parts]
    parts = [(other.pieces[0].whole if other.pieces else other, step) for other, step in parts]
    coarse = parts[0][0]
    others = [(None if other is coarse else other, step) for other, step in parts]
    options = [getattr(source, name) for name in Source.inputs() if name != "result"] + _body_regions(source)
    key = (others, options, None if weights is None else weights.tolist(), load.preload and load.preload.factor)
    if coarse not in _kept or _kept[coarse][0] != key:
        _kept[coarse] = key, _build(source, parts, load, weights)
    whole, pieces = _kept[coarse][1], []
    for twins in zip(*each_pieces, strict=False):  # one piece under each load
        own = twins[0].result
        if own not in _kept or _kept[own][0] is not whole:
            solved = [(twin.result, step) for twin, (_, step) in zip(twins, parts, strict=True)]
            is_driven = np.any([twin.is_driven for twin in twins], axis=0)
            _kept[own] = whole, _build(source, solved, load, weights, whole, is_driven, twins[0])
        pieces.append((max(twins, key=lambda twin: twin.mismatch), _kept[own][1]))
    findings = (*whole.findings, *(found for found in result.findings if found not in whole.findings))
    plain, rounded = (tuple(pair for pair in pieces if pair[0].is_rounded == kind) for kind in (False, True))
    return result, replace(whole, pieces=plain, rounded=rounded, findings=findings) if pieces else whole


def _build(
    source: Source,
    parts: Sequence[tuple[FeResult, int | None]],
    load: Load,
    weights: Array | None,
    whole: Models | None = None,
    driven: Array | None = None,
    piece: Piece | None = None,
) -> Models:
    """For a `piece`, `whole` has the coarse models, and `driven` the nodes that follow them."""
    parts, findings = settled_steps(parts, load, source.step_numbers)
    solids = _on_one_mesh(source, parts)
    bodies = _bodies(source, parts[0][0], solids[0])
    solids = taken_apart(solids, solids[0].mesh.materials.astype(np.int64) * (bodies.max() + 1) + bodies)
    cases = solids[:-1] if load.preload and not load.includes_preload else solids
    offset = None
    if weights is not None:
        cases, offset = ([superposed(cases, weights[0])], superposed(cases, weights[1]) if weights[1].any() else None)
    if not cases[0].stress.any():
        cause = (
            "The two ends of the cycle are equal"
            if weights is not None
            else f"Every stress in {parts[0][0].name} is zero"
        )
        raise InputError(f"{cause}, so the amplitude is zero. Check the load and solve again.")
    loaded = [(result, solid) for (result, _), solid in zip(parts, solids, strict=True) if solid.stress.any()]
    each = [_boundaries(source, result, solid, driven) for result, solid in loaded]
    coarse = iter([*whole.cases, *filter(None, [whole.offset, whole.preload])] if whole else ())
    boundaries = each[0] if len(each) == 1 else merged(cases[0].geometry, each)
    is_fine = None if piece is None else norm(cases[0].mesh.points - piece.centre) < 2 * piece.core
    first = Model(cases[0], boundaries, whole=next(coarse, None), is_fine=is_fine)

    def under(solid: Solid) -> Model:
        return first.under(solid, next(coarse, None))

    findings += unit_findings(cases[0], source.units)
    findings = [*(found for solid in solids for found in solid.findings), *findings]
    in_contact, is_tied = np.any([joints(solid, first.boundaries, result.contact) for result, solid in loaded], axis=0)
    return Models(
        (first, *map(under, cases[1:])),
        under(offset) if offset else None,
        under(superposed(solids[-1:], [load.preload.factor])) if load.preload else None,
        tuple(findings),
        tuple(solid for _, solid in loaded),
        in_contact[first.points.nodes],
        is_tied[first.points.nodes],
        bodies,
        tuple((solids.index(solid), result, own) for (result, solid), own in zip(loaded, each, strict=True)),
    )
