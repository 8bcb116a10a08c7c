"""Diani's ten notched series, against a separate recomputation with his inputs, and his printed factors."""

import pytest
from pytest import approx

from FatigueWorkbench import Check, Worksheet, run
from FatigueWorkbench.validation.series import diani_series

NOTCHED = {series.name: series for series in diani_series() if not series.is_smooth}
# TCD line, with Sines, and FKM with K_V, with the residual stress, and with both.
LIMITS = {
    "4340 unpeened": (341.6, 341.6, 273.2, 273.2, 273.2),
    "4340 10-12N": (445.5, 549.4, 295.2, 334.0, 360.8),
    "4340 4-6A": (532.1, 713.1, 320.7, 376.9, 430.3),
    "4340 10-12A": (504.3, 681.0, 329.8, 368.3, 434.2),
    "A95 unpeened": (76.8, 76.8, 54.2, 54.2, 54.2),
    "A95 8-10N": (110.9, 141.4, 66.0, 68.2, 79.0),
    "A95 12-14N": (103.2, 127.3, 64.6, 64.6, 75.1),
    "A95 8-10A": (111.3, 141.9, 65.9, 59.1, 72.0),
    "B125 unpeened": (54.4, 54.4, 57.2, 57.2, 57.2),
    "B125 8A": (81.2, 107.5, 66.2, 57.8, 71.1),
}
# Appendices 6.5 and 6.10: n, K_R, K_WK and the nominal limit. Then 6.4.2 and 6.9: K_WK and the nominal limit.
FACTORS = {
    "4340 unpeened": (1.2241, 0.8688, 0.8786, 273.16, 1.7470, 274.76),
    "4340 10-12N": (1.2241, 0.8409, 0.8129, 295.24, 1.6229, 295.76),
    "4340 4-6A": (1.2241, 0.8344, 0.7483, 320.72, 1.4954, 320.98),
    "4340 10-12A": (1.2241, 0.8148, 0.7278, 329.77, 1.4586, 329.08),
    "A95 unpeened": (1.2795, 0.8589, 0.8457, 64.93, 4.7532, 68.16),
    "A95 8-10N": (1.2795, 0.8834, 0.6943, 79.10, 3.9341, 82.36),
    "A95 12-14N": (1.2795, 0.8493, 0.7091, 77.45, 3.9719, 81.57),
    "A95 8-10A": (1.2795, 0.8169, 0.6953, 78.98, 3.8504, 84.15),
    "B125 unpeened": (1.2271, 0.9398, 0.8410, 83.84, 4.8421, 85.91),
    "B125 8A": (1.2271, 0.8125, 0.7272, 96.96, 4.0071, 103.82),
}


def fkm_checks(series):
    """With a limit of 0.4·R_m, as Diani takes it."""
    material = series.material(fatigue_limit=0.4 * series.material().tensile_strength, fatigue_limit_pulsating=None)
    checks = [Check("fkm-local", peening=way) for way in ("auto", "residual-stress", "both")]
    return run(series.study(checks, material, series.surface(treatment_factor=series.treatment_factor))).checks


@pytest.mark.parametrize("name", LIMITS)
def test_the_ten_series(name):
    series = NOTCHED[name]
    checks = [*run(series.study([Check("tcd-line"), Check("tcd-line", criterion="sines")])).checks, *fkm_checks(series)]
    assert [series.limit * check.safety_factor for check in checks] == approx(LIMITS[name], rel=0.01)
    assert any("counts peening twice" in text for text in checks[-1].warnings) == ("unpeened" not in name)


@pytest.mark.parametrize("name", FACTORS)
def test_the_local_factors_of_the_appendices(name):
    series = NOTCHED[name]
    factors = fkm_checks(series)[0].factors
    nominal_limit = factors["local_fatigue_limit"] / (2 if series.path == "bending" else 5.9)
    found = [factors[key] for key in ("support_factor", "roughness_factor", "design_factor")]
    # For B125 he took a gradient of 9.24 from another stress path, where ours has 9.67.
    assert [*found, nominal_limit] == approx(FACTORS[name][:4], rel=3e-3 if series.steel == "B125" else 2e-4)
    assert factors["mean_stress_sensitivity"] == approx({"4340": 0.32, "A95": 0.1835, "B125": 0.264}[series.steel])


def nominal_sheet(series, **notch):
    strength = series.material().tensile_strength
    return Worksheet(
        "fkm-nominal",
        tensile_strength=strength,
        fatigue_limit=0.4 * strength,
        roughness_rz=series.surface().state().treatment.roughness_rz,
        treatment_factor=series.treatment_factor or 1,
        **notch,
    ).run()


@pytest.mark.parametrize("name", FACTORS)
def test_the_nominal_factors_of_the_appendices(name):
    bending = {"load": "bending", "diameter": 6, "gradient": 5.75, "stress_concentration": 2}
    axial = {"gradient": 10.5595, "stress_concentration": 5.9}
    sheet = nominal_sheet(NOTCHED[name], **bending if NOTCHED[name].path == "bending" else axial)
    assert (sheet["design_factor"], sheet["limit"]) == approx(FACTORS[name][4:], rel=2e-4)


def test_the_nominal_limits_of_the_smooth_series():
    sheets = [nominal_sheet(series, load="bending", diameter=6) for series in diani_series() if series.is_smooth]
    assert [sheet["limit"] for sheet in sheets] == approx([440.59, 468.23, 481.29, 477.66], rel=1e-4)


def test_the_table_of_gradients_gives_his_own():
    notch = {"notch": "grooved-shaft", "radius": 0.2, "depth": 3.15, "diameter": 14.7, "stress_concentration": 5.9}
    assert nominal_sheet(NOTCHED["A95 unpeened"], **notch)["gradient"] == approx(10.5595, rel=1e-5)
    torsion = nominal_sheet(NOTCHED["A95 unpeened"], load="torsion", **notch)
    assert torsion["notch_support"] == approx(1 + 5**0.25 * 10 ** -(0.5 + 0.577 * 810 / 2700))


def test_eichlseder_on_the_unpeened_bar():
    series = NOTCHED["4340 unpeened"]
    assert 390 * run(series.study([Check("eichlseder")])).checks[0].safety_factor == approx(340.6, rel=2e-3)
