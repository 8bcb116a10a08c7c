"""Cuts, meshes and solves one piece, or the whole part, for all load cases."""

import tempfile
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import groupby
from pathlib import Path
from typing import Any

import FreeCAD
import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Array, norm
from ...assessment.computing.pieces import GROWTH
from ...assessment.outputs.joining import MOST_MISMATCH
from ...assessment.outputs.piece_plans import Plan
from ...errors import InputError
from ...fe.meshes.mesh import Mesh, turned_outwards
from ...fe.meshes.topology import find_topology
from ...fe.pieces.driving import Transfer, bodies_of, located, mismatch
from ...fe.solution.result import FeResult, Piece, Step
from ...readers.frd import read_frd
from ...solver.gmsh import Ball, CadMesh, TooManyNodes, gmsh_fields, meshed
from ...solver.programs import Job, Pulse, finished
from ...solver.submodel import solved_piece
from .. import causes, hosts, shapes, solving
from ..entities import named_entities
from ..fem_objects import analysis_mesh
from ..solved_forces import at_full_force, with_force_share
from .carrying import Case, nodes_named
from .rounding import is_at_root, rounded

_POLE = (0.31, 0.53, 0.79)  # of a ball, along no likely face or edge
_GROWN, _MOST_GROWTHS, _OTHER_CUT = 1.8, 2, 0.87  # factors on the radius, and how often the first is applied
_GOOD, _HOPELESS = 0.008, 0.06  # the mismatch that is aimed at, and one that growing will not cure
# A cut also fixes a secondary bending that the mismatch hardly shows. Where few nodes lie beyond it, none is made.
FEW_NODES, _UNCUT = 1200, 1.1
_CLEAR = 0.95  # of the room
_BENT = 0.005  # of an element's edge; with twelve to a circle it is 0.07
_LEAST_ROUNDED = 0.4  # of the core's elements: where two fillets meet, their curvature asks for slivers
_ON_BALL = 1e-4  # of the radius
_FINER = 0.6  # of the coarse elements, or a piece could not show that they are too stiff
_TO_FREECAD = [1, 0, 2, 3, 4, 6, 5, 8, 7, 9]


@dataclass(frozen=True)
class Outcome:
    plan: Plan
    pieces: Sequence[Piece] = ()  # one for each load case
    failure: str = ""

    @property
    def mismatch(self) -> float:
        return max((piece.mismatch for piece in self.pieces), default=0)


def _edge_length(mesh: Mesh, rows: Array | slice = slice(None)) -> float:
    """Of the larger elements."""
    return 1.5 * float(np.quantile(mesh.radii[rows], 0.8))


def _is_straight(mesh: Mesh) -> bool:
    """Whether every midside node of a quadratic mesh lies halfway between its corners."""
    for block in mesh.blocks:
        ends = mesh.points[block.connectivity[:, block.element.edges]]
        offsets = mesh.points[block.connectivity[:, len(block.element.corners) :]] - ends.mean(axis=2)
        if (norm(offsets) > _BENT * norm(ends[:, :, 1] - ends[:, :, 0])).any():
            return False
    return True


def _as_coarse(solved: FeResult, coarse: FeResult) -> tuple[Step, ...]:
    """A step for each of the coarse result's. A nonlinear solve takes other increments on another mesh."""
    order, by_time = np.argsort(solved.mesh.labels), {round(step.time, 6): step for step in solved.steps}
    steps = [*(by_time.get(round(step.time, 6), Step()) for step in coarse.steps[:-1]), solved.steps[-1]]
    return tuple(
        replace(step, stress=step.stress[order], displacement=step.displacement[order])
        if step.stress is not None and step.displacement is not None
        else Step()
        for step in (solved.steps if len(solved.steps) == len(steps) else steps)
    )


