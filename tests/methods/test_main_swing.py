"""A rotating shaft, by the methods for proportional loads."""

import numpy as np
import pytest
from pytest import approx
from support import A95, BAR_MIDDLE, codes, says

from FatigueWorkbench import Study, run

MATERIAL = A95 | {"hardness": 250}
METHODS = ["fkm-local", "eichlseder", "tcd-line", "tcd-point", "subsurface", "fkm-layer", "murakami"]


def checked(bar_steps, cases, methods=METHODS, surface=None):
    load = {
        "case": [{"result": result, **case} for result, case in zip(bar_steps, cases, strict=True) if case is not None]
    }
    checks = [{"method": method, "region": BAR_MIDDLE} if isinstance(method, str) else method for method in methods]
    surfaces = [surface or {"roughness_rz": 4}]
    return run(Study(result=bar_steps[0], material=MATERIAL, load=load, checks=checks, surfaces=surfaces)).checks


@pytest.mark.parametrize("surface", [None, {"preset": "A95 8-10N"}], ids=["turned", "peened"])
def test_a_round_bar_bears_rotating_bending_as_it_does_alternating(bar_steps, surface):
    torque, methods = {"max": 0.8, "min": 0.8}, METHODS if surface else METHODS[:3]
    rotating = checked(bar_steps, [{}, {"phase": 90}, torque], methods, surface)
    alternating = checked(bar_steps, [{}, None, torque], methods, surface)
    assert [each.safety_factor for each in rotating] == approx([each.safety_factor for each in alternating], rel=0.02)
    assert [set(codes(each)) for each in rotating] == [set(codes(each)) for each in alternating]
    all_round = rotating[0].maps["safety_factor"]
    assert np.nanmax(all_round) < 1.1 * np.nanmin(all_round)


def test_the_sixth_edition_counts_the_whole_ring(bar_steps):
    check = [{"method": "fkm-local", "support": "sixth-edition", "region": BAR_MIDDLE}]
    area = checked(bar_steps, [{}, {"phase": 90}, None], check)[0].factors["stressed_area"]
    assert area == approx(np.pi * 6 * 24, rel=0.15)


def test_a_little_torsion_out_of_phase_is_a_doubt_and_more_is_refused(bar_steps):
    little = checked(bar_steps, [{}, None, {"max": 0.2, "min": -0.2, "phase": 90}], ["fkm-local"])[0]
    doubt = next(found for found in little.findings if found.code == "stress-also-turns")
    assert doubt.leeway[0] == approx((1 + 3 * 0.2**2) ** -0.5, rel=0.01)
    more = checked(bar_steps, [{}, None, {"max": 0.4, "min": -0.4, "phase": 90}], ["fkm-local", "findley"])[0]
    assert says(more, "proportional loads only")
