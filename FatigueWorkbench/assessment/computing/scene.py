"""A study made ready to run: its stresses, and the material and surface state at each point."""

from collections.abc import Callable, Sequence
from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...fe import tensors
from ...fe.local_stress import LocalStress
from ...fe.model import Model
from ...fe.stress.edge_field import EdgeField
from ...fe.stress.sampled import Field
from ...fe.stress.stress_path import StressPath
from ...materials.material import Material
from ...materials.properties import Properties
from ...methods.outcome import FATIGUE
from ...methods.planes import outline
from ...methods.situation import Fields
from ...peening.balance import SOLVE, Layer
from ...peening.treatment import SurfaceState
from ...readers import table_columns as columns
from ...readers.tables import TableFile, read_table, sorted_by_depth
from ..inputs.regions import Region
from ..inputs.setup import PathPoints, Setup, Surface
from .models import Models, models_for
from .requirement import Requirement, requirement
from .residual import Peened, Residual
from .residual_solves import depth_of_tension, faces_of, read_field, solved_layer
from .sizing import sized
from .solved_layer import SolvedLayer

PATH_COLUMNS = (columns.DEPTH, columns.STRESS)
_ACROSS = 0.3  # of the stress at an edge
_INSIDE = Surface(name="inside", roughness_rz=1)  # a bond is neither rough nor treated


@dataclass(frozen=True)
class Group:
    """Points of one material and one surface state."""

    name: str
    material: Material
    surface: SurfaceState
    body_number: int = 0
    surface_number: int = 0  # both counted from 1, as the study lists them

    @property
    def key(self) -> tuple[int, int]:
        return self.body_number, self.surface_number


def read_stress_path(source: PathPoints | TableFile) -> StressPath:
    if isinstance(source, PathPoints):
        return StressPath(*sorted_by_depth("The stress path", np.array(source.depth_mm), np.array(source.stress_mpa)))
    table = read_table(source, PATH_COLUMNS)
    return StressPath(*sorted_by_depth(table.name, table.values["depth"], table.values["stress"]))


