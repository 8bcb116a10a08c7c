import numpy as np
import pytest
from pytest import approx
from scipy import stats
from support import says, table_text

from FatigueWorkbench import InputError, Material, Worksheet
from FatigueWorkbench.experiments import mean_stress_fits, sn

ZANETELLO = {
    "plain": (
        [17e3, 27e3, 33e3, 44e3, 120e3, 140e3, 366e3, 401e3, 650e3, 709e3, 2e6, 2.2e6],
        [740, 700, 700, 660, 600, 600, 533, 533, 470, 470, 400, 400],
    ),
    "notched": (
        [11e3, 14e3, 19e3, 40131, 92e3, 103e3, 217e3, 245e3, 590e3, 616e3, 970e3, 980e3, 1734e3, 1487e3, 2e6],
        [400, 400, 360, 280, 200, 200, 160, 160, 120, 120, 100, 100, 100, 90, 80],
    ),
}


def staircase(write, stresses, results):
    return Worksheet("staircase", table=write(table_text("stress_mpa,result", stresses, results))).run()


def walk(start, step, results):
    return start + step * np.cumsum([0, *(1 if result == "O" else -1 for result in results[:-1])])


@pytest.mark.parametrize("words", [{"X": "X", "O": "O"}, {"X": 1, "O": 0}, {"X": "Bruch", "O": "run-out"}])
def test_dianis_staircases(write, words):
    a95 = staircase(write, [330, 400, 440, 420, 440, 420, 440, 460, 440, 460, 440], map(words.get, "OOXOXOOXOXX"))
    assert (a95["estimates"]["hodges-rosenblatt"], a95["estimates"]["dixon"]) == approx((438, 437), abs=0.6)
    b125 = staircase(write, walk(520, 20, "XOOXOXXXX"), map(words.get, "XOOXOXXXX"))
    assert (b125["estimates"]["hodges-rosenblatt"], b125["estimates"]["dixon"]) == approx((509, 503.6), abs=0.3)


@pytest.mark.parametrize(
    ("start", "results", "limit"),
    [
        (9.5, "XOXXXO", 1010.5),
        (11, "XOXXOO", 1203.3),
        (11, "XOOOOOXX", 1281.9),
        (11.25, "XXOOOOXXXX", 1241.9),
        (11.5, "XXOXOOXOX", 1252.5),
    ],
)
def test_olmis_staircases(write, start, results, limit):
    assert staircase(write, 111.5 * walk(start, 0.25, results), results)["estimates"]["dixon"] == approx(limit, abs=0.1)


def test_the_sequence_is_checked(write):
    assert says(staircase(write, [400, 420, 400, 420, 420, 400], "OXOOXO"), "Test 5 breaks the sequence")
    for results, words in (("XOXO", "no staircase"), ("OOOO", "All tests are run-outs"), ("OXO?", "no outcome")):
        with pytest.raises(InputError, match=words):
            staircase(write, [400, 420, 400, 420], results)


@pytest.mark.parametrize(("series", "slope", "strength"), [("plain", 8.33, 424), ("notched", 3.25, 83)])
def test_zanetellos_curves(write, cli, series, slope, strength):
    table = write(table_text("cycles,stress_mpa", *ZANETELLO[series]))
    _, found, _ = cli("fit", "sn", table, "--at", "2e6", "--json")
    assert (found["slope"], found["strength"]) == approx((slope, strength), rel=5e-3)
    assert found["strength_90"] < found["strength"] < found["strength_10"]


def test_public_test_data(shared):
    def fit(kind, name, **inputs):
        return Worksheet(kind, table=shared / "tests" / f"{name}.csv", **inputs).run()

    assert fit("staircase", "ekaputra2020_S34MnV")["estimates"]["dixon-mood"] == approx(282)
    # Dixon and Mood by hand: from the first turn on, 5 failures about 41.4 kN and 7 run-outs about 36.29 kN.
    gears = [fit("staircase", f"gorla2017_gear_{steel}")["estimates"]["dixon-mood"] for steel in (751, 951)]
    assert gears == approx([41.4 - 0.5, 36.29 + 0.5], abs=0.01)
    curve = fit("sn", "pylife_woehler_40")
    assert (curve["endurance_limit"], curve["slope"], curve["knee_cycles"]) == approx((335, 6.94, 463e3), rel=0.1)
    laminate = fit("sn", "laminate_panel")
    assert (laminate["failures"], laminate["run_outs"]) == (115, 10)
    assert laminate["likelihood_slope"] > laminate["slope"]
    aluminium = fit("walker", "7075T651_wang2018_2R")
    assert aluminium["coefficient"] * 4e5 ** aluminium["exponent"] == approx(888.9 * 2e5**-0.10042, rel=0.02)
    _, means, amplitudes = np.loadtxt(shared / "tests" / "34CrNiMo6_limits_4R.csv", delimiter=",", skiprows=1).T[:3]
    line = stats.linregress(np.log(amplitudes / (amplitudes + means)), np.log(amplitudes + means))
    limits = fit("walker", "34CrNiMo6_limits_4R")
    assert (limits["gamma"], limits["fatigue_limit"]) == approx((-line.slope, np.exp(line.intercept)))


