"""Against the smooth bars in Papadopoulos, Davoli, Gorla, Filippini and Bernasconi, Int. J. Fatigue 19 (1997) 219."""

import csv

import numpy as np
import pytest
from pytest import approx
from support import A95, with_step

from FatigueWorkbench import Study, read_result, run
from FatigueWorkbench.methods.turning import equivalent_amplitude, hydrostatic_weight
from FatigueWorkbench.validation.series import diani_series

TIMES = np.linspace(0, 2 * np.pi, 360, endpoint=False)
NORMAL_AND_SHEAR = np.eye(6)[None, :, [0, 3]]


@pytest.mark.parametrize("is_quick", [True, False])
@pytest.mark.parametrize(
    ("limits", "normal", "shear", "phase", "index"),
    [((313.9, 196.2), 150.2, 181.7, 90, 6.3), ((660, 410), 480, 277, 90, 0.7), ((410, 256), 315, 158, 60, -0.1)],
)
def test_the_printed_indices(limits, normal, shear, phase, index, is_quick):
    instants = np.column_stack([normal * np.sin(TIMES), shear * np.sin(TIMES - np.radians(phase))])
    found = equivalent_amplitude(NORMAL_AND_SHEAR, instants, hydrostatic_weight(*limits), is_quick)[0]
    assert 100 * (found / limits[1] - 1) == approx(index, abs=0.15)


@pytest.fixture(scope="module")
def recommended(solved):
    """On a block in uniform normal and shear stress of 1 MPa each."""
    block = read_result(solved("plain_block", 5))
    strains = np.diag([1, -0.3, -0.3]), 1.3 * np.array([[0, 1, 0], [1, 0, 0], [0, 0, 0]])
    normal, shear = (
        with_step(
            block, stress=np.tile(stress, (len(block.mesh.points), 1)), displacement=block.mesh.points @ strain / 2e5
        )
        for stress, strain in zip(NORMAL_AND_SHEAR[0].T, strains, strict=True)
    )

    def safety_factor(material, amplitude, mean, shear_amplitude, shear_mean, phase):
        cases = [
            {"result": normal, "max": mean + amplitude, "min": mean - amplitude},
            {"result": shear, "max": shear_mean + shear_amplitude, "min": shear_mean - shear_amplitude, "phase": phase},
        ]
        check = {"method": "recommended", "region": {"box": [3, 3, 3.9, 7, 7, 4.1]}}
        inputs = {"material": material, "load": {"case": cases}, "surfaces": [{"roughness_rz": 1}], "checks": [check]}
        return run(Study(result=normal, detect_boundaries=False, **inputs)).safety_factor

    return safety_factor


def test_recommended_meets_a_test_at_right_angles(recommended):
    """Findley's criterion is 10 % unsafe on this one."""
    material = {"tensile_strength": 795, "fatigue_limit": 410, "fatigue_limit_torsion": 256}
    assert recommended(material, 316, 0, 158, 0, 90) == approx(1, abs=0.01)


def test_a_small_phase_makes_no_jump_and_keeps_the_materials_mean_stress_sensitivity(recommended):
    in_phase, shifted = (recommended(A95, 200, 240, 100, 50, phase) for phase in (0, 2))
    assert shifted == approx(in_phase, rel=0.01)
    assert recommended(A95, 273, 273, 1, 0, 90) == approx(1, abs=0.005)


@pytest.mark.long_solve
def test_recommended_on_all_the_series(recommended, shared):
    with (shared / "validation" / "multiaxial_limits.csv").open() as file:
        rows = np.array([row[1:] for row in list(csv.reader(file))[1:]], dtype=float)
    keys = ("fatigue_limit", "fatigue_limit_torsion", "tensile_strength")
    index = np.array([100 / recommended(dict(zip(keys, row[:3], strict=True)), *row[3:8]) - 100 for row in rows])
    for name, chosen in (
        ("all", rows[:, 0] > 0),
        ("no mean", ~rows[:, [4, 6]].any(axis=1)),
        ("mean", rows[:, [4, 6]].any(axis=1)),
    ):
        print(
            name,
            chosen.sum(),
            *(f"{np.abs(each).mean():.1f} {each.min():.1f}" for each in (index[chosen], rows[chosen, 9])),
        )
    # With the sensitivity that Papadopoulos takes from the torsion limit, M = 1 − σ₋₁/(√3·τ₋₁).
    his = [{"fatigue_limit_pulsating": row[0] / (2 - row[0] / row[1] / 3**0.5)} for row in rows]
    factors = [
        recommended(dict(zip(keys, row[:3], strict=True)) | own, *row[3:8]) for row, own in zip(rows, his, strict=True)
    ]
    print(f"with his M {np.abs(100 / np.array(factors) - 100).mean():.1f} {100 / max(factors) - 100:.1f}")
    # What docs/validation.md states. The criterion itself misses by 3.6 %.
    assert np.abs(index).mean() < 4.85 and index.min() > -9.5


def test_the_rule_for_turning_loads_meets_dianis_notched_series_as_the_proportional_one_does():
    """Plain Findley is up to 30 % unsafe on them."""
    joined = {"method": "findley", "at": "line", "fkm_factors": True, "least_support": True}
    for series in diani_series():
        proportional, turning = (check.safety_factor for check in run(series.study(["recommended", joined])).checks)
        assert turning == approx(proportional, rel=0.001) and turning < 1.1
