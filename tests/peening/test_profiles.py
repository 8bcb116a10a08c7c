from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import trapezoid
from support import A95, at_point, layer, says

from FatigueWorkbench import InputError, ResidualProfile, Surface
from FatigueWorkbench.peening.corrections import balanced, moore_evans

TRUE = ResidualProfile((0, 0.05, 0.2, 0.35), (-500, -700, -300, -20), (-450, -600, -350, -50))


def exposed_by_etching(profile, shape, thickness, depth):
    """What X-rays see once a layer is gone, from the equilibrium of what is left."""
    removed = np.linspace(0, depth, 2001)
    lost = profile.at(removed)
    if shape == "plate":
        left, force = thickness - depth, trapezoid(lost, removed, axis=0)
        moment = trapezoid(lost * (left / 2 + depth - removed)[:, None], removed, axis=0)
        return lost[-1] + force / left + 6 * moment / left**2
    radius = thickness / 2 - depth
    axial = trapezoid(lost[:, 0] * 2 * (thickness / 2 - removed), removed) / radius**2
    return lost[-1] + [axial, trapezoid(lost[:, 1], removed) / radius]


@pytest.mark.parametrize(("shape", "thickness"), [("plate", 3), ("cylinder", 6)])
def test_the_correction_recovers_a_known_profile(shape, thickness):
    depths = np.linspace(0, 0.35, 15)
    measured = np.array([exposed_by_etching(TRUE, shape, thickness, depth) for depth in depths])
    assert np.abs(measured - TRUE.at(depths)).max() > 100
    corrected = moore_evans(ResidualProfile(tuple(depths), *map(tuple, measured.T)), shape, thickness)
    assert corrected.stresses == approx(TRUE.at(depths), abs=0.01 * 700)


@pytest.mark.parametrize("shape", ["plate", "cylinder"])
def test_corrected_profiles_balance(shape):
    profile = Surface(residual_stress=TRUE, shape=shape, thickness=6, correct_layer_removal=True).state().profile
    depths = np.linspace(0, 3, 30_001)
    axial = profile.at(depths)[:, 0] * (3 - depths if shape == "cylinder" else 1)
    assert (trapezoid(axial, depths), trapezoid(profile.at(depths)[:, 1], depths)) == approx((0, 0), abs=0.05)
    assert min(profile.core_stress) > 20


def test_a_profile_as_deep_as_the_part_is_refused():
    with pytest.raises(InputError, match="reaches the middle"):
        balanced(TRUE, "plate", 1)


def test_estimated_profiles_pass_through_their_points_and_are_marked():
    sketch = Surface(surface_stress=-400, peak_stress=-600, peak_depth=0.05, zero_depth=0.2).state()
    assert sketch.profile.at(np.array([0, 0.05, 0.2]))[:, 0] == approx([-400, -600, 0], abs=1e-9)
    assert sketch.profile.stresses.min() == approx(-600)
    by_fkm = Surface(zero_depth=0.2).state(1000)
    assert by_fkm.profile.stress_0_mpa[0] == approx(-84 - 260)
    assert says(sketch, "estimated") and says(by_fkm, "estimated")


@pytest.mark.parametrize("method", ["fkm-local", "eichlseder", "tcd-point", "tcd-line", "murakami", "findley"])
def test_more_compression_never_lowers_a_surface_safety_factor(method):
    for seed in range(4):
        random = np.random.default_rng(seed)
        load, gradient = {"max": 1, "min": random.uniform(-1.5, 0.7)}, random.uniform(0, 3)
        found = [at_point(method, A95, load, layer(stress), gradient).safety_factor for stress in range(0, -800, -150)]
        assert (np.diff(found) >= -1e-6).all()
        assert found[1] >= found[0]


def test_relaxation_warns_and_is_a_switch():
    slope, surface = 411 / 273 - 1, layer(-600)
    relaxed = (411 + slope * 728) / (1 + slope) / 400  # the residual stress is what yield leaves at that amplitude
    warned = at_point("tcd-line", surface=surface, stress=400)
    assert warned.safety_factor == approx((411 + slope * 600) / 400)
    assert warned.factors["relaxed_safety_factor"] == approx(relaxed, rel=1e-3)
    assert says(warned, f"would be {relaxed:.3g}")
    assert at_point("tcd-line", surface=surface | {"relax": True}, stress=400).safety_factor == approx(
        relaxed, rel=1e-3
    )
    cycled = at_point("tcd-line", surface=surface | {"relax": True, "measured_after_cycling": True}, stress=400)
    assert cycled.safety_factor == warned.safety_factor
    assert not says(cycled, "passes yield")
    assert says(at_point("tcd-line", load={"max": 6, "min": 5}, surface=layer(200)), "passes yield")


def test_a_smooth_peened_bar_cracks_below_the_layer():
    bar = {"material": {"library": "Diani 4340"}, "surface": {"preset": "4340 4-6A"}, "gradient": 2 / 6, "stress": 676}
    below = at_point("subsurface", **bar)
    assert below.depth >= 0.16
    assert below.safety_factor == approx(1, abs=0.1)
    assert says(at_point("tcd-line", **bar), "A deeper point is worse")
    assert at_point("recommended", **bar).factors["chosen_method"] == "subsurface"


def test_a_hardness_profile_scales_the_local_strength():
    soft = ResidualProfile((0, 0.1, 0.2), (0, 0, 0), hardness=(250, 200, 250))
    check = at_point("subsurface", surface={"residual_stress": soft})
    assert (check.depth, check.safety_factor) == approx((0.1, 4.11 * 0.8))
    hard = replace(soft, hardness=(300, 300, 250))
    assert at_point("subsurface", surface={"residual_stress": hard}).depth >= 0.2
