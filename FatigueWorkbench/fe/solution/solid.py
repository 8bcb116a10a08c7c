"""One solved step as a solid in mm and MPa, ready to be read below its surface."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...findings import Finding, as_finding, warnings_of
from ..meshes.locate import Locator
from ..meshes.mesh import Block, Mesh, check_node_order, is_spoilt_by_rounding, turned_outwards
from ..meshes.skin import Edges, Skin
from ..meshes.topology import Topology, find_topology
from . import causes, sections
from .precision import last_digit
from .result import FeResult
from .steps import choose_step as choose_step
from .steps import find_step

# Millimetres per unit of length, and MPa per unit of stress.
UNITS = {
    "mm-MPa": (1.0, 1.0),
    "m-Pa": (1000.0, 1e-6),
    "mm-Pa": (1.0, 1e-6),
    "in-psi": (25.4, 6.894757e-3),
    "m-MPa": (1000.0, 1.0),
    "mm-GPa": (1.0, 1000.0),
}


@dataclass(frozen=True, eq=False)
class Geometry:
    """What all load cases on one mesh share."""

    mesh: Mesh
    section: str
    source_nodes: Array  # the result's node behind each node
    twins: Array | None = None  # where bonded bodies were taken apart: the first of the nodes at one place

    @cached_property
    def topology(self) -> Topology:
        return find_topology(self.mesh)

    @cached_property
    def skin(self) -> Skin:
        return Skin(self.mesh, self.topology)

    @cached_property
    def locator(self) -> Locator:
        return Locator(self.mesh, self.topology.neighbours)

    @cached_property
    def first_twins(self) -> Array:
        return np.arange(len(self.mesh.points)) if self.twins is None else self.twins

    @cached_property
    def is_interface(self) -> Array:
        """The outer faces at which a body is bonded to another."""
        if self.twins is None:
            return np.zeros(len(self.skin.nodes), dtype=bool)
        nodes = np.sort(np.where(self.skin.present, self.twins[self.skin.nodes], -1), axis=1)
        _, groups, counts = np.unique(nodes, axis=0, return_inverse=True, return_counts=True)
        return counts[groups.ravel()] > 1

    @cached_property
    def outer_edges(self) -> Edges:
        """Those of the bonded bodies as one."""
        faces = np.flatnonzero(~self.is_interface)
        return self.skin.edges if self.twins is None else self.skin.edges_between(faces, self.twins)

    @cached_property
    def is_cover(self) -> Array:
        """The outer faces above and below the layer of a flat model, which the part does not have."""
        return (np.abs(self.skin.normals[:, 2]) > 0.5) & self.is_flat

    @property
    def is_flat(self) -> bool:
        return self.section != sections.SOLID

    @cached_property
    def section_height(self) -> float:
        """The z of a flat model's section."""
        return float(self.mesh.points[:, 2].min())

    @cached_property
    def model_points(self) -> Array:
        """The nodes where the user's model has them, which for a flat one is in its section."""
        return self.in_section(self.mesh.points)

    def in_section(self, positions: Array) -> Array:
        return positions * [1, 1, 0] + [0, 0, self.section_height] if self.is_flat else positions

    def node_mask(self, result_nodes: Array) -> Array:
        return np.isin(self.source_nodes, result_nodes)


@dataclass(frozen=True, eq=False)
class Solid:
    geometry: Geometry
    stress: Array
    displacement: Array | None
    has_yielded: bool = False
    findings: tuple[Finding, ...] = ()
    nonlinearity: str = ""  # what the solver was asked for
    is_told_linear: bool = False  # by a deck that was read whole
    rounding: Array | None = None  # (nodes, 2): a unit in the last place of its displacement and its position, in mm
    laws: dict[int, Any] = field(default_factory=dict, init=False)  # kept by `elasticity_of`

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(warnings_of(self.findings))

    @property
    def mesh(self) -> Mesh:
        return self.geometry.mesh


