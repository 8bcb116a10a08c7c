"""Quadratic tetrahedra on the true geometry of a BREP file, fine within some balls; and flat meshes."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..fe.meshes.elements import TET10
from ..fe.meshes.mesh import Block, LabelIndex, Mesh
from ..fe.meshes.untangling import untangled
from .programs import Command, Job, first_error

_DIMENSIONS = {
    15: 0,
    8: 1,
    9: 2,
    11: 3,
}  # by Gmsh's numbers for a point and the quadratic line, triangle and tetrahedron
_TO_CALCULIX = [0, 1, 2, 3, 4, 5, 6, 7, 9, 8]
# Tried in turn while elements are inverted. The optimiser is slow, and aborts where it fails.
_RETRIES = ("Mesh.HighOrderOptimize = 2;", "Mesh.MeshSizeFromCurvature = 24;")


@dataclass(frozen=True, eq=False)
class Ball:
    centre: Array
    radius: float
    size: float


@dataclass(frozen=True, eq=False)
class Entity:
    """A vertex, edge, face or solid of the shape."""

    dimension: int
    sample: Array  # a point on it, off its border
    nodes: Array


@dataclass(frozen=True, eq=False)
class CadMesh:
    """The elements' material is the number of their solid among the entities."""

    mesh: Mesh
    entities: tuple[Entity, ...]


class TooManyNodes(InputError):
    """A mesh is over the budget."""


def gmsh_fields(balls: Sequence[Ball], part_size: float, growth: float = 0.5) -> str:
    """Sizes grow by that share of the distance outside each ball."""
    lines = []
    for number, ball in enumerate(balls, 101):
        values = dict(zip(("XCenter", "YCenter", "ZCenter"), ball.centre, strict=True))
        values |= {"Radius": ball.radius, "Thickness": part_size / growth}
        values |= {"VIn": ball.size, "VOut": ball.size + part_size}
        lines += [
            f"Field[{number}] = Ball;",
            *(f"Field[{number}].{key} = {value:.9g};" for key, value in values.items()),
        ]
    lines += ["Field[100] = Min;", f"Field[100].FieldsList = {{101:{100 + len(balls)}}};", "Background Field = 100;"]
    return "\n".join([*lines, "Mesh.CharacteristicLengthMin = 0;", ""]) if balls else ""


def _script(settings: str) -> str:
    return f"""SetFactory("OpenCASCADE");
General.NumThreads = 1;
Merge "shape.brep";
Mesh.MeshSizeFromCurvature = 12;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.ElementOrder = 2;
Mesh.SecondOrderLinear = 0;
Mesh.MshFileVersion = 2.2;
Mesh.Binary = 0;
{settings}
Mesh 3;
Save "shape.msh";
"""


def _section(text: str, name: str) -> list[str]:
    return text.partition(f"${name}\n")[2].partition(f"$End{name}")[0].splitlines()[1:]


def _sample(points: Array, elements: Array, dimension: int) -> Array:
    """A midside node between two triangles lies on the true face, as that of a line does on the true edge."""
    if dimension == 3:
        corners = points[elements[:, :4]]
        return points[elements[np.abs(np.linalg.det(corners[:, 1:] - corners[:, :1])).argmax(), 4:]].mean(axis=0)
    if dimension == 2:
        middles, counts = np.unique(elements[:, 3:], return_counts=True)
        return points[middles[counts.argmax()]] if counts.max() > 1 else np.repeat([-1, 4], 3) @ points[elements[0]] / 9
    return points[elements[0, -1]]


def read_msh(path: Path) -> CadMesh | None:
    """Gmsh's format 2.2, as text. None where it holds no tetrahedra."""
    text = path.read_text(errors="replace") if path.is_file() else ""
    groups: dict[tuple[int, int], list[list[int]]] = {}
    for line in _section(text, "Elements"):
        _, kind, tag_count, _, entity, *rest = map(int, line.split())
        if kind in _DIMENSIONS:
            groups.setdefault((_DIMENSIONS[kind], entity), []).append(rest[tag_count - 2 :])
    solids = [rows for (dimension, _), rows in sorted(groups.items()) if dimension == 3]
    if not solids:
        return None
    table = np.array(" ".join(_section(text, "Nodes")).split(), dtype=float).reshape(-1, 4)
    table = table[np.isin(table[:, 0], np.vstack(solids))]
    points, index = table[:, 1:], LabelIndex(table[:, 0].astype(int))
    entities = []
    for (dimension, _), rows in sorted(groups.items(), key=lambda entry: (-entry[0][0], entry[0][1])):
        if np.isin(rows, table[:, 0]).all():  # not so the pole of a sphere
            elements = index(np.array(rows), "An element")
            entities.append(Entity(dimension, _sample(points, elements, dimension), np.unique(elements)))
    numbers = np.repeat(np.arange(len(solids)), [len(rows) for rows in solids])
    block = Block(TET10, index(np.vstack(solids)[:, _TO_CALCULIX], "An element"), numbers)
    return CadMesh(Mesh(points, np.arange(1, len(points) + 1), (block,)), tuple(entities))


def meshed(gmsh: str, folder: Path, settings: str, most_nodes: int, retries: Sequence[str] = ()) -> Job[CadMesh]:
    """Of `shape.brep` in the folder, with no element inverted. `retries` are settings in place of the usual ones."""
    for attempt in ("", *(retries or _RETRIES)):
        (folder / "shape.geo").write_text(_script(f"{settings}\n{attempt}"))
        (folder / "shape.msh").unlink(missing_ok=True)
        output = yield Command([gmsh, "-", "shape.geo"], folder)
        found = read_msh(folder / "shape.msh")
        if found is None and not attempt:
            raise InputError(f"Gmsh made no solid mesh: {first_error(output)}")
        if found is not None and len(found.mesh.points) > most_nodes:
            raise TooManyNodes(
                f"Its mesh would have {len(found.mesh.points):,} nodes, over the budget of {most_nodes:,}."
            )
        on_faces = [entity.nodes for entity in (found.entities if found else ()) if entity.dimension == 2]
        if found is not None and (valid := untangled(found.mesh, np.concatenate(on_faces))):
            return replace(found, mesh=valid)
    raise InputError("Some curved elements of the mesh are turned inside out, and could not be repaired.")


def flat_mesh(gmsh: str, folder: Path, geometry: str) -> Job[tuple[Array, Array]]:
    """The points and the quadratic triangles of a plane surface in Gmsh's language."""
    settings = "Mesh.ElementOrder = 2; Mesh.MshFileVersion = 2.2; Mesh.Binary = 0; Physical Surface(1) = {1};"
    (folder / "flat.geo").write_text(f'{geometry}\n{settings}\nMesh 2;\nSave "flat.msh";\n')
    output = yield Command([gmsh, "-", "flat.geo"], folder)
    text = (folder / "flat.msh").read_text(errors="replace") if (folder / "flat.msh").is_file() else ""
    if not _section(text, "Elements"):
        raise InputError(f"Gmsh made no mesh: {first_error(output)}")
    nodes = np.loadtxt(_section(text, "Nodes"))
    triangles = np.loadtxt(_section(text, "Elements"), dtype=int)[:, -6:]
    return nodes[:, 1:3], LabelIndex(nodes[:, 0].astype(int))(triangles, "An element")
