"""The mesh error of a residual field. Of these shapes, only the shoulder had no part in setting its law."""

from dataclasses import replace

import numpy as np
import pytest
import specimens
from solving import Job, on_plane, solve
from support import codes

from FatigueWorkbench import Study, run

YIELD = 700
STEEL = {"tensile_strength": 1000, "yield_strength": YIELD}
RELEASED = {
    "material": f"*ELASTIC\n200000,0.3\n*PLASTIC\n{YIELD},0\n{YIELD + 2000},1",
    "output": "S\n*END STEP\n*STEP\n*STATIC\n*CLOAD,OP=NEW",
}


def hole(size, load):
    return replace(specimens.kirsch_plate(size, thickness=0), tractions=[(on_plane(1, 40), specimens.pull(1, load))])


def beam(size, load):
    """10 high and in pure bending; its upper side is pressed."""
    geometry = f"Rectangle(1) = {{0, -5, 0, 10, 10}}; Mesh.MeshSizeMax = {size}; Mesh.MeshSizeMin = {size};"
    held = [(on_plane(0, 0), "1"), (specimens.at_point(0, -5, 0), "2")]
    return Job(geometry, held, [(on_plane(0, 10), lambda at: -load / 5 * at[:, 1:2] * [1, 0, 0])], section="CPE")


def shoulder(size, load):
    outline = "Rectangle(1) = {0, 0, 0, 9, 26}; Rectangle(2) = {6, 12, 0, 9, 20, 1.5};"
    cut = "BooleanDifference(3) = { Surface{1}; Delete; }{ Surface{2}; Delete; };"
    sizes = specimens.graded(size, "Sqrt((x-6.1)^2+(y-13)^2)", 1, 3)
    held = [(on_plane(0, 0), "1"), (on_plane(1, 0), "2")]
    return Job(outline + cut + sizes, held, [(on_plane(1, 26), specimens.pull(1, load))], section="CAX")


def bracket(size, load):
    """An L with a fillet of radius 3, in linear tetrahedra but for the finest."""
    outline = "Rectangle(1) = {0, 0, 0, 30, 30}; Rectangle(2) = {8, 8, 0, 40, 40, 3};"
    cut = "BooleanDifference{ Surface{1}; Delete; }{ Surface{2}; Delete; }"
    sizes = specimens.graded(size, "Sqrt((x-9)^2+(y-9)^2)", 3, 3)
    pulled = [(on_plane(1, 30), specimens.pull(0, -load / 20))]
    flat = Job(outline + cut + sizes, [(on_plane(0, 30), "12")], pulled, section="CPE")
    if size < 0.5:
        return flat
    held = [*flat.held, (on_plane(2, 0), "3"), (on_plane(2, size), "3")]
    geometry = f"{outline}{cut} Extrude {{0, 0, {size}}} {{ Surface{{:}}; }}\n{sizes}"
    return replace(flat, geometry=geometry, held=held, section="", order=1)


def verdicts(shape, overload, sizes, folder):
    """With the field of an overload from each mesh. The cyclic load is always on the finest."""
    cyclic = solve(shape(sizes[0], 100), folder / "load")
    fields = [solve(replace(shape(size, overload), **RELEASED), folder / str(size)) for size in sizes]
    checks = [{"method": "fkm-local", "region": {"box": [-1, -9, -9, 9.5, 20, 9]}}]  # clear of the loaded ends
    study = Study(result=cyclic, material=STEEL, load={"max": 0.5, "min": -0.5}, checks=checks)
    studies = [replace(study, surfaces=[{"residual_result": field, "roughness_rz": 1}]) for field in fields]
    return studies, [run(each) for each in studies]


def doubt(verdict):
    return next(found for found in verdict.findings if found.code == "residual-field-mesh")


@pytest.mark.parametrize(
    ("shape", "overload", "sizes"),
    [
        (shoulder, -520, (0.12, 0.5, 1.2)),
        pytest.param(bracket, 1000, (0.25, 0.6, 1.5), marks=pytest.mark.long_solve),
        pytest.param(hole, -370, (0.08, 0.3, 0.8), marks=pytest.mark.long_solve),
        pytest.param(hole, -450, (0.06, 0.2, 0.4, 0.6), marks=pytest.mark.long_solve),
        pytest.param(hole, 400, (0.06, 0.2, 0.4, 0.6), marks=pytest.mark.long_solve),
        pytest.param(beam, 1000, (0.6, 1.5, 3, 6), marks=pytest.mark.long_solve),
    ],
)
def test_the_leeway_holds_the_safety_factor_of_a_fine_field(shape, overload, sizes, tmp_path):
    studies, (fine, *others) = verdicts(shape, overload, sizes, tmp_path)
    for other in others:
        low, high = np.array(doubt(other).leeway) * other.safety_factor
        print(f"{other.safety_factor / fine.safety_factor - 1:+.1%} within", np.round(doubt(other).leeway, 3))
        assert low <= fine.safety_factor <= high
    assert doubt(fine).leeway[0] > 0.98
    if overload < 0:  # the coarsest hides the tension that a compressive overload leaves
        between = (fine.safety_factor + others[-1].safety_factor) / 2
        unearned = run(replace(studies[-1], required_safety_factor=between))
        assert unearned.safety_factor > between
        assert (unearned.outcome, codes(unearned)[0]) == ("unproven", "residual-field-mesh")