def build_solid(result: FeResult, step: int | None = None, units: str = "mm-MPa", section: str | None = None) -> Solid:
    chosen, findings = find_step(result, step)
    section = section or result.section
    assert chosen.stress is not None
    length, pressure = UNITS[units]
    stress = _scaled(chosen.stress, pressure)
    displacement = None if chosen.displacement is None else _scaled(chosen.displacement, length)
    mesh = _assessable_part(result, stress, length, findings)
    check_node_order(mesh)
    if is_spoilt_by_rounding(result.mesh):
        findings.append(causes.ROUNDED_COORDINATES())
    rounding = None
    if chosen.displacement is not None:
        rounding = length * np.column_stack([last_digit(chosen.displacement), last_digit(result.mesh.points)])
    used = _used_nodes(mesh)
    if displacement is not None and not np.isfinite(displacement[used]).all():
        displacement = None

    if mesh.blocks[0].element.dimension == 3 and section != sections.SOLID:
        mesh, stress, displacement = sections.collapsed(mesh, stress, displacement) or (mesh, stress, displacement)
    source, kind = np.arange(len(mesh.points)), sections.SOLID
    if mesh.blocks[0].element.dimension == 2:
        kind = sections.section_kind(mesh, stress, displacement, None if section == sections.SOLID else section)
        mesh, source = sections.extruded(mesh)
    elif section not in (None, sections.SOLID):
        raise InputError(f"{result.name} is a solid model, not a {section} one. Leave 'section' out.")

    used = _used_nodes(mesh)
    if not used.all():
        index = np.cumsum(used) - 1
        blocks = tuple(Block(block.element, index[block.connectivity], block.materials) for block in mesh.blocks)
        mesh, source = Mesh(mesh.points[used], mesh.labels[used], blocks), source[used]
    rows = slice(None) if np.array_equal(source, np.arange(len(stress))) else source
    return Solid(
        Geometry(turned_outwards(mesh), kind, source),
        stress[rows],
        None if displacement is None else displacement[rows],
        chosen.has_yielded,
        (*_own_findings(result), *findings),
        chosen.nonlinearity,
        any(each.youngs_modulus for each in result.materials.values()) and not chosen.nonlinearity,
        None if rounding is None else rounding[rows],
    )


def _scaled(values: Array, factor: float) -> Array:
    """With no copy where none is needed. It is read-only then, as the result has it too."""
    own = np.ascontiguousarray(values if factor == 1 else values * factor, dtype=float).view()
    own.flags.writeable = factor != 1
    return own


def _own_findings(result: FeResult) -> list[Finding]:
    worded = warnings_of(result.findings)
    return [*result.findings, *(as_finding(text) for text in result.warnings if text not in worded)]


def _used_nodes(mesh: Mesh) -> Array:
    used = np.zeros(len(mesh.points), dtype=bool)
    for block in mesh.blocks:
        used[block.connectivity] = True
    return used


def _assessable_part(result: FeResult, stress: Array, length: float, findings: list[Finding]) -> Mesh:
    """The elements of the highest dimension, all of which must have stresses."""
    blocks = result.mesh.blocks
    if not blocks:
        raise InputError(
            f"{result.name} holds only beam elements. They have no notch, and their stress block may hold section "
            "forces. Model the part with solid elements."
        )
    dimension = max(block.element.dimension for block in blocks)
    others = result.beam_count + sum(len(b.connectivity) for b in blocks if b.element.dimension < dimension)
    if others:
        findings.append(causes.ELEMENTS_LEFT_OUT(count=others))
    mesh = Mesh(
        _scaled(result.mesh.points, length),
        result.mesh.labels,
        tuple(block for block in blocks if block.element.dimension == dimension),
    )
    lacking = _used_nodes(mesh) & ~np.isfinite(stress).all(axis=1)
    if lacking.any():
        raise InputError(
            f"{result.name} has NaN or no stress at {lacking.sum()} nodes, first at node {mesh.labels[lacking][0]}. "
            "Solve again, with stress output for the whole model."
        )
    return mesh


def superposed(solids: Sequence[Solid], weights: Sequence[float] | Array) -> Solid:
    """The weighted sum of load cases on one geometry."""
    stress = np.tensordot(weights, [solid.stress for solid in solids], axes=1)
    moves = [solid.displacement for solid in solids if solid.displacement is not None]
    displacement = np.tensordot(weights, moves, axes=1) if len(moves) == len(solids) else None
    known = [solid.rounding for solid in solids if solid.rounding is not None]
    rounding = None
    if len(known) == len(solids):  # a small difference of two large states keeps the rounding of both
        rounding = np.column_stack([np.abs(weights) @ np.array(known)[..., 0], known[0][:, 1]])
    has_yielded = any(solid.has_yielded for solid in solids)
    return Solid(solids[0].geometry, stress, displacement, has_yielded, rounding=rounding)
