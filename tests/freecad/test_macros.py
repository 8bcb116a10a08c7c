import re

from freecad_support import in_fresh_process
from support import PROJECT


def running(*names):
    return "import runpy\n" + "".join(
        f"{name} = runpy.run_path({str(PROJECT / 'resources' / 'macros' / f'{name}.FCMacro')!r})\n" for name in names
    )


def test_the_shaft_macros_run_headless(tmp_path):
    checks = """
assert not FreeCAD.GuiUp
# 2900 N at 38 mm bend a shaft of 16 mm by 274 MPa, and Peterson's chart gives a factor of 1.55 for this shoulder.
assert abs(shouldered_shaft["verdict"]["fkm-local"].stress / (1.55 * 274) - 1) < 0.1
assert check_open_analysis["verdict"].to_dict() == shouldered_shaft["verdict"].to_dict()
factors = list(sweep_fillet_radius["safety_factors"].values())
assert factors[0] < factors[-1], factors
"""
    in_fresh_process(tmp_path, running("shouldered_shaft", "check_open_analysis", "sweep_fillet_radius") + checks)


def test_the_gear_cracks_at_its_peened_root(tmp_path):
    checks = """
check = peened_gear["verdict"]["tcd-line"]
assert check.surface == "Peened roots" and check.safety_factor > 1.2 * check.unpeened_safety_factor
assert 38.7 < (check.position[0] ** 2 + check.position[1] ** 2) ** 0.5 < 40.3
"""
    in_fresh_process(tmp_path, running("peened_gear") + checks)


def test_the_macros_of_the_manual(plate_file, tmp_path):
    pages = [PROJECT / "README.md", *sorted((PROJECT / "docs").rglob("*.md"))]
    blocks = [
        block for page in pages for block in re.findall(r"(?s)```python\n(.*?)```", page.read_text(encoding="utf-8"))
    ]
    macros = [block for block in blocks if "FatigueWorkbench.document" in block]
    assert macros
    for macro in macros:
        in_fresh_process(tmp_path, f"FreeCAD.openDocument({str(plate_file)!r})\n{macro}")
