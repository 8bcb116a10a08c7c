"""What would make an energy wrong without looking so."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from solving import solve
from specimens import kirsch_plate, zanetello_plate
from support import PULSATING, moved, on_model, says

from FatigueWorkbench import probe, read_result, survey_sed

ELASTIC = {"youngs_modulus": 200_000, "poissons_ratio": 0.3}
TIP = (15, 0, 0)


def both(result, at=TIP, **constants):
    constants = ELASTIC | constants
    return probe(result, at, sed_radius=0.46, **constants), survey_sed(result, 0.46, at=[at], **constants)


@pytest.mark.parametrize("rise", [5, 20])
def test_free_thermal_strain_does_not_lower_the_energy(tmp_path, rise):
    cold = replace(zanetello_plate(0.02), section="CPS", thickness=0.01)
    heated = solve(replace(cold, heating=lambda points: np.full(len(points), rise)), tmp_path / "hot")
    expected = both(solve(cold, tmp_path / "cold"))[0].mean_sed  # free expansion adds no stress
    for found in both(heated):
        assert np.ravel(found.mean_sed) == approx([expected], rel=0.01)
        assert says(found, "thermal")
    for method in ("sed", "tcd-area"):
        check = on_model(heated, method, {"library": "Duplex 2205", "critical_distance": 0.3}, PULSATING)
        assert says(check, "thermal") and "thermal" in check.trust.stress_source


def test_nor_does_it_change_the_stress_below_a_blunt_notch(tmp_path):
    job = replace(kirsch_plate(0.1, 0), section="CPS", thickness=0.01, heating=lambda points: np.full(len(points), 4))
    found = probe(solve(job, tmp_path), (1, 0, 0))
    assert found.stress == approx(300, rel=0.01)
    assert "thermal" in found.trust.stress_source


def test_constants_of_another_material_are_noticed(solved):
    result = read_result(solved("zanetello_plate", 0.01))
    assert not any(says(found, "material") for found in both(result))
    assert all(says(found, "shear modulus") for found in both(result, youngs_modulus=70_000))
    assert says(on_model(result, "sed", {"library": "Welded aluminium"}, PULSATING), "shear modulus")
    block = result.mesh.blocks[0]
    blocks = (replace(block, materials=1 + (result.mesh.centres[:, 1] > 50)),)
    assert all(
        says(found, "several materials") for found in both(replace(result, mesh=replace(result.mesh, blocks=blocks)))
    )


def test_rounded_coordinates_mean_the_sharp_edge_and_a_point_beside_it_warns(solved):
    result = solved("zanetello_plate", 0.46, 2.0)
    on, rounded = (both(result, (15 + off, off, 0.93))[0] for off in (0, 0.002))
    assert (rounded.mean_sed, rounded.opening_angle) == approx((on.mean_sed, 90), rel=2e-3)
    assert rounded.position == approx([15, 0, 0.93], abs=0.01)
    assert not says(rounded, "beside")
    assert all(says(found, "beside a sharp edge") for found in both(result, (15.15, 0.15, 0)))


@pytest.mark.parametrize(("shift", "warns"), [(0, False), (5000, True)])
def test_six_digits_are_too_few_far_from_the_origin(solved, shift, warns):
    result = read_result(solved("zanetello_plate", 0.05))
    result = moved(result, np.eye(3), [shift, 0, 0], np.arange(len(result.mesh.points)))
    points = np.char.mod("%.5e", result.mesh.points).astype(float)
    assert (
        says(probe(replace(result, mesh=replace(result.mesh, points=points)), (15 + shift, 0, 0)), "six digits")
        == warns
    )
