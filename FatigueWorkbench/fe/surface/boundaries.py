"""Which outer faces are free, and which are symmetry planes, supports or loaded."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from weakref import WeakKeyDictionary

import numpy as np

from ...arrays import Array, divide, dot, norm, sum_by, unit
from ...errors import InputError
from .. import tensors
from ..meshes.skin import PATCH_ANGLE, Skin, components
from ..solution import sections
from ..solution.elasticity import elasticity_of
from ..solution.solid import Geometry, Solid
from .touching import touching_faces
from .tractions import Tractions, measure_tractions

FREE, SYMMETRY, SUPPORT, LOADED = range(4)
ROLES = ("free", "symmetry", "support", "loaded")

# Traction over stress on a whole patch. A coarse mesh leaves up to a quarter on a free one.
_LOADED_RMS, _LOADED_MEAN = 0.6, 0.35
_UNSTRESSED = 0.005  # of the peak: below this the traction is noise
_SUSPECT = 0.01  # nodal traction over stress, from which a face's load is measured
_LOADED_FACE = 0.3  # the same, from which a face counts as loaded where its load cannot be measured
_ALL = 0.9  # of a patch's area
_FLAT, _LIFT = 0.9999, 1e-3  # a patch's mean cosine to its normal; of a face's own motion
_COPLANAR, _MANY_FACES = np.radians(1), 8
_PRESSES = 0.1  # normal stress over stress; a face that is only twisted turns as a whole by itself
_RIGID = 0.02  # of the strain below a face: if it stretches less, it is moved as a whole


@dataclass(frozen=True, eq=False)
class Boundaries:
    roles: Array  # of each outer face
    plane_normals: Array  # of each face's patch, inward; meaningful on symmetry faces
    restrained_nodes: Array  # mask: on a support, or under a concentrated load
    pointwise_nodes: Array  # mask: held or loaded along an edge or at a vertex
    mirrors: list[tuple[Array, Array, Array]]  # inward normal, a point and the node mask of each plane
    is_antisymmetric: Array  # of each outer face: a cut through the part, as a piece has too, and no surface
    has_other_half: bool = False  # behind a plane of antisymmetry, which may also have been given as a support

    @cached_property
    def is_open(self) -> Array:
        """The free and the loaded faces."""
        return (self.roles == FREE) | (self.roles == LOADED)

    @cached_property
    def is_assessed(self) -> Array:
        return self.is_open & ~self.is_antisymmetric


def _slides_alone(solid: Solid) -> Array:
    """The faces that move only within their own plane."""
    skin = solid.geometry.skin
    if solid.displacement is None:
        return np.zeros(len(skin.nodes), dtype=bool)
    moves = solid.displacement[skin.nodes] * skin.present[..., None]
    return np.abs(dot(moves, skin.normals[:, None])).max(axis=1) <= _LIFT * norm(moves).max(axis=1)


class _Patches:
    """Area-weighted facts about each face's smooth patch."""

    def __init__(self, solid: Solid, is_held: Array | None) -> None:
        self.solid = solid
        self.skin: Skin = solid.geometry.skin
        self.groups = self.skin.patches
        self.is_part = self._split(_slides_alone(solid) if is_held is None else is_held)
        self.normals = unit(self.mean(self.skin.normals))
        stress = self.skin.at_centres(solid.stress)
        pull = tensors.traction(stress, self.skin.normals)
        pressure = dot(pull, self.skin.normals)
        shear = pull - pressure[:, None] * self.skin.normals
        level = np.sqrt(self.mean(tensors.magnitude(stress) ** 2))
        self.presses = self.mean(np.abs(pressure)) > _PRESSES * level
        self.is_stressed = level > _UNSTRESSED * tensors.magnitude(stress).max()
        own_level = tensors.magnitude(stress)
        self.traction_share = divide(norm(pull), own_level) * (own_level > _UNSTRESSED * own_level.max())
        self.shear = divide(np.sqrt(self.mean(dot(shear, shear))), level)
        steady = np.maximum(np.abs(self.mean(pressure)), norm(self.mean(shear)))
        self.bears_load = self.is_stressed & (
            (np.sqrt(self.mean(dot(pull, pull))) > _LOADED_RMS * level) | (steady > _LOADED_MEAN * level)
        )

    def _split(self, is_held: Array) -> Array:
        """Parts the held faces from a bent patch, which a symmetry plane shares with the flank of a narrow notch."""
        is_part = is_held & (self.mean(dot(self.skin.normals, unit(self.mean(self.skin.normals)))) <= _FLAT)
        if is_part.any():
            edges = self.skin.edges
            is_joined = (edges.kink < PATCH_ANGLE) & (is_part[edges.faces[:, 0]] == is_part[edges.faces[:, 1]])
            self.groups = components(len(is_part), *edges.faces[is_joined].T)
        return is_part

    def mean(self, values: Array) -> Array:
        patches, areas = self.groups, self.skin.areas
        count = patches.max() + 1
        weights = divide(areas, sum_by(patches, areas, count)[patches])
        return sum_by(patches, (values.T * weights).T, count)[patches]

    def bounding_planes(self, candidates: Array) -> Array:
        """The candidate faces on a flat patch with its whole body on one side, as a symmetry plane has."""
        skin, points = self.skin, self.skin.mesh.points
        result = np.zeros(len(candidates), dtype=bool)
        is_flat = self.mean(dot(skin.normals, self.normals)) > _FLAT
        tolerance = 1e-4 * skin.mesh.size + 2e-5 * np.abs(points).max()
        origins = self.mean(skin.centres)
        faces = np.flatnonzero(candidates & is_flat)
        for face in faces[np.unique(self.groups[faces], return_index=True)[1]]:
            if ((skin.centres - origins[face]) @ self.normals[face]).min() > -tolerance:
                result |= self.groups == self.groups[face]
        return result & candidates

    @cached_property
    def _stillness(self) -> tuple[Array, Array]:
        """The faces that do not move at all, and those that do not leave their plane."""
        skin, displacement = self.skin, self.solid.displacement
        assert displacement is not None
        moves = displacement[skin.nodes] * skin.present[..., None]
        distance = norm(moves).max(axis=1)
        is_fixed = distance <= 1e-9 * np.abs(displacement).max()
        lift = np.abs(dot(moves, self.normals[:, None])).max(axis=1)
        # The normal comes from rounded coordinates, so sliding shows as a little lift.
        return is_fixed, lift <= 3e-4 * np.sqrt(self.mean(distance**2))

    def symmetric(self, candidates: Array) -> Array:
        is_unsheared = (self.shear < 0.3) | ~self.is_stressed
        if self.solid.displacement is None:
            return self.bounding_planes(candidates & is_unsheared)
        is_fixed, slides = self._stillness
        # A crack shares its plane with the ligament; but a few still faces are a neutral axis.
        still = self.mean(slides.astype(float))
        # A ligament bears load. A free face that lifts nowhere but at a load, as without lateral contraction, is none.
        is_mirror = ((still > _ALL) & ~self.is_part) | (
            (still > 0.05) & (self.mean(slides * self.traction_share) > _LOADED_FACE * still)
        )
        return self.bounding_planes(candidates & is_unsheared & slides & ~is_fixed & is_mirror)

    def antisymmetric(self, candidates: Array) -> Array:
        """The candidate faces on a bounding plane that is only sheared, and moves only along its normal."""
        if self.solid.displacement is None:
            return np.zeros(len(candidates), dtype=bool)
        moves = self.solid.displacement[self.skin.nodes] * self.skin.present[..., None]
        slide = norm(np.cross(moves, self.normals[:, None])).max(axis=1)
        lifts_alone = self.mean(slide) < _LIFT * self.mean(norm(moves).max(axis=1))
        return self.bounding_planes(candidates & lifts_alone & ~self.presses)

    def detected_roles(self) -> Array:
        roles = np.where(self.bears_load, LOADED, FREE)
        if self.solid.displacement is None:
            roles[self.symmetric(self.bears_load)] = SYMMETRY
            return roles
        symmetric = self.symmetric(np.ones(len(roles), dtype=bool))
        is_fixed = self._stillness[0]
        # What the held part of a patch carries says nothing of the rest.
        roles[self.mean((symmetric | is_fixed).astype(float)) > 0.05] = FREE
        roles[symmetric], roles[is_fixed] = SYMMETRY, SUPPORT
        return roles


