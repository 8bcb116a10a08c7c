"""Whether a residual field from another solve is a state of this part at rest, and resolved by its mesh."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ...arrays import Array, divide
from ...fe import tensors
from ...fe.model import Model
from ...fe.solution import sections
from ...fe.solution.solid import Geometry
from ...fe.stress.field_error import field_error
from ...fe.stress.sampled import Field
from ...fe.trust import TOLERATED_ERROR
from ...findings import NOTE, Finding
from ...materials.properties import Properties
from ...peening import causes
from ..computing.evaluation import Evaluation
from ..computing.residual import walls_at
from ..computing.scene import Scene

_AT_REST = 0.25  # of a field's highest stress: nodal stresses after yielding leave less than this on a free face
_LIKE_A_LOAD = 0.7  # a cosine; sampling at the elements' centres leaves about 0.2 of it in a true field
_SAMPLED = 5000  # elements
_POISSONS_RATIO = 0.3
_AT_AN_EDGE = 0.5  # mm, the length to resolve where there is no radius and the method reads no deeper


def _highest_traction(field: Field, model: Model) -> float:
    """The mean over each free face."""
    geometry = model.solid.geometry
    skin, faces = geometry.skin, np.flatnonzero(model.boundaries.is_assessed & ~geometry.is_cover)
    faces = faces[~geometry.is_interface[faces]]
    stress = field.at(geometry.in_section(skin.centres[faces]))[0]
    patches = skin.patches[faces]
    forces = skin.areas[faces] * np.linalg.norm(tensors.traction(stress, skin.normals[faces]), axis=1)
    return float(divide(np.bincount(patches, forces), np.bincount(patches, skin.areas[faces])).max())


def _likeness(field: Field, load: Field, geometry: Geometry) -> float:
    """The work of the field on the load's strain, as a cosine. It is zero for any field that balances itself."""
    mesh = geometry.mesh
    rows = np.arange(0, len(mesh.radii), 1 + len(mesh.radii) // _SAMPLED)
    centres = geometry.in_section(mesh.centres[rows])
    volumes = mesh.radii[rows] ** (2 if geometry.is_flat else 3)
    volumes = volumes * (centres[:, 0] if geometry.section == sections.AXISYMMETRIC else 1)

    def work(first: Array, second: Array) -> float:
        products = (1 + _POISSONS_RATIO) * (first * second) @ [1, 1, 1, 2, 2, 2]
        return float(volumes @ (products - _POISSONS_RATIO * tensors.trace(first) * tensors.trace(second)))

    residual, applied = field.at(centres)[0], load.at(centres)[0]
    return float(divide(abs(work(residual, applied)), np.sqrt(work(residual, residual) * work(applied, applied))))


def _is_like(field: Field, model: Model) -> bool:
    """On both meshes, as a coarse one misses a thin layer. An antisymmetric load's other half would cancel it."""
    load, meshes = Field(model.solid, model.boundaries), (model.solid.geometry, field.solid.geometry)
    return not model.boundaries.has_other_half and all(_likeness(field, load, each) > _LIKE_A_LOAD for each in meshes)


def field_findings(scene: Scene) -> list[Finding]:
    field = scene.residual_field
    if scene.model is None or field is None:
        return []
    traction = _highest_traction(field, scene.model)
    if traction > _AT_REST * tensors.von_mises(field.solid.stress).max():
        return [causes.FIELD_UNDER_LOAD(traction=traction)]
    return [causes.FIELD_IS_A_LOAD()] * any(_is_like(field, model) for model in scene.all_loads()[0])


def mesh_errors(scene: Scene, found: Evaluation, rows: Array) -> Array:
    """Of the residual field at those points, in MPa."""
    model, field = scene.model, scene.residual_field
    assert model is not None and field is not None
    points, geometry = model.points.take(rows), model.solid.geometry
    shape, points = model.gauge.measure(points), replace(points, positions=geometry.in_section(points.positions))
    at_rims = [(model.gauge.at_rim(node) or (np.inf,))[0] for node in points.nodes]
    radii = np.where(points.is_sharp, found.zone.size or _AT_AN_EDGE, np.where(points.is_flank, at_rims, shape.radius))
    across = np.where(shape.across.any(axis=1, keepdims=True), shape.across, model.quick.peak_axis[rows])
    highest = tensors.von_mises(field.solid.stress).max()
    strengths = np.array([Properties(group.material).static_strength[0] for group in scene.groups])[found.group_of]
    strengths = np.where(np.isfinite(strengths), strengths, 2 * highest)
    return field_error(field, points, across, radii, walls_at(model, rows)[:, 0], strengths)


def mesh_findings(scene: Scene, found: Evaluation, rows: Array, shares: Callable[[Scene], Array]) -> list[Finding]:
    """One for each hot spot. `shares` gives their safety factors in another scene, over those found."""
    assert scene.residual_field is not None
    findings = []
    for index, error in enumerate(mesh_errors(scene, found, rows)):
        tried = (replace(scene.residual_field, added_tension=sign * error) for sign in (1, -1))
        ends = [1, *(shares(scene.with_field(each))[index] for each in tried)]
        finding = causes.FIELD_ON_COARSE_MESH(error=error).within(min(ends), max(ends))
        findings.append(finding if min(ends) < 1 - TOLERATED_ERROR else replace(finding, severity=NOTE))
    return findings
