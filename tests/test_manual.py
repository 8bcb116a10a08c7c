"""The manual is current, its links lead somewhere, and what it tells the reader to run does run."""

import re
import runpy
import shlex
import subprocess
import tomllib
from dataclasses import fields
from functools import cache

import pytest
import write_reference
from manual import blocks, macro_of
from support import PROJECT, at_point
from write_reference import PAGES, public_functions, refreshed

from FatigueWorkbench import Check, CheckResult, Verdict, run
from FatigueWorkbench.assessment.probing import Probe
from FatigueWorkbench.cli import checks
from FatigueWorkbench.fe.trust import Trust
from FatigueWorkbench.methods.registry import METHODS
from FatigueWorkbench.studies.study_file import to_toml

each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
validated_once = cache(checks.validate)
examples_written = set()
INSTALLING = (["python3", "-m", "venv", ".venv"], [".", ".venv/bin/activate"], ["pip", "install", "."])
BASE_STUDY = {"result": "demo/bar.frd", "material": {"library": "Diani A95"}, "load": {"max": 0.4, "min": 0}}


@pytest.fixture(autouse=True)
def one_validation(monkeypatch):
    """The command and the page share one run of it."""
    for module in (checks, write_reference):
        monkeypatch.setattr(module, "validate", validated_once)


def text_of(name):
    return (PROJECT / name).read_text(encoding="utf-8")


@each_page
def test_generated_parts_are_current(page):
    assert page.read_text(encoding="utf-8") == refreshed(page), "run make docs"


@each_page
def test_links_lead_somewhere(page):
    prose = re.sub(r"(?s)```.*?```", "", page.read_text(encoding="utf-8"))
    for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / path if path else page
        assert target.is_file(), path
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text(encoding="utf-8"))
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def run_commands(text, cli):
    for line in text.replace("\\\n", "").splitlines():
        program, *words = shlex.split(line, comments=True)
        if program == "fatigue-workbench":
            if words[0] == "example" and line in examples_written:
                continue  # it reads none of the page's files, and each page starts with a copy of it
            examples_written.add(line)
            status, out, error = cli(*words)
            assert out and status in (0, int(words[0] == "check")), (line, error)
        elif program == "make":  # CI runs those that are no benchmarks
            subprocess.run(["make", "-n", *words], cwd=PROJECT, check=True, capture_output=True)
        else:
            assert [program, *words] in INSTALLING  # test_project.py installs it


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page)], ids=lambda page: page.stem)
def test_commands_and_snippets_run(page, example, cli, monkeypatch):
    folder = example.rename(example.with_name("demo")).parent
    monkeypatch.chdir(folder)
    for language, text, name in blocks(page):
        if name:
            (folder / name).write_text(text, encoding="utf-8")
        elif language == "sh":
            run_commands(text, cli)
        elif language == "toml":
            (folder / "part.toml").write_text(to_toml(BASE_STUDY | tomllib.loads(text)), encoding="utf-8")
            assert run(folder / "part.toml").worst.safety_factor > 0
        elif not macro_of(page):  # the FreeCAD tests run those
            assert language == "python"
            (folder / "snippet.py").write_text(text, encoding="utf-8")
            method = runpy.run_path("snippet.py", run_name="__main__").get("METHOD")
            if method:
                monkeypatch.setitem(METHODS, method.name, method)
                assert at_point(method.name).safety_factor == pytest.approx(0.9 * 411 / 100)


def test_the_reference_is_whole():
    assert all(f"`{method}`" in text_of("docs/choosing-a-method.md") for method in Check.variants())
    assert all(node.body[0].value.value for place in (False, True) for node in public_functions(place))
    names = {
        item.name for result in (Verdict, CheckResult, Trust, Probe) for item in fields(result) if not item.metadata
    }
    assert not names - set(re.findall(r"`(\w+)`", text_of("docs/reference/python.md")))


def test_the_headline_of_the_readme_is_the_measured_one():
    mean, safe, unsafe = re.search(r"Recommended ([\d.]+) \(-(\d+)/\+(\d+)\)", text_of("docs/validation.md")).groups()
    claim = f"by {mean} % on average, from {safe} % safe to {unsafe} % unsafe"
    assert claim in " ".join(text_of("README.md").split())
    for level in ("with both plain limits", "from the tensile strength"):
        mean, worst = re.search(
            rf"1,000,000 cycles, {level} \| (\d+) % \(\+(\d+)", text_of("docs/validation.md")
        ).groups()
        assert re.search(rf"by {mean} %[\w ,]+ up to {worst} % unsafe", " ".join(text_of("README.md").split()))