def _mirror_nodes(geometry: Geometry, roles: Array, normals: Array) -> list[tuple[Array, Array]]:
    skin, is_mirror = geometry.skin, (roles == SYMMETRY) & ~geometry.is_cover
    planes = [is_mirror & (skin.patches == patch) for patch in np.unique(skin.patches[is_mirror])]
    covers = [(np.array([0.0, 0, 1]), np.ones(len(geometry.mesh.points), dtype=bool))] * geometry.is_flat
    return [(normals[faces][0], skin.nodes_of(faces)) for faces in planes] + covers


def _measured(solid: Solid, roles: Array, normals: Array, suspects: Array) -> Tractions:
    is_open, held = (roles == FREE) | (roles == LOADED), solid.geometry.skin.nodes_of(roles == SUPPORT)
    return measure_tractions(solid, suspects, is_open, held, _mirror_nodes(solid.geometry, roles, normals))


_tractions: WeakKeyDictionary[Solid, tuple[Boundaries, Tractions]] = WeakKeyDictionary()


def tractions_on(solid: Solid, boundaries: Boundaries) -> Tractions:
    """Of one load case, on the faces that any of them loads."""
    if solid not in _tractions or _tractions[solid][0] is not boundaries:
        suspects = solid.geometry.skin.nodes_of(boundaries.roles == LOADED)
        _tractions[solid] = boundaries, _measured(solid, boundaries.roles, boundaries.plane_normals, suspects)
    return _tractions[solid][1]


