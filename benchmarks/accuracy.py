"""Verdicts on ordinary meshes against converged ones, and whether the unsafe ones are flagged. See `make accuracy`.

Exits with 1 where a verdict is more than 5 % unsafe without a flag, or a converged one is flagged.
"""

import sys
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from functools import partial
from pathlib import Path

import specimens
from solving import Job, solve

from FatigueWorkbench import CheckResult, Study, run

FOLDER = Path(__file__).parents[1] / "build" / "accuracy"
METHODS = ["fkm-local", "eichlseder", "tcd-line"]
ELEMENTS_PER_RADIUS, CONVERGED = (1, 1.5, 2, 3, 4), 8
# Each geometry by its element size over its notch radius.
GEOMETRIES: dict[str, Callable[[float], Job]] = {
    "Hole, plane strain": specimens.kirsch_plate,
    "Hole, free face": partial(specimens.kirsch_plate, free_face=True),
    "Spherical cavity": specimens.spherical_cavity,
    "Diani's bar": lambda size: specimens.diani_bar(specimens.DIANI_RADIUS * size, 2.0),
    "Fillet in a strip": specimens.filleted_strip,
    "Shoulder, bending": partial(specimens.shouldered_shaft, load="bending"),
    "Shoulder, torsion": partial(specimens.shouldered_shaft, load="torsion"),
    "Groove, bending": partial(specimens.grooved_shaft, load="bending"),
    "Groove, torsion": partial(specimens.grooved_shaft, load="torsion"),
}


def checks_of(name: str, elements: float) -> list[CheckResult]:
    folder = FOLDER / f"{name} {elements}"
    if not (folder / "solved.frd").exists():
        job = GEOMETRIES[name](1 / elements)
        try:
            written = solve(job, folder)
        except RuntimeError:  # a coarse curved element has turned inside out
            written = solve(replace(job, options=["Mesh.HighOrderOptimize = 2;"]), folder)
        written.rename(folder / "solved.frd")
    study = Study(result=folder / "solved.frd", material={"library": "Diani A95"}, load={"min": -1}, checks=METHODS)
    return [replace(check, maps={}) for check in run(study).checks]


def main() -> int:
    with ProcessPoolExecutor(2) as pool:
        jobs = {
            (name, elements): pool.submit(checks_of, name, elements)
            for name in GEOMETRIES
            for elements in (*ELEMENTS_PER_RADIUS, CONVERGED)
        }
    header = ["Geometry", *(f"r/{elements}" for elements in ELEMENTS_PER_RADIUS), "Peak at r/4", "Gradient at r/4"]
    print(f"| {' | '.join(header)} |\n{'|---' * len(header)}|")
    missed = false_alarms = 0
    for name in GEOMETRIES:
        converged, cells = jobs[name, CONVERGED].result(), []
        false_alarms += sum(check.is_doubtful for check in converged)
        for elements in ELEMENTS_PER_RADIUS:
            checks = jobs[name, elements].result()
            errors = [
                100 * (check.safety_factor / exact.safety_factor - 1)
                for check, exact in zip(checks, converged, strict=True)
            ]
            missed += sum(error > 5 and not check.is_doubtful for error, check in zip(errors, checks, strict=True))
            worst = max(range(len(METHODS)), key=lambda index: abs(errors[index]))
            cells.append(f"{errors[worst]:+.1f} %" + " ⚑" * checks[worst].is_doubtful)
        cells += [
            f"{100 * (abs(getattr(checks[0], key) / getattr(converged[0], key)) - 1):+.1f} %"
            for key in ("stress", "relative_gradient")
        ]
        print(f"| {name} | {' | '.join(cells)} |")
    count = len(GEOMETRIES) * len(METHODS)
    print(
        f"\nMore than 5 % unsafe and not flagged: {missed} of {count * len(ELEMENTS_PER_RADIUS)}. "
        f"Converged and flagged: {false_alarms} of {count}."
    )
    return int(bool(missed or false_alarms))


if __name__ == "__main__":
    sys.exit(main())
