from dataclasses import replace

import pytest
import specimens
from pytest import approx
from solving import solve

from FatigueWorkbench import InputError, Study, run
from FatigueWorkbench.materials.groups import GROUPS

MATERIAL = {"tensile_strength": 800, "yield_strength": 760}
PLANE_STRAIN = (1 - 0.3 + 0.3**2) ** -0.5


def checked(result, material=MATERIAL):
    """By Recommended, and by FKM as it stands."""
    study = Study(result=result, material=material, surfaces=[{"roughness_rz": 1}], checks=["recommended", "fkm-local"])
    return [check.safety_factor for check in run(study).checks]


@pytest.fixture(scope="module")
def sheet(tmp_path_factory):
    return solve(
        replace(specimens.kirsch_plate(0.15, thickness=0), section="CPS", thickness=0.01),
        tmp_path_factory.mktemp("sheet"),
    )


@pytest.mark.parametrize("more", [{}, {"critical_distance": 0.02}], ids=["by FKM", "by the line"])
def test_a_hole_in_a_sheet_bears_what_it_does_in_plane_strain(sheet, more):
    """Kirsch: three times the stress, and a relative gradient of 7/3 over the radius."""
    by_hand = 0.45 * 800 * GROUPS["steel"].support_factor(7 / 3, 800) / 300
    assert checked(sheet, MATERIAL | more) == approx([PLANE_STRAIN * by_hand, by_hand], rel=0.015)


def test_a_solid_plate_does_too_and_its_flat_face_does_not_decide(solved, sheet):
    assert checked(solved("kirsch_plate", 0.25, 0.25, True))[0] == approx(checked(sheet)[0], rel=0.03)


@pytest.mark.parametrize(
    "model",
    [
        ("round_bar", 1.5, "bending"),
        ("grooved_shaft", 0.5, "torsion"),
        ("kirsch_plate", 0.25),
        ("shouldered_shaft", 0.5, "bending"),
        ("thick_tube", 13, 2),
    ],
    ids=lambda model: model[0],
)
def test_nothing_else_gains(solved, model):
    recommended, by_fkm = checked(solved(*model))
    assert recommended == approx(by_fkm, rel=0.01)


def test_it_is_not_added_to_the_sixth_editions_support():
    with pytest.raises(InputError, match="thin_roots"):
        Study(result="any.frd", checks=[{"method": "fkm-local", "thin_roots": True, "support": "sixth-edition"}])