def _moved_rigidly(solid: Solid, patches: _Patches, is_loaded: Array) -> Array:
    """The loaded faces of patches that do not stretch, as under a prescribed displacement or a rigid body."""
    skin, faces, is_rigid = patches.skin, np.flatnonzero(is_loaded), np.zeros(len(is_loaded), dtype=bool)
    if solid.displacement is None or not len(faces):
        return is_rigid
    corners, materials = skin.nodes[faces, :3], solid.mesh.materials[skin.elements[faces]]
    sides, moves = (
        values - np.roll(values, 1, axis=1) for values in (skin.mesh.points[corners], solid.displacement[corners])
    )
    stretch = np.abs(divide(dot(sides, moves), dot(sides, sides))).max(axis=1)
    level = tensors.magnitude(solid.stress[corners]).mean(axis=1)
    for material in np.unique(materials):
        if law := elasticity_of(solid, material):
            is_rigid[faces] |= (materials == material) & (2 * law.shear_modulus * stretch < _RIGID * level)
    return is_loaded & patches.presses & (patches.mean(is_rigid * 1.0) > _ALL * patches.mean(is_loaded * 1.0))


def _told_roles(solid: Solid, patches: _Patches, held: Sequence[Array], loaded: Sequence[Array]) -> tuple[Array, Array]:
    skin = solid.geometry.skin
    roles, pointwise = np.full(len(skin.nodes), FREE), np.zeros(len(solid.mesh.points), dtype=bool)
    for role, masks in ((LOADED, loaded), (SUPPORT, held)):
        for mask in masks:
            faces = skin.within(mask) & ~solid.geometry.is_cover
            roles[faces] = role
            pointwise |= mask & (not faces.any())
    if solid.displacement is not None:
        roles[patches.symmetric(roles == SUPPORT)] = SYMMETRY
    return roles, pointwise


def _pads(solid: Solid, roles: Array) -> Array:
    """A plane that is held in part is a crack's if it pulls at its end. If it pushes there, it is a support."""
    skin, edges = solid.geometry.skin, solid.geometry.skin.edges
    is_mirror = (roles == SYMMETRY) & ~solid.geometry.is_cover
    is_end = (
        (is_mirror[edges.faces].sum(axis=1) == 1)
        & (edges.kink < _COPLANAR)
        & (roles[edges.faces] != SUPPORT).all(axis=1)
    )
    ends = edges.faces[is_end][is_mirror[edges.faces[is_end]]]
    if not len(ends):
        return np.zeros(len(roles), dtype=bool)
    planes = components(len(roles), *edges.faces[is_mirror[edges.faces].all(axis=1) & (edges.kink < PATCH_ANGLE)].T)
    pull = tensors.resolve(skin.at_centres(solid.stress)[ends], skin.normals[ends])
    return (np.bincount(planes[ends], pull, planes.max() + 1) < 0)[planes]


def _specks(skin: Skin, is_loaded: Array) -> Array:
    """A load on one or two faces in the middle of many is a concentrated force at a midside node."""
    edges = skin.edges
    regions = components(len(is_loaded), *edges.faces[is_loaded[edges.faces].all(axis=1)].T)
    return is_loaded & (np.bincount(regions)[regions] <= 2) & (np.bincount(skin.patches)[skin.patches] > _MANY_FACES)


def _pinned(solid: Solid, roles: Array) -> Array:
    """A node that stands still alone is pinned, unless symmetry planes meet there."""
    if solid.displacement is None:
        return np.zeros(len(solid.stress), dtype=bool)
    is_held = np.isin(roles, (SYMMETRY, SUPPORT)) & ~solid.geometry.is_cover
    return ~solid.displacement.any(axis=1) & ~solid.geometry.skin.nodes_of(is_held)


