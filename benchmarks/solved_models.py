"""Large solved models with much surface. They take minutes, so they are kept."""

import tempfile
from pathlib import Path

from solving import Job, on_plane, solve
from specimens import pull

_PLATE = """Box(1) = {-60, -60, 0, 120, 120, 5}; Cylinder(2) = {0, 0, -1, 0, 0, 7, 5};
BooleanDifference(3) = { Volume{1}; Delete; }{ Volume{2}; Delete; };
Mesh.CharacteristicLengthMax = 1.32;"""


def plate_frd(folder: Path) -> Path:
    """120 × 120 × 5 with a hole of 10, clamped at one end and pulled at the other."""
    path = folder / "plate.frd"
    if not path.exists():
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder) as scratch:
            solve(Job(_PLATE, [(on_plane(0, -60), "123")], [(on_plane(0, 60), pull(0))]), Path(scratch)).rename(path)
    return path
