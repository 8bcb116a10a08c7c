"""No input is silently ignored, and no method leaves its range without a word."""

import numpy as np
import pytest
from pytest import approx
from support import A95, PULSATING, at_point, codes, on_model, says, with_step

from FatigueWorkbench import InputError, Material, Study, Worksheet, read_result

STEEL = {"tensile_strength": 800, "yield_strength": 700, "fatigue_limit": 360, "slope": 5, "critical_distance": 0.1}
TOP = {"box": [0, 0, 4, 10, 10, 4]}


@pytest.fixture
def uniform(solved):
    """A check on the top face of a block under σx, σy and τxy, and a steady stress of the same form."""
    block = read_result(solved("plain_block", 5, 2, ""))

    def field(xx, yy, xy):
        return with_step(block, stress=np.tile([xx, yy, 0.0, xy, 0, 0], (len(block.mesh.points), 1)), displacement=None)

    def check(method, cyclic, steady=None, load=None, **more):
        load = (load or {"min": -1}) | ({"preload": {"result": field(*steady)}} if steady else {})
        return on_model(field(*cyclic), method | {"region": TOP}, STEEL, load, detect_boundaries=False, **more)

    return check


@pytest.mark.parametrize("method", ["tcd-line", "tcd-point", "eichlseder"])
def test_the_second_principal_stress_meets_its_own_mean_stress(uniform, method):
    assert uniform({"method": method}, (100, 99, 0), (0, 400, 0)).safety_factor == approx(
        (360 - 0.18 * 400) / 99, rel=0.01
    )


@pytest.mark.parametrize("method", ["eichlseder", "findley", "fkm-local"])
def test_fkms_curve_is_flatter_under_shear(uniform, method):
    check = uniform({"method": method, "curve": "fkm"}, (0, 0, 100), required_life=1e5)
    assert check.safety_factor == approx(3.6 * 0.577 * 10 ** (1 / 8), rel=2e-3)


def test_shear_counts_for_defects_and_for_yield(uniform):
    assert uniform({"method": "murakami", "defect_size": 5}, (0, 0, 100)).safety_factor == approx(3.6 / 3**0.5)
    assert says(uniform({"method": "fkm-local"}, (0, 0, 600)), "above the yield strength")


def test_findley_counts_a_history_on_the_plane_that_the_preload_makes_worst(uniform):
    stresses = {"method": "findley"}, (0, 0, 200), (0, 0, 350)
    single = uniform(*stresses, required_life=2e5)
    history = uniform(*stresses, {"history": [1, -1, 1, -1], "damage_sum": 1}, required_life=1e5)
    assert (history.safety_factor, 2 * history.life) == approx((single.safety_factor, single.life), rel=0.01)


@pytest.mark.parametrize("method", ["tcd-line", "fkm-local", "findley"])
@pytest.mark.parametrize("load", [PULSATING, {"history": [1, 0, 0.1, 0]}])
def test_a_short_life_never_credits_more_than_the_tensile_strength(method, load):
    check = at_point(method, STEEL | {"yield_strength": None}, load, stress=600, required_life=10)
    assert check.safety_factor == approx(800 / 600)
    assert says(check, "tensile strength limits") and says(check, "required life lies outside")
    assert not says(check, "elastic peak above")


def test_haigh_points_set_the_level_and_hold_in_compression():
    material = {
        "tensile_strength": 800,
        "critical_distance": 0.1,
        "haigh_points": [[-700, 60], [-300, 330], [0, 300], [400, 200]],
    }
    check = {"method": "tcd-line", "mean_stress": "points"}
    assert at_point(check, material).safety_factor == approx(3)
    assert at_point(check, material, {"max": -5, "min": -7}).safety_factor == approx(532.5 / 505)
    assert at_point("tcd-line", material, PULSATING).safety_factor == approx(2 * 2.4)
    with pytest.raises(InputError, match="300 MPa at zero mean"):
        Material(**material, fatigue_limit=360)