def classify(
    solid: Solid,
    held: Sequence[Array] | None = None,
    loaded: Sequence[Array] | None = None,
    overrides: Sequence[tuple[int, Array]] = (),
    detect: bool = True,
    driven: Array | None = None,
) -> Boundaries:
    """Roles from the analysis where it gives node masks, else from the solution; overrides come last.

    Whether an assessed face is free or loaded is measured wherever it can be, whatever it was called.
    `driven` masks the nodes of a piece that follow the coarse solve.
    """
    geometry, skin, is_told = solid.geometry, solid.geometry.skin, held is not None or loaded is not None
    is_held = np.any([np.zeros(len(skin.nodes), dtype=bool), *map(skin.within, held or ())], axis=0)
    patches = _Patches(solid, is_held if is_told else None)
    roles, pointwise = _told_roles(solid, patches, held or (), loaded or ())
    if detect and not is_told:
        roles = patches.detected_roles()
        pointwise = _pinned(solid, roles)
    roles[_pads(solid, roles)] = SUPPORT
    is_stated = np.zeros(len(roles), dtype=bool)
    for role, mask in overrides:
        roles[skin.within(mask)] = role
        is_stated |= skin.within(mask)
    roles[geometry.is_interface] = LOADED
    roles[geometry.is_cover] = SYMMETRY
    if geometry.section == sections.AXISYMMETRIC:
        roles[skin.within(solid.mesh.points[:, 0] < 1e-6 * solid.mesh.size)] = SYMMETRY

    is_doubted = (roles == FREE) & (is_stated | (not is_told))
    suspects = skin.nodes_of((roles == LOADED) | (is_doubted & (patches.traction_share > _SUSPECT)))
    found = _measured(solid, roles, patches.normals, suspects | pointwise)
    is_detected = ((roles == LOADED) & ~geometry.is_interface) | is_doubted
    guessed = (roles == LOADED) | (patches.traction_share > _LOADED_FACE)
    roles[is_detected] = np.where(np.where(found.is_known, found.is_loaded, guessed), LOADED, FREE)[is_detected]
    if detect and not is_told:
        roles[_moved_rigidly(solid, patches, is_detected & found.is_loaded & ~is_stated)] = SUPPORT
        pointwise &= ~skin.nodes_of(found.is_loaded)  # where planes of antisymmetry meet, nodes stand still too
        pointwise |= found.is_concentrated & ~skin.nodes_of(roles == SUPPORT)
        pointwise |= skin.nodes_of(_specks(skin, (roles == LOADED) & found.is_loaded & ~is_stated)) & found.is_peaked
        # The forces of a tie or a contact are as uneven as the two meshes, and no loads of the user's.
        is_suspect = (roles == LOADED) | ((roles == FREE) & (skin.node_faces.T @ pointwise))
        is_touching = touching_faces(solid, is_suspect)
        roles[is_touching] = LOADED
        pointwise &= ~skin.nodes_of(is_touching)
    pointwise &= ~found.is_unloaded  # a pin that only stops the part from drifting
    for _, mask in overrides:
        pointwise &= ~mask
    is_plane = patches.antisymmetric(~geometry.is_cover & ~geometry.is_interface)
    is_cut = is_plane & (roles != SUPPORT) & ~is_stated
    if driven is not None:
        is_driven = skin.within(driven) & ~np.isin(roles, (SYMMETRY, SUPPORT))
        roles[is_driven], is_cut, pointwise = LOADED, is_cut | is_driven, pointwise & ~driven
    return replace(_completed(geometry, roles, patches.normals, pointwise, is_cut), has_other_half=bool(is_plane.any()))


def merged(geometry: Geometry, cases: Sequence[Boundaries]) -> Boundaries:
    """For several load cases on one mesh: a face is a support where any holds it, and a mirror only where all do."""
    each = np.array([case.roles for case in cases])
    roles = np.select([(each == each[0]).all(axis=0), (each == SUPPORT).any(axis=0)], [each[0], SUPPORT], LOADED)
    pointwise = np.any([case.pointwise_nodes for case in cases], axis=0)
    is_cut = np.all([case.is_antisymmetric for case in cases], axis=0)
    has_other_half = any(case.has_other_half for case in cases)
    return replace(
        _completed(geometry, roles, cases[0].plane_normals, pointwise, is_cut), has_other_half=has_other_half
    )


def _completed(geometry: Geometry, roles: Array, normals: Array, pointwise: Array, is_cut: Array) -> Boundaries:
    skin = geometry.skin
    is_mirror = (roles == SYMMETRY) & ~geometry.is_cover
    planes = [is_mirror & (skin.patches == patch) for patch in np.unique(skin.patches[is_mirror])]
    if any(dot(skin.normals[faces], normals[faces]).mean() < 0.999 for faces in planes):
        raise InputError(
            "A [[boundary]] of kind 'symmetry' is not flat. Narrow its region, or call it a 'support'. If you gave "
            "none, the result's rounded coordinates distort the mesh: solve with the part nearer to the origin."
        )
    mirrors = [(normals[faces][0], skin.centres[faces].mean(axis=0), skin.nodes_of(faces)) for faces in planes]
    return Boundaries(roles, normals, pointwise | skin.nodes_of(roles == SUPPORT), pointwise, mirrors, is_cut)
