"""Small studies and results that many tests start from."""

import shutil
import subprocess
from dataclasses import replace
from pathlib import Path

import numpy as np

from FatigueWorkbench import Study, run
from FatigueWorkbench.fe import tensors

PROJECT = Path(__file__).parents[1]
SHARED = PROJECT.parent / "shared" / "data"
BAR_MIDDLE = {"box": [-9, 8, -9, 9, 16, 9]}  # of the fixture `bar_steps`
A95 = {
    "group": "steel",
    "tensile_strength": 810,
    "yield_strength": 728,
    "fatigue_limit": 411,
    "fatigue_limit_pulsating": 273,
    "fatigue_limit_bending": 438,
    "bending_diameter": 6,
    "critical_distance": 0.08,
}
REVERSED, PULSATING = {"max": 1, "min": -1}, {"max": 1, "min": 0}


def path_study(check, material=A95, load=REVERSED, surface=None, gradient=0.0, stress=100.0, **more):
    """One point whose stress falls linearly."""
    path = {"depth_mm": [0, 10], "stress_mpa": [stress, stress * (1 - 10 * gradient)]}
    surfaces = [surface] if surface else []
    return Study(stress_path=path, material=material, load=load, surfaces=surfaces, checks=[check], **more)


def at_point(*arguments, **keywords):
    return run(path_study(*arguments, **keywords)).checks[0]


def on_model(result, check, material=A95, load=REVERSED, **more):
    return run(Study(result=result, material=material, load=load, checks=[check], **more)).checks[0]


def layer(stress, depth=0.3):
    """A surface whose residual stress is constant down to that depth."""
    return {"residual_stress": {"depth_mm": [0, depth], "stress_0_mpa": [stress, stress]}}


def says(result, words):
    return any(words in warning for warning in result.warnings)


def codes(result, severity=None):
    return [found.code for found in result.findings if severity in (None, found.severity)]


def with_step(result, **changes):
    return replace(result, steps=(replace(result.steps[-1], **changes),))


def moved(result, rotation, shift, order):
    """The same result turned and shifted, with its nodes in another order and under other numbers."""
    mesh, step, place = result.mesh, result.steps[-1], np.argsort(order)
    blocks = tuple(replace(block, connectivity=place[block.connectivity]) for block in mesh.blocks)
    mesh = replace(mesh, points=mesh.points[order] @ rotation.T + shift, labels=7 * place + 3, blocks=blocks)
    stress = tensors.symmetric_part(rotation @ tensors.to_matrix(step.stress[order]) @ rotation.T)
    return with_step(replace(result, mesh=mesh), stress=stress, displacement=step.displacement[order] @ rotation.T)


def table_text(header, *columns):
    return "\n".join([header, *(",".join(map(str, row)) for row in zip(*columns, strict=True))]) + "\n"


def git_copy(target):
    """A repository of the project as it stands, committed or not."""
    shutil.copytree(PROJECT, target, ignore=shutil.ignore_patterns(".*", "__pycache__", "build", "tests"))
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for words in (["init", "-q", "-b", "main"], ["add", "."], [*identity, "commit", "-qm", "Copy"]):
        subprocess.run(["git", *words], cwd=target, check=True)
    return target
