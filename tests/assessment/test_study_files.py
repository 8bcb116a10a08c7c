import json
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest
from pytest import approx
from support import PROJECT, path_study

from FatigueWorkbench import InputError, Verdict, load_study, run, run_many, save_study

FORMAT_1 = PROJECT / "tests" / "fixtures" / "format-1.toml"


def test_the_study_of_format_1_opens_whole_and_keeps_its_results():
    study = load_study(FORMAT_1)
    assert (study.required_safety_factor, study.surfaces[0].treatment_factor, len(study.checks)) == (1.5, 1.2, 4)
    verdict = run(study)
    assert 106 * verdict["tcd-line"].safety_factor == approx(110.9, rel=0.01)
    assert verdict.worksheets[0]["eigenvalue_1"] == approx(0.512, abs=1e-3)
    assert Verdict.from_dict(json.loads(json.dumps(verdict.to_dict()))) == verdict


def test_saving_loses_nothing(tmp_path, example):
    study = load_study(example / "study.toml")
    region = {"box": [0, 0, 0, 1, 1, 1], "nodes": [3, 4]}
    load = {
        "case": [
            {"history": [1, 2, 0]},
            {"result": example / "bar.frd", "history": {"file": example / "xrd.csv", "columns": {"factor": 2}}},
        ],
        "preload": {"factor": 2},
    }
    bodies = [{"region": {"material": 2}, "material": {"library": "2024-T4", "name": 'a "b"\n\\ ü'}}]
    study = replace(study, load=load, bodies=bodies, boundaries=[{"kind": "free", "region": region}])
    for each in (study, load_study(FORMAT_1)):
        save_study(each, tmp_path / "saved.toml")
        assert load_study(tmp_path / "saved.toml") == each
    save_study(study, tmp_path / "saved.toml")
    assert 'result = "example/bar.frd"' in (tmp_path / "saved.toml").read_text()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_study_files_as_windows_saves_them(write, encoding):
    text = FORMAT_1.read_text(encoding="utf-8")
    assert load_study(write(text.replace("\n", "\r\n").encode(encoding), "study.toml")) == load_study(FORMAT_1)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("[material]\ntensil_strength = 800", "Did you mean 'tensile_strength'"),
        ("[[check]]\nmethod = 'tcd-lines'", "Did you mean 'tcd-line'"),
        ("[[check]]\nmethod = 'sed'\ncriterion = 'sines'", "Unknown key 'criterion'"),
        ("[material]\ntensile_strength = 810,5", "not valid TOML"),
        ("format = 2", "Update it"),
        ("[material]\ntensile_strength = 810", "neither a 'result' nor a 'stress_path'"),
        ("result = 'gone.frd'", "Cannot read"),
    ],
)
def test_bad_studies(write, text, words):
    with pytest.raises(InputError, match=words):
        run(write(text, "study.toml"))


def test_a_stress_path_from_a_table(write):
    write("Depth [µm];Stress [MPa]\n200;60\n0;100\n", "root.csv")
    study = write(
        'stress_path = "root.csv"\n[material]\nlibrary = "Diani A95"\n[[check]]\nmethod = "tcd-line"', "study.toml"
    )
    assert run(study).checks[0].safety_factor == approx(411 / 84)


def test_any_executor_runs_many_and_a_bad_study_stops_no_other():
    studies = [path_study("tcd-line", stress=100), "gone.toml", path_study("tcd-line", stress=200)]
    with ThreadPoolExecutor(2) as pool:
        first, bad, last = run_many(studies, pool)
    assert [each.verdict.worst.safety_factor for each in (first, last)] == approx([4.11, 2.055])
    assert "Cannot read" in bad.error
