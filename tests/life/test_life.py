import numpy as np
import pytest
import rainflow as reference
from pytest import approx
from scipy.optimize import brentq
from support import A95, at_point, layer, on_model, says

from FatigueWorkbench import InputError, Material, rainflow
from FatigueWorkbench.life.strain_life import EQUATIONS

CURVE = A95 | {"slope": 8, "knee_cycles": 2e6, "scatter_index": 1.2}
STEEL = {"library": "SAE 1015", "critical_distance": 0.1}


def totals(ranges, means, counts):
    found = {}
    for key, count in zip(zip(np.round(ranges, 9), np.round(means, 9), strict=True), counts, strict=True):
        found[key] = found.get(key, 0) + count
    return found


@pytest.mark.parametrize("seed", range(12))
def test_rainflow_agrees_with_the_rainflow_package(seed):
    random = np.random.default_rng(seed)
    history = random.normal(size=2000) if seed % 2 else random.integers(-4, 5, 500).astype(float)
    ours = rainflow(history)
    assert totals(2 * ours.amplitudes, ours.means, ours.counts) == totals(
        *np.array(list(reference.extract_cycles(history))).T[:3]
    )


def test_the_example_of_astm_e1049(shared):
    history, cycles = (
        np.loadtxt(shared / "tests" / f"astm_e1049_{name}.csv", delimiter=",", skiprows=1)
        for name in ("history", "cycles")
    )
    ours = rainflow(history)
    assert totals(2 * ours.amplitudes, ours.means, ours.counts) == totals(*cycles.T[:3])


def test_life_and_strength_on_the_materials_curve():
    assert at_point("tcd-line", CURVE, stress=500).life == approx(2e6 * (411 / 500) ** 8)
    assert at_point("tcd-line", CURVE, stress=400).life is None
    assert at_point("tcd-line", CURVE, required_life=1e5).safety_factor == approx(4.11 * 20 ** (1 / 8))
    assert at_point("tcd-line", CURVE, survival_probability=90).safety_factor == approx(4.11 / 1.2**0.5)
    assert says(at_point("tcd-line", CURVE | {"shortest_tested_life": 1e5}, stress=700), "outside the 100,000")
    with pytest.raises(InputError, match="scatter_index"):
        at_point("tcd-line", survival_probability=90)


def test_basquin_with_walker_and_aluminiums_second_slope():
    check = at_point({"method": "tcd-line", "mean_stress": "walker"}, STEEL, {"max": 3, "min": 0})
    assert check.life == approx((300 * 0.5**0.7352 / 990) ** (1 / -0.1336) / 2)
    known = {key: value for key, (value, _) in Material(library="2024-T4").known().items()}
    for cycles, prefix in ((1e2, "short_life"), (1e7, "fatigue_strength")):
        stress = known[f"{prefix}_coefficient"] * (2 * cycles) ** known[f"{prefix}_exponent"]
        assert at_point("tcd-line", STEEL | {"library": "2024-T4"}, stress=stress).life == approx(cycles)


def test_fkms_curves():
    steel, aluminium = ({"group": group, "tensile_strength": 400} for group in ("steel", "wrought-aluminium"))
    check = at_point("fkm-local", steel, required_life=1e5)
    assert check.safety_factor == approx(1.8 * 10**0.2)
    assert says(check, "unconfirmed")
    assert at_point("fkm-local", steel, required_life=1e9).safety_factor == approx(1.8)
    assert at_point("fkm-local", aluminium, required_life=1e9).safety_factor == approx(1.2 * 0.736, rel=1e-3)


def test_eichlseders_knee_and_slope_follow_the_gradient():
    options = {"notched_slope": 3, "slope_exponent": 4, "notched_knee_cycles": 5e5, "knee_exponent": 2}
    factors = at_point({"method": "eichlseder", **options}, CURVE, gradient=5, stress=600).factors
    support = 1 + (438 / 411 - 1) * 15**0.3
    assert (factors["slope"], factors["knee_cycles"]) == approx((3 + 5 / support**4, 5e5 * 4 ** (1 / support**2)))


