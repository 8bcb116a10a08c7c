"""A large .frd without a solve: Gmsh meshes a plate with a hole, and Kirsch's field is written on it."""

import tempfile
from pathlib import Path

import numpy as np
from solving import POISSONS_RATIO, YOUNGS_MODULUS, Job, make_mesh
from specimens import NOMINAL

from FatigueWorkbench.arrays import Array
from FatigueWorkbench.fe.tensors import COMPONENTS

_GEOMETRY = """Box(1) = {0, 0, 0, 12, 12, 3}; Cylinder(2) = {0, 0, -1, 0, 0, 5, 2};
BooleanDifference(3) = { Volume{1}; Delete; }{ Volume{2}; Delete; };
"""
_RADIUS = 2.0


def kirsch_field(points: Array) -> tuple[Array, Array]:
    """Displacements and stresses in plane strain, for a pull along x."""
    distance, angle = np.hypot(*points[:, :2].T), np.arctan2(points[:, 1], points[:, 0])
    near, kappa, cos2, sin2 = (_RADIUS / distance) ** 2, 3 - 4 * POISSONS_RATIO, np.cos(2 * angle), np.sin(2 * angle)
    scale = NOMINAL * distance * (1 + POISSONS_RATIO) / (2 * YOUNGS_MODULUS)
    outward = scale * ((kappa - 1) / 2 + near + (1 + (kappa + 1) * near - near**2) * cos2)
    around = -scale * (1 + (kappa - 1) * near + near**2) * sin2
    radial = NOMINAL / 2 * (1 - near + (1 - 4 * near + 3 * near**2) * cos2)
    hoop = NOMINAL / 2 * (1 + near - (1 + 3 * near**2) * cos2)
    shear = -NOMINAL / 2 * (1 + 2 * near - 3 * near**2) * sin2
    mean, half, zero = (radial + hoop) / 2, (radial - hoop) / 2, 0 * angle
    turned = half * cos2 - shear * sin2
    moves = [outward * np.cos(angle) - around * np.sin(angle), outward * np.sin(angle) + around * np.cos(angle), zero]
    stress = [mean + turned, mean - turned, 2 * POISSONS_RATIO * mean, half * sin2 + shear * cos2, zero, zero]
    return np.round(np.array(moves).T, 14), np.round(np.array(stress).T, 10)


def _rows(values: Array) -> str:
    line = " -1%10d" + "%12.5E" * values.shape[1] + "\n"
    return "".join(line % (number, *row) for number, row in enumerate(values.tolist(), 1)) + " -3\n"


def _block(name: str, components: list[str], values: Array) -> str:
    head = f"    1PSTEP{1:26}{1:12}{1:12}\n  100CL  101 1.000000000{len(values):12}{0:22}{1:5}{1:12}\n"
    names = "".join(f" -5  {component:8}    1    4    1    1\n" for component in components)
    names += " -5  ALL         1    2    0    0    1ALL\n" * (name == "DISP")
    return f"{head} -4  {name:8}{names.count('-5'):5}    1\n{names}{_rows(values)}"


def exact_frd(nodes: int, folder: Path) -> Path:
    """About that many nodes of quadratic tetrahedra, with the blocks that FreeCAD asks ccx for."""
    path = folder / f"kirsch-{nodes}.frd"
    if not path.exists():
        size = (3000 / nodes) ** (1 / 3)
        with tempfile.TemporaryDirectory() as scratch:
            mesh = make_mesh(Job(f"{_GEOMETRY}Mesh.CharacteristicLengthMax = {size};", [], []), Path(scratch))
        (moves, stress), elements = kirsch_field(mesh.points), (mesh.blocks[0].connectivity + 1).tolist()
        element = " -1%10d    6    0    1\n -2" + "%10d" * 10 + "\n"
        parts = [
            f"    1C\n    2C{len(moves):30}{1:38}\n{_rows(mesh.points)}    3C{len(elements):30}{1:38}\n",
            *(element % (number, *row) for number, row in enumerate(elements, 1)),
            " -3\n",
            _block("DISP", ["D1", "D2", "D3"], moves),
            _block("STRESS", [f"S{name.upper()}" for name in COMPONENTS], stress),
            _block("TOSTRAIN", [f"E{name.upper()}" for name in COMPONENTS], stress / YOUNGS_MODULUS),
            " 9999\n",
        ]
        folder.mkdir(parents=True, exist_ok=True)
        path.write_text("".join(parts))
    return path