def test_maximum_likelihood_sees_through_run_outs():
    random = np.random.default_rng(7)
    stresses = random.uniform(250, 500, 1500)
    lives = 1e6 * (300 / stresses) ** 6 * 10 ** random.normal(0, 0.25, len(stresses))
    tests = stresses, np.minimum(lives, 5e5), lives > 5e5
    line = sn.maximum_likelihood(*tests)
    assert (line.slope, line.strength(1e6), line.deviation) == approx((6, 300, 0.25), rel=0.04)
    assert sn.least_squares(*tests).slope < 5


def walker_tests(seed=8, scatter=0.03):
    random = np.random.default_rng(seed)
    cycles, ratios = 10 ** random.uniform(2, 6, 60), random.choice([-1, 0, 0.5], 60)
    amplitudes = 1500 * (2 * cycles) ** -0.1 * ((1 - ratios) / 2) ** 0.35
    return cycles, cycles * 10 ** random.normal(0, scatter, 60), ratios, amplitudes


def test_walkers_fit_and_the_ranking_recover_their_model(write, cli, tmp_path):
    table = write(table_text("cycles,stress_ratio,amplitude_mpa", *walker_tests()[1:]))
    _, found, _ = cli("fit", "walker", table, "--card", tmp_path / "fit.FCMat", "--json")
    assert (found["gamma"], found["coefficient"], found["exponent"]) == approx((0.65, 1500, -0.1), rel=0.01)
    assert Material(card=tmp_path / "fit.FCMat").known()["walker_exponent"][0] == found["gamma"]
    ranking = Worksheet("mean-stress", table=table, tensile_strength=2500, fracture_strength=2800).run()
    assert ranking["best"] == "walker"
    assert len(ranking["stress_deviations"]) == 6
    assert mean_stress_fits.life_factor(0.1, -0.1) == approx(2.59, abs=0.005)


def test_the_strain_life_fit_recovers_its_constants(write):
    cycles = np.geomspace(50, 2e5, 12)
    stress, plastic = 1000 * (2 * cycles) ** -0.1, 0.4 * (2 * cycles) ** -0.5
    table = write(
        table_text("cycles,strain amplitude %,stress amplitude MPa", cycles, 100 * (stress / 2e5 + plastic), stress)
    )
    found = [entry["value"] for entry in Worksheet("strain-life", table=table, youngs_modulus=2e5).run().entries]
    assert found == approx([1000, -0.1, 0.4, -0.5, 1000 / 0.4**0.2, 0.2])


@pytest.mark.parametrize(
    ("kind", "text", "words"),
    [
        ("sn", "cycles,stress_mpa\n1e4,500\n1e5,400\n", "at least 3"),
        ("sn", "cycles,stress_mpa,runout\n1e7,300,1\n1e7,310,1\n1e7,320,1\n", "All tests are run-outs"),
        ("sn", "cycles,stress_mpa\n1e4,400\n1e5,500\n2e5,600\n", "does not fall"),
        (
            "walker",
            "cycles,stress_ratio,amplitude_mpa\n1e4,0,500\n1e5,0,400\n2e5,0,380\n9e5,0,300\n",
            "same stress ratio",
        ),
    ],
)
def test_tests_that_give_no_fit(write, kind, text, words):
    with pytest.raises(InputError, match=words):
        Worksheet(kind, table=write(text)).run()


def test_a_life_outside_the_tests_is_warned_of(write):
    table = write(table_text("cycles,stress_mpa", *ZANETELLO["plain"]))
    assert says(Worksheet("sn", table=table, at=1e9).run(), "extrapolated")


def test_olmis_two_way_anova(write):
    depths = {
        "low": {110: (20, 20), 170: (30, 30), 230: (26, 28), 330: (30, 25)},
        "medium": {110: (22, 20), 170: (35, 23), 230: (20, 20), 330: (20, 20)},
        "high": {230: (20, 25), 330: (40, 40)},
    }
    rows = [
        (level, f"S{shot}", depth) for level, shots in depths.items() for shot, pair in shots.items() for depth in pair
    ]
    sheet = Worksheet("anova", table=write(table_text("intensity,shot,depth", *zip(*rows, strict=True)))).run()
    *_, error, total = sheet.tables[0]["rows"]
    assert (error[1], error[2], total[1], total[2]) == approx((101, 10, 838, 19), abs=0.6)


def test_one_way_anova_and_the_regression_agree_with_scipy(write):
    values = np.random.default_rng(9).normal(1200, 30, (3, 5))
    sheet = Worksheet(
        "anova", table=write(table_text("treatment,limit", np.repeat(list("abc"), 5), values.ravel()))
    ).run()
    assert sheet["p_values"]["treatment"] == approx(stats.f_oneway(*values).pvalue)
    table = write(table_text("limit_mpa,peak_residual_mpa,subsurface_stress_mpa", values[0], -values[1], values[2]))
    sheet = Worksheet("regression", table=table).run()
    for key, stress in (("peak", -values[1]), ("subsurface", values[2])):
        line = stats.linregress(stress, values[0])
        assert list(sheet[key].values()) == approx([line.intercept, line.slope, line.rvalue**2])