def test_the_distance_grows_at_short_lives_and_life_and_strength_agree():
    material = CURVE | {"fracture_toughness": 30}
    check = at_point("tcd-point", material, gradient=1, required_life=1e5)
    assert 0.08 < check.factors["critical_distance"] < 1000 * (30 / 810) ** 2 / np.pi
    assert at_point("tcd-point", material, gradient=1, stress=100 * check.safety_factor).life == approx(1e5, rel=0.03)


@pytest.mark.parametrize("method", ["tcd-line", "tcd-point", "eichlseder", "subsurface", "findley", "strain-life"])
def test_life_never_rises_with_load(method):
    for seed in range(3):
        random = np.random.default_rng(seed)
        load, surface = {"max": 1, "min": random.uniform(-1, 0.5)}, layer(random.uniform(-150, 0))
        stresses = np.sort(random.uniform(100, 700, 6))
        lives = [at_point(method, STEEL, load, surface, 0.5, stress).life for stress in stresses]
        lives = [np.inf if life is None else life for life in lives]
        assert lives == sorted(lives, reverse=True)
        assert np.isfinite(lives[-1])


def test_a_constant_history_is_the_single_cycle():
    single = at_point("tcd-line", CURVE, {"max": 7, "min": -3}, required_life=1e5)
    history = at_point("tcd-line", CURVE, {"history": [7, 2, -3] * 50, "damage_sum": 1}, required_life=2e3)
    assert (history.safety_factor, 50 * history.life) == approx((single.safety_factor, single.life), rel=1e-5)


@pytest.mark.parametrize(("rule", "slope"), [("original", None), ("elementary", 8), ("haibach", 15)])
def test_miners_rules_on_a_block_spectrum(write, rule, slope):
    load = {"spectrum": write("cycles,max,min\n10,5,-5\n1000,3.5,-3.5\n"), "miner_rule": rule, "damage_sum": 1}
    damage = (10 * (500 / 411) ** 8 + (1000 * (350 / 411) ** slope if slope else 0)) / 2e6
    assert at_point("tcd-line", CURVE, load).life == approx(1 / damage)


def test_a_long_history_is_classed_without_changing_its_damage(write):
    history = np.random.default_rng(6).normal(0.5, 1.5, 20_000)
    load = {"history": write("load\n" + "\n".join(map(str, history))), "miner_rule": "elementary", "damage_sum": 1}
    closed = np.roll(history, -history.argmax())
    ranges, means, counts = np.array(list(reference.extract_cycles([*closed, closed[0]]))).T[:3]
    equivalent = 100 * (ranges / 2 + (411 / 273 - 1) * np.maximum(means, -ranges / 2))
    assert at_point("tcd-line", CURVE, load).life == approx(2e6 / (counts @ (equivalent / 411) ** 8), rel=0.05)


def test_life_is_mapped_at_every_node(solved):
    check = on_model(solved("plain_block", 2.5, 2, ""), "tcd-line", CURVE, {"max": 5, "min": -5})
    assert check.maps["life"] == approx(2e6 * (411 / 500) ** 8, rel=0.01)


@pytest.mark.parametrize("equation", EQUATIONS)
def test_strain_life_against_a_scalar_solution(equation):
    def strain(stress):
        return stress / 207_000 + (stress / 1349) ** (1 / 0.282)

    def neuber(elastic):
        return brentq(lambda stress: stress * strain(stress) - elastic**2 / 207_000, 1, elastic)

    amplitude, highest = neuber(300), neuber(600 - 100)
    left, ratio = 1 - (highest - amplitude) / 990, amplitude / highest

    def borne(reversals):
        elastic, plastic = 990 / 207_000 * reversals**-0.1336, 0.4391 * reversals**-0.5127
        return {
            "walker": elastic * ratio ** (1 - 0.7352) + plastic * ratio ** ((1 - 0.7352) * 0.5127 / 0.1336),
            "morrow": elastic * left + plastic * left ** (0.5127 / 0.1336),
            "modified-morrow": elastic * left + plastic,
            "swt": (elastic + plastic) * 990 * reversals**-0.1336 / highest,
        }[equation]

    expected = brentq(lambda reversals: borne(reversals) - strain(amplitude), 1, 1e12) / 2
    check = at_point({"method": "strain-life", "equation": equation}, STEEL, {"max": 6, "min": 0}, layer(-100), 1)
    assert check.life == approx(expected, rel=1e-4)