class Scene:
    def __init__(self, study: Setup) -> None:
        self.study = study
        self.loading, weights = study.load.loading(study.required_life, study.survival_probability)
        self.covered: list[str] = []  # the surfaces that later ones hide
        self.models: Models | None = None
        if study.stress_path is not None:
            self._path = read_stress_path(study.stress_path)
            self.name = getattr(getattr(study.stress_path, "file", None), "name", "a stress path")
        else:
            self.result, self.models = models_for(study, study.load, weights)
            self.name = self.result.name
        self.body_of = self._bodies()
        given = (study.material, *(body.material for body in study.bodies))
        self.materials = [sized(material, self.models, number) for number, material in enumerate(given)]
        self.residual_field, self._reach = self._field()
        self._treat(study.surfaces)

    @property
    def model(self) -> Model | None:
        return self.models.cases[0] if self.models else None

    def __len__(self) -> int:
        return len(self.model.points) if self.model else 1

    @cached_property
    def is_assessed(self) -> Array:
        """All points but those that are set apart at supports and concentrated loads, unless that is all of them."""
        is_apart = self.model.zones.is_apart if self.model else np.zeros(1, dtype=bool)
        return ~is_apart | is_apart.all()

    @cached_property
    def carries_across_edge(self) -> Array:
        """The points of sharp edges that some load opens or shears, rather than runs along."""
        assert self.models is not None
        rows = np.flatnonzero(self.models.cases[0].points.is_sharp)
        carries = np.zeros(len(self), dtype=bool)
        for edge in (model.points.take(rows) for model in self.models.cases):
            carries[rows] |= EdgeField.at(edge).singular_part(edge.stress) > _ACROSS * tensors.magnitude(edge.stress)
        return carries

    def uncached(self) -> "Scene":
        """A copy without what was worked out from its models, which may then be changed."""
        other = Scene.__new__(Scene)
        vars(other).update({key: value for key, value in vars(self).items() if not hasattr(Scene, key)})
        return other

    @cached_property
    def on_supports(self) -> "Scene | None":
        """The same study on the supported faces, clear of their rims. Each point is like the nearest assessed one."""
        if self.models is None or self.models.on_supports is None:
            return None
        other, (models, nearest) = self.uncached(), self.models.on_supports
        other.models, other.body_of = models, self.body_of[nearest]
        other.group_of = other.group_beside = self.group_of[nearest]
        return other

    def requirement(self, kind: str = FATIGUE) -> Requirement:
        materials = dict.fromkeys(group.material for group in self.groups)
        return requirement(self.study, [Properties(material) for material in materials], kind)

    def fields(self, rows: Array | None = None, with_residual: bool = True) -> Fields:
        """Careful stresses at some points, or without `rows` quick ones at all."""
        if self.models is None:
            return Fields((self._path,))
        models = self.models
        cases, offset, preload = (
            [model.quick if rows is None else model.careful(rows) for model in group if model]
            for group in (models.cases, [models.offset], [models.preload])
        )
        steady: LocalStress | None = next(iter(preload), None)
        steady = self._residual.added_to(steady, rows) if with_residual else steady
        return Fields(
            tuple(cases),
            next(iter(offset), None),
            steady,
            rows is None,
            (models.cases[0].whole or models.cases[0]).boundaries,
        )

    @cached_property
    def _residual(self) -> Residual:
        assert self.model is not None
        layers = []
        for key, (layer, own) in self.solved_layers.items():
            numbers = [number for number, group in enumerate(self.groups) if group.key == key]
            state = self.groups[numbers[0]].surface if numbers else own
            layers += [(layer, state.layer.force / layer.layer.force, numbers)] if state.balance == SOLVE else []
        states = [group.surface for group in self.groups]
        return Residual(self.model, states, self.group_of, self._peened, layers, self.residual_field)

    def _field(self) -> tuple[Field | None, float]:
        """And the depth to which it must be checked."""
        surface = next((surface for surface in self.study.surfaces if surface.has_field), None)
        if surface is None or self.model is None:
            return None, 0.0
        field = read_field(self.study, surface, self.model, self.within(surface.region))
        return field, depth_of_tension(field, self.model)

    def _treat(self, surfaces: Sequence[Surface]) -> None:
        self.surfaces = surfaces
        self.groups, self.group_of, self.group_beside = self._grouped(surfaces)
        self.solved_layers = {
            group.key: (self.solve_layer(group, group.surface.layer), group.surface)
            for group in self.groups
            if group.surface.balance == SOLVE
        }
        if self.model is not None:
            self._peened = Peened(self.model, [group.surface for group in self.groups], self.group_of)

    def solve_layer(self, group: Group, layer: Layer) -> SolvedLayer:
        """The whole part's answer to a layer on the faces of that group."""
        assert self.models is not None
        model = self.models.cases[0]
        faces = faces_of(model, self.result, self.surfaces, group.surface_number)
        faces &= self.models.bodies[model.solid.geometry.skin.elements] == group.body_number
        return solved_layer(model, faces, layer, Properties(group.material))

    def within(self, region: Region | None) -> Array:
        if region is None or self.model is None:
            return np.ones(len(self), dtype=bool)
        return region.mask(self.result, self.model.solid.geometry)[self.model.points.nodes]

    @cached_property
    def is_ignored(self) -> Array:
        return np.any(
            [np.zeros(len(self), dtype=bool), *(self.within(each.region) for each in self.study.ignored)], axis=0
        )

    def inside(self, region: Region | None, owner: str) -> Array:
        mask = self.within(region)
        if not mask.any():
            raise InputError(
                f"The region of {owner} holds no node of the free surface. Check its faces or its coordinates (in "
                "mm), and that they are not supports."
            )
        return mask

    def _border(self, region: Region | None) -> Array:
        """The points that a region's CAD faces share with other free faces."""
        if region is None or not region.faces or self.model is None:
            return np.zeros(len(self), dtype=bool)
        geometry = self.model.solid.geometry
        others = self.model.boundaries.is_open & ~geometry.is_interface
        others &= ~geometry.skin.within(region.mask(self.result, geometry))
        return geometry.skin.nodes_of(others)[self.model.points.nodes]

    def _bodies(self) -> Array:
        bodies = np.zeros(len(self), dtype=int)
        if self.models is None or self.model is None:
            return bodies
        # A bond's nodes lie in the regions of both sides, so there the element tells.
        by_element, is_bonded = self.models.bodies[self.model.points.elements], self.model.is_bonded
        for number, body in enumerate(self.study.bodies, 1):
            has_elements = (self.models.bodies == number).any()
            bodies[self.within(body.region) if has_elements else self.inside(body.region, f"body {number}")] = number
        return np.where(is_bonded, by_element, bodies)

    def _grouped(self, surfaces: Sequence[Surface]) -> tuple[list[Group], Array, Array]:
        """The groups, each point's, and that of the face beside it where it lies on a border; else its own again."""
        finishes, beside = np.zeros((2, len(self), 2), dtype=int)  # the surface, and the one whose roughness it has
        for number, surface in enumerate(surfaces, 1):
            inside = self.inside(surface.region, f"the surface '{surface.name or number}'")
            inside = inside & ~(surface.is_only_a_field & (finishes[:, 0] > 0))
            is_border, own = self._border(surface.region)[inside, None], np.array([finishes, beside])[:, inside]
            own[..., 0] = number
            if surface.given_roughness is not None or not surface.is_predicted:
                own[..., 1] = number * (surface.given_roughness is not None)
            beside[inside] = np.where(is_border, finishes[inside], own[1])
            finishes[inside] = own[0]
        hidden = [(number, each) for number, each in enumerate(surfaces, 1) if number not in finishes]
        self.covered = [str(each.name or number) for number, each in hidden if not each.has_field]
        surfaces = [*surfaces, _INSIDE]
        if self.model is not None:
            finishes[self.model.is_inside] = beside[self.model.is_inside] = len(surfaces)
        counts = (len(self.materials), len(surfaces) + 1, len(surfaces) + 1)
        keys = np.ravel_multi_index((np.tile(self.body_of, 2), *np.vstack([finishes, beside]).T), counts)
        keys, group_of = np.unique(keys, return_inverse=True)
        groups = []
        for body_number, number, finish in zip(*np.unravel_index(keys, counts), strict=True):
            material = self.materials[body_number]
            name, state, properties = "untreated", SurfaceState(), Properties(material)
            if number:
                name = surfaces[number - 1].name or surfaces[number - 1].preset or f"surface {number}"
                state = surfaces[number - 1].state_on(
                    properties, surfaces[finish - 1].given_roughness if finish else None
                )
            name += f" on body {body_number}" if body_number else ""
            state = state if self.model is None else state.on_part(self._reach)
            groups.append(Group(name, material, state, int(body_number), int(number)))
        return groups, group_of[: len(self)], group_of[len(self) :]

    def with_surfaces(self, surfaces: Sequence[Surface]) -> "Scene":
        other = self.with_groups([])
        other._treat(surfaces)
        return other

    def with_groups(self, groups: list[Group]) -> "Scene":
        other = copy(self)
        for stale in ("on_supports", "_residual"):
            vars(other).pop(stale, None)
        other.groups = groups
        return other

    @property
    def states(self) -> list[SurfaceState]:
        """Of the whole part, as a layer acts on a piece that it does not cover too."""
        return [group.surface for group in self.groups] if self.model is None else self._peened.states

    def with_states(self, changed: Callable[[SurfaceState], SurfaceState]) -> "Scene":
        other = self.with_groups([replace(group, surface=changed(group.surface)) for group in self.groups])
        other.solved_layers = {key: (layer, changed(state)) for key, (layer, state) in self.solved_layers.items()}
        if self.model is not None:
            other._peened = replace(self._peened, states=list(map(changed, self.states)))
        return other

    def with_field(self, field: Field) -> "Scene":
        other = self.with_groups(self.groups)
        other.residual_field = field
        return other

    def untreated(self) -> "Scene":
        other = self.with_states(SurfaceState.untreated)
        other.residual_field, other.solved_layers = None, {}
        return other

    @cached_property
    def instants(self) -> Array:
        """The factors (instants, cases) among which every extreme of stress lies."""
        spectrum, history = self.loading.spectrum, self.loading.history
        if spectrum is not None:
            return np.array([[spectrum.highest], [spectrum.lowest]])
        assert history is not None
        return outline(history, 16)

    def all_loads(self) -> tuple[list[Model], Array]:
        """The cyclic and the steady ones, and their factors (instants, loads)."""
        assert self.models is not None
        steady = [model for model in (self.models.offset, self.models.preload) if model]
        return [*self.models.cases, *steady], np.pad(self.instants, ((0, 0), (0, len(steady))), constant_values=1)

    def load_tensors(self, fields: Fields) -> Array:
        """The stress at the surface at those instants, (instants, points, 6)."""
        steady = sum(field.surface.tensor for field in (fields.offset, fields.preload) if field)
        return np.tensordot(self.instants, [case.surface.tensor for case in fields.cases], axes=1) + steady

    @cached_property
    def peak_stress(self) -> Array:
        """At each point, the largest principal stress in magnitude at any time. Residual stress does not count."""
        return np.abs(tensors.extreme_principals(self.load_tensors(self.untreated().fields()))).max(axis=(0, 2))