class Workshop:
    def __init__(self, cases: Sequence[Case], folder: Path, node_budget: int) -> None:
        self.cases, self._folder, self._node_budget = cases, folder, node_budget
        self._shape = shapes.find(shapes.meshed_part(analysis_mesh(cases[0].analysis)), "")
        self._gmsh, self._ccx = hosts.gmsh_program(), solving.ccx_program(cases[0].analysis)
        self._users = turned_outwards(cases[0].coarse.mesh)
        self.nodes = 0  # of the last mesh
        self._growths = 0  # that a piece has needed, and later ones start with
        self._whole_fits = True  # with its welds rounded, into the node budget

    @cached_property
    def _body_count(self) -> int:
        return int(bodies_of(self._users).max()) + 1

    @cached_property
    def _users_surface(self) -> tuple[cKDTree, Array]:
        nodes = np.setdiff1d(find_topology(self._users).face_nodes, [-1])
        return cKDTree(self._users.points[nodes]), self._users.labels[nodes]

    def _new_folder(self) -> Path:
        return Path(tempfile.mkdtemp(dir=self._folder))

    def can_drive(self, result: FeResult) -> bool:
        """Not so with another shape or load than the part's, which the mismatch does not show."""
        if result.is_submodel:
            return True
        if not all(block.element.is_quadratic for block in result.mesh.blocks):
            return False
        is_faceted = _is_straight(result.mesh) and any(face.findPlane() is None for face in self._shape.Faces)
        return not is_faceted and all(found.code != causes.FORCE_MISSED.code for found in result.findings)

    def room(self, plan: Plan, drivers: Sequence[FeResult]) -> float:
        return _CLEAR * min(case.room(plan.centre, driver) for case, driver in zip(self.cases, drivers, strict=True))

    def _materials_at(self, positions: Array) -> Array:
        materials = self._users.materials
        return materials[located(self._users, positions)[0] if np.ptp(materials) else [0] * len(positions)]

    def _mesh(
        self, shape: Any, balls: Sequence[Ball], largest: float, more: str = "", retries: Sequence[str] = ()
    ) -> Job[CadMesh]:
        """With the material and the label that the user's mesh has at each place."""
        folder = self._new_folder()
        shape.exportBrep(str(folder / "shape.brep"))
        settings = ["Coherence;"] * (len(shape.Solids) > 1 and self._body_count == 1)  # solids that only touch
        settings += [gmsh_fields(balls, shape.BoundBox.DiagonalLength, GROWTH), f"Mesh.MeshSizeMax = {largest:.9g};"]
        cad = yield from meshed(self._gmsh, folder, "\n".join([*settings, more]), self._node_budget, retries)
        mesh, (tree, labels) = cad.mesh, self._users_surface
        materials = self._materials_at(np.array([entity.sample for entity in cad.entities if entity.dimension == 3]))
        self.nodes, blocks = len(mesh.points), (replace(mesh.blocks[0], materials=materials[mesh.materials]),)
        return replace(cad, mesh=Mesh(mesh.points, labels[tree.query(mesh.points)[1]], blocks))

    def _cut(self, plan: Plan, radius: float) -> Any:
        import Part

        shape = self._shape if plan.toes is None else rounded(self._shape, plan.toes, plan.centre, radius)
        try:
            piece = shape.common(Part.makeSphere(radius, FreeCAD.Vector(*plan.centre), FreeCAD.Vector(*_POLE)))
        except Part.OCCError:
            piece = None
        if piece is None or not piece.Solids or not piece.isValid():
            raise InputError("FreeCAD could not cut a piece out of the solid there.")
        return piece

    def _pieces(self, plan: Plan, radius: float, drivers: Sequence[FeResult]) -> Job[list[Piece]]:
        coarse = turned_outwards(drivers[0].mesh)
        largest = _FINER * _edge_length(coarse, norm(coarse.centres - plan.centre) < radius + coarse.radii)
        seam = plan.seam_within(radius)
        cores = [Ball(centre, plan.core, plan.size) for centre in (plan.centre, *(() if seam is None else seam))]
        largest, more, retries = min(largest, radius / 2), "", []
        if plan.toes is not None:  # Gmsh's optimiser may run for many minutes at the end of a gap
            more = f"Mesh.MeshSizeMin = {_LEAST_ROUNDED * plan.size:.9g};"
            retries = [f"Mesh.MeshSizeMax = {largest / parts:.9g};" for parts in (2, 4)]
        cad = yield from self._mesh(self._cut(plan, radius), cores, largest, more, retries)
        mesh, entities, transfer = cad.mesh, named_entities(cad), Transfer.between(coarse, cad.mesh)
        is_on_ball = np.abs(norm(mesh.points - plan.centre) / radius - 1) < _ON_BALL
        is_cut = np.zeros(len(mesh.points), dtype=bool)
        for entity in cad.entities:
            is_cut[entity.nodes] |= entity.dimension == 2 and is_on_ball[entity.nodes].all()
        pairs = list(zip(self.cases, drivers, strict=True))
        loads = [case.loads_on(mesh, entities, is_cut, driver, transfer) for case, driver in pairs]
        laws = [case.materials() or {} for case in self.cases]
        solved: list[Step] = []
        for law, group in groupby(zip(laws, loads, strict=True), key=lambda pair: pair[0]):
            together = [load for _, own in group for load in own]
            solved += yield from solved_piece(self._ccx, self._new_folder(), mesh, law, together)
        pieces = []
        for (case, driver), own, law in zip(pairs, loads, laws, strict=True):
            steps, solved = tuple(solved[: len(own)]), solved[len(own) :]
            moduli = {number: each.youngs_modulus / (1 + each.poissons_ratio) for number, each in law.items()}
            moves = np.array([step.displacement for step in steps]), np.array([load.coarse for load in own])
            differs = mismatch(mesh, *moves, moduli) if is_cut.any() else 0.0
            result = replace(FeResult(driver.name, mesh, steps, entities), **case.node_sets(entities))
            place = plan.centre, radius, plan.core, plan.size
            pieces.append(Piece(result, driver, *place, is_cut, differs, plan.toes is not None, seam))
        return pieces

    def _uncut(self, plan: Plan, drivers: Sequence[FeResult]) -> Job[Outcome | None]:
        """None where the whole part holds what no piece may, or is over the budget."""
        radius = _UNCUT * norm(drivers[0].mesh.points - plan.centre).max()
        if radius >= self.room(plan, drivers) or not self._whole_fits:
            return None
        try:
            return Outcome(plan, (yield from self._pieces(plan, radius, drivers)))
        except InputError:
            self._whole_fits = False
            return None

    def piece(self, plan: Plan, drivers: Sequence[FeResult]) -> Job[Outcome]:
        """A keyhole or a gap makes a piece softer than any mesh of the part, so a weld's may need the whole of it."""
        is_root = plan.toes is not None and is_at_root(self._shape, plan.toes, plan.centre)
        if is_root and (uncut := (yield from self._uncut(plan, drivers))):
            return uncut
        outcome = yield from self._grown(plan, drivers)
        if plan.toes is not None and outcome.mismatch > MOST_MISMATCH:
            return (yield from self._uncut(plan, drivers)) or outcome
        return outcome

    def _grown(self, plan: Plan, drivers: Sequence[FeResult]) -> Job[Outcome]:
        """Until the cut does not matter. A failure is tried once more, as a slightly other cut may succeed."""
        room, outcome = self.room(plan, drivers), Outcome(plan)
        growths, good = (self._growths, _GOOD) if plan.is_leading else (0, MOST_MISMATCH)
        radius, distances = min(_GROWN**growths * plan.radius, room), norm(drivers[0].mesh.points - plan.centre)
        if np.sum(distances > radius) < FEW_NODES and (uncut := _UNCUT * distances.max()) < room:
            radius = max(radius, uncut)
        while True:
            try:
                outcome = Outcome(plan, (yield from self._pieces(plan, radius, drivers)))
            except InputError as error:
                if outcome.failure or isinstance(error, TooManyNodes):
                    return replace(outcome, failure=str(error))
                outcome, radius = replace(outcome, failure=str(error)), _OTHER_CUT * radius
                continue
            if not good < outcome.mismatch < _HOPELESS or growths == _MOST_GROWTHS or radius >= _CLEAR * room:
                return outcome
            radius, growths = min(_GROWN * radius, room), growths + 1
            self._growths = max(self._growths, growths)

    def whole(self, balls: Sequence[Ball], driver: FeResult, pulse: Pulse) -> list[FeResult]:
        """Finer than `driver`, everywhere or in the balls, and solved by FreeCAD, which knows every constraint."""
        import Fem

        largest, self._growths = _edge_length(driver.mesh), 0
        if all(block.element.is_quadratic for block in driver.mesh.blocks):
            largest = _FINER * (_edge_length(self._users) if balls else largest)
        more = "Mesh.MeshSizeFromCurvature = 24;" if balls else "Mesh.MeshSizeExtendFromBoundary = 1;"
        cad = finished(self._mesh(self._shape, balls, largest, more), pulse)
        if bodies_of(cad.mesh).max() + 1 != self._body_count:
            raise InputError("Its solids are joined in the mesh, and not in the part. Join them as a CompSolid.")
        fem_mesh, entities, results = Fem.FemMesh(), named_entities(cad), []
        for number, point in enumerate(cad.mesh.points.tolist(), 1):
            fem_mesh.addNode(*point, number)
        for number, nodes in enumerate((cad.mesh.blocks[0].connectivity[:, _TO_FREECAD] + 1).tolist(), 1):
            fem_mesh.addVolume(nodes, number)
        for case in self.cases:
            solved = read_frd(solving.run_solver(case.analysis, self._new_folder(), pulse, fem_mesh))
            result = FeResult(case.coarse.name, cad.mesh, _as_coarse(solved, case.coarse), entities)
            result = at_full_force(with_force_share(result, case.analysis, partial(nodes_named, entities)))
            results.append(replace(result, **case.node_sets(entities)))
        return results
