import json
import os
import shutil
import subprocess
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest
import specimens
from solving import make_mesh, on_plane, solve
from support import PROJECT, SHARED


@pytest.fixture(scope="session")
def solved(tmp_path_factory):
    """The .frd of a specimen, meshed by Gmsh and solved by ccx once for all workers."""
    base = tmp_path_factory.getbasetemp()
    base = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base

    def result_of(specimen, *arguments):
        target = base / f"{'-'.join(map(str, (specimen, *arguments)))}.frd"
        if not target.exists():
            solve(getattr(specimens, specimen)(*arguments), tmp_path_factory.mktemp("solve")).replace(target)
        return target

    return result_of


@pytest.fixture(scope="session")
def case(tmp_path_factory):
    """A copy of a folder of tests/cases, with its decks solved by ccx."""

    @cache
    def folder_of(name):
        folder = Path(shutil.copytree(PROJECT / "tests" / "cases" / name, tmp_path_factory.mktemp("case") / name))
        for deck in folder.glob("*.inp"):
            subprocess.run(["ccx", deck.stem], cwd=folder, check=True, capture_output=True)
        return folder

    return folder_of


@pytest.fixture
def shared():
    if not SHARED.is_dir():
        pytest.skip("the public data is not beside the project")
    return SHARED


@pytest.fixture
def write(tmp_path):
    def written(content, name="table.csv"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return tmp_path / name

    return written


@pytest.fixture
def example(tmp_path):
    """A copy of Diani's bar."""
    from FatigueWorkbench.examples import example_folder

    return Path(shutil.copytree(example_folder("diani-bar"), tmp_path / "example"))


@pytest.fixture
def cli(capsys):
    """Status, output and error output; with --json the output is parsed, and must be strict JSON."""
    from FatigueWorkbench.cli.main import main

    def call(*words):
        status, (out, error) = main([str(word) for word in words]), capsys.readouterr()
        return status, json.loads(out, parse_constant=pytest.fail) if "--json" in words and out else out, error

    return call


@pytest.fixture(scope="session")
def bar_steps(tmp_path_factory):
    """100 MPa of bending, the same a quarter turn on, and 100 MPa of torsion, on a bar of diameter 6."""
    job, folder = specimens.round_bar(1.5, "bending"), tmp_path_factory.mktemp("rotating")
    mesh, torsion = make_mesh(job, folder), specimens.round_bar(1.5, "torsion")
    turned = replace(job, tractions=[(on_plane(1, 24), lambda points: 100 / 3 * points[:, 2:] * [0, 1, 0])])
    return [solve(each, folder / str(number), mesh) for number, each in enumerate((job, turned, torsion))]
