"""Meshes and solves the shipped examples again. Needs Gmsh and ccx."""

import re
import tempfile
from pathlib import Path

from solving import solve
from specimens import diani_bar, zanetello_plate

from FatigueWorkbench.examples import example_folder

JOBS = {("diani-bar", "bar.frd"): diani_bar(0.02), ("zanetello-plate", "plate.frd"): zanetello_plate(0.01)}

if __name__ == "__main__":
    for (example, name), job in JOBS.items():
        with tempfile.TemporaryDirectory() as folder:
            text = solve(job, Path(folder)).read_text()
        # Without the date and the host, the file changes only when the result does.
        (example_folder(example) / name).write_text(re.sub(r"    1U(DATE|TIME|HOST|USER|DIR).*\n", "", text))
