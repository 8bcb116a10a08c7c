"""Times whole processes side by side, and prints the ratios of docs/benchmarks.md. See `make benchmark`."""

import os
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path

from exact_model import exact_frd
from solved_models import plate_frd

from FatigueWorkbench import read_result

FOLDER = Path(__file__).parents[1] / "build" / "benchmarks"
Work = tuple[str, int | str]  # on the block of so many nodes, or on a solved part
USUAL = 200_000
ROUNDS = 3
PLATE, GALLERY, BUSY = "plate", "bracket", "beside a busy core"
# As a user has it: the package compiled, and BLAS with its own number of threads.
_ENVIRONMENT = {key: value for key, value in os.environ.items() if "THREADS" not in key and "BYTECODE" not in key}
# What is timed, what it is held against, and the largest ratio that meets the target.
ROWS: list[tuple[str, Work, str, Work, float | None]] = [
    *(
        (f"Three checks on the {title}", ("three_checks", model), "the peer", ("peer_sampling", model), target)
        for title, model, target in (
            ("block", USUAL, 1),
            *((part, part, 0.5) for part in (PLATE, GALLERY)),
            *((f"{part}, {BUSY}", part, 1) for part in (PLATE, GALLERY)),
        )
    ),
    ("Reading the .frd", ("read", USUAL), "ccx2paraview", ("peer_conversion", USUAL), 1 / 20),
    ("Gradient field", ("gradient_field", 20_000), "pyLife's `gradient_3D`", ("peer_gradient_field", 20_000), 1 / 100),
    (
        "Again, with another material, peening and load",
        ("again", USUAL),
        "the first run",
        ("three_checks", USUAL),
        1 / 5,
    ),
    ("Three checks", ("three_checks", 1_000_000), "a tenth of the nodes", ("three_checks", 100_000), 12),
    ("SED at 1,000 points, R₀ = 0.46 mm", ("energy_at_1000_points", USUAL), "three checks", ("three_checks", USUAL), 1),
    ("The same, R₀ = 0.12 mm", ("energy_in_small_volumes", USUAL), "three checks", ("three_checks", USUAL), None),
    ("The check `sed`", ("energy_check", USUAL), "three checks", ("three_checks", USUAL), None),
    ("Ten treatments compared", ("ten_treatments", USUAL), "one check", ("one_check", USUAL), 2),
    ("A history of a million points", ("long_history", USUAL), "one single-cycle check", ("one_check", USUAL), 3),
    (
        "Two channels of 10,000 points, Findley",
        ("two_channels", USUAL),
        "one single-cycle check",
        ("one_check", USUAL),
        None,
    ),
]


def _path(model: int | str) -> Path:
    """panel_speed.py leaves the gallery's part."""
    if isinstance(model, int):
        return exact_frd(model, FOLDER)
    return plate_frd(FOLDER) if model == PLATE else FOLDER / "gallery.frd"


@contextmanager
def _busy_core() -> Iterator[None]:
    with subprocess.Popen([sys.executable, "-c", "while True: pass"]) as process:
        try:
            yield
        finally:
            process.kill()


def _once(name: str, path: Path) -> float:
    """The seconds that it takes, or the number that it prints."""
    start = time.perf_counter()
    command = [sys.executable, str(Path(__file__).with_name("workloads.py")), name, str(path)]
    printed = subprocess.run(command, stdout=subprocess.PIPE, text=True, env=_ENVIRONMENT, check=True).stdout
    return float(printed) if name in ("again", "memory") else time.perf_counter() - start


def best_times(*works: Work) -> list[float]:
    """The best of several runs, or one run where that is long. They take turns, as the machine's speed drifts."""
    times: list[list[float]] = [[] for _ in works]
    for _ in range(ROUNDS):
        for (name, model), own in zip(works, times, strict=True):
            if not own or own[0] < 15:
                own.append(_once(name, _path(model)))
    return [min(own) for own in times]


def count(model: int | str) -> int:
    return len(read_result(_path(model)).mesh.points)


if __name__ == "__main__":
    print("| Work | Nodes | Time | Against | Its time | Ratio | Target |\n|---|---|---|---|---|---|---|")
    for title, work, rival, other, target in ROWS:
        if work[0] in sys.argv[1:] or len(sys.argv) == 1:
            with _busy_core() if BUSY in title else nullcontext():
                ours, theirs = best_times(work, other)
            goal = "none" if target is None else f"≤ {target:g}" + ", missed" * (ours / theirs > target)
            print(
                f"| {title} | {count(work[1]):,} | {ours:.2f} s | "
                f"{rival} | {theirs:.2f} s | {ours / theirs:.3g} | {goal} |",
                flush=True,
            )
    for model in (1_000_000, PLATE) if "memory" in sys.argv[1:] or len(sys.argv) == 1 else ():
        print(f"{count(model):,} nodes need {_once('memory', _path(model)) / count(model):.2f} GB per million.")