def test_a_bending_limit_needs_its_diameter():
    with pytest.raises(InputError, match="bending_diameter"):
        at_point("fkm-local", {"tensile_strength": 800, "fatigue_limit_bending": 250})


def test_derived_library_values_follow_what_the_user_replaces():
    check = at_point("tcd-line", {"library": "Diani A95", "threshold_sif_range": 5})
    assert check.factors["critical_distance"] == approx(1000 * (5 / 822) ** 2 / np.pi)
    assert "fatigue_limit_pulsating" in at_point("tcd-line", {"library": "Diani A95", "fatigue_limit": 300}).estimated
    assert says(
        at_point("fkm-local", {"library": "AISI 4340", "tensile_strength": 900, "yield_strength": 800}), "do not hold"
    )


def test_the_layer_check_counts_a_tested_limit_and_a_coating():
    material, surface = {"tensile_strength": 1000, "fatigue_limit": 250}, {"zero_depth": 0.2, "coating_factor": 0.5}
    factors = at_point("fkm-layer", material, surface=surface).factors
    assert (factors["surface_limit"], factors["transition_limit"]) == approx((125, 250))


def test_a_worksheet_takes_the_studys_tested_limit_and_refuses_other_metals():
    assert Worksheet("fkm-nominal").run(Study(material=A95 | {"fatigue_limit": 300}))["limit"] == approx(300)
    tested = {"tensile_strength": 800, "fatigue_limit_bending": 250, "bending_diameter": 7.5}
    assert Worksheet("fkm-nominal", load="bending", diameter=7.5).run(Study(material=tested))["limit"] == approx(250)
    with pytest.raises(InputError, match="none for the material group"):
        Worksheet("fkm-nominal").run(Study(material={"library": "Ti-6Al-4V"}))
    with pytest.raises(InputError, match="stress_concentration"):
        Worksheet("fkm-nominal", tensile_strength=800, notch="hole", radius=1).run()


def test_a_preset_relaxes_in_a_softer_steel():
    soft = {"tensile_strength": 700, "yield_strength": 450, "critical_distance": 0.03}
    check = at_point("tcd-line", soft, surface={"preset": "4340 4-6A", "relax": True}, stress=300)
    assert check.factors["residual_stress"] >= -150


def test_an_overload_case_is_not_dropped_for_a_spectrum():
    with pytest.raises(InputError, match="leave 'overload' out"):
        at_point({"method": "fkm-local", "overload": "F1"}, STEEL, {"spectrum": [[1, 0, -2]]}, required_life=1e5)


def test_warnings_at_the_edges_of_the_models():
    sketch = {"surface_stress": -700, "zero_depth": 0.3}
    for words, check in {
        "1,000,000 cycles only": at_point("fkm-local", {"group": "wrought-aluminium", "tensile_strength": 400}),
        "extrapolated from tests": at_point("fkm-local", {"library": "CC 450 H1150"}),
        "balances the layer is not counted": at_point("subsurface", {"tensile_strength": 1200}, surface=sketch),
        "yields as a whole": at_point("strain-life", {"library": "AISI 4340"}, stress=600, required_life=1000),
        "FKM uses its own 0.18": at_point("fkm-local", A95, PULSATING),
    }.items():
        assert says(check, words), words
    assert not says(at_point("fkm-local", A95), "FKM uses its own")


def test_strong_aluminium_must_pass_with_the_limit_of_thick_plate():
    """MIL-HDBK-5J has 124 MPa for 7050 plate of 538 MPa, where FKM's estimate is 161."""
    alloy = {"group": "wrought-aluminium", "tensile_strength": 538, "yield_strength": 472}
    estimated, tested, soft = (
        at_point("recommended", alloy | more)
        for more in ({}, {"fatigue_limit": 124}, {"tensile_strength": 300, "yield_strength": 250})
    )
    doubt = next(found for found in estimated.findings if found.code == "thick-aluminium")
    assert doubt.leeway[0] * estimated.safety_factor == approx(tested.safety_factor, rel=0.04)
    assert "thick-aluminium" not in codes(tested) + codes(soft)
