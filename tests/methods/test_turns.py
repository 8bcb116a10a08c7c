"""A history beside the turns of a shaft, or beside another cycle."""

import numpy as np
import pytest
from pytest import approx
from support import A95, BAR_MIDDLE, codes

from FatigueWorkbench import InputError, Load, Study, run
from FatigueWorkbench.assessment.inputs.load_plan import Varied, linear_plan
from FatigueWorkbench.assessment.inputs.variation import Variation
from FatigueWorkbench.life.rainflow import rainflow
from FatigueWorkbench.life.turns import cycles_of_pass


def planned(**variations):
    loads = [Varied(name, name, each, (np.array([1.0, 0, 0.5]),)) for name, each in variations.items()]
    return Load(**linear_plan(loads).load)


def rotating(**inputs):
    return Variation("rotating", axis=(0, 0, 1), **inputs)


def checked(results, load, life=None, method="recommended"):
    if isinstance(load, list):
        load = {"case": [{"result": result, **case} for result, case in zip(results, load, strict=False)]}
    check, surfaces = {"method": method, "region": BAR_MIDDLE}, [{"roughness_rz": 4}]
    study = Study(result=results[0], material=A95, load=load, required_life=life, checks=[check], surfaces=surfaces)
    return run(study).checks[0]


def bending(size=1, **inputs):
    return [{"max": size, "min": -size, "phase": phase, **inputs} for phase in (0, 90)]


@pytest.mark.parametrize("seed", range(3))
def test_turns_that_are_not_written_out_count_as_if_they_were(seed):
    random = np.random.default_rng(seed)
    torque, weights = random.normal(size=7), random.normal(size=4)
    loading = planned(F=rotating(), T=Variation("history", history=torque, cycles=7 * 30)).loading(None, None)[0]
    angles = np.radians(np.arange(0, 7 * 30 * 360, 5))
    whole = np.column_stack([np.cos(angles), np.sin(angles), np.repeat(torque, 30 * 72), 1 + 0 * angles]) @ weights
    ours, plain = cycles_of_pass(loading.history @ weights, loading.turns), rainflow(whole, repeating=True)
    for power in (3, 8):
        assert ours.counts @ ours.amplitudes**power == approx(plain.counts @ plain.amplitudes**power)


@pytest.mark.parametrize("seed", range(3))
def test_a_short_peak_of_a_history_meets_the_worst_angle_unless_it_keeps_time(seed):
    random = np.random.default_rng(seed)
    torque, weights = random.normal(size=360), np.append(random.normal(size=3), 0)

    def stress(**timing):
        return planned(F=rotating(**timing), T=Variation("history", history=torque, cycles=2)).factors()[0] @ weights

    swing, angles = np.hypot(*weights[:2]), np.radians(np.arange(0, 720, 2))
    assert np.ptp(stress()) == approx(2 * swing + abs(weights[2]) * np.ptp(torque), rel=1e-3)
    assert stress(synchronous=True) == approx(np.column_stack([np.cos(angles), np.sin(angles), torque]) @ weights[:3])


def test_a_rotating_load_with_a_history_keeps_its_direction_and_follows_it_along_the_axis():
    history = planned(F=rotating(history=[2, 0, -1], cycles=50)).factors()[0]
    assert history[:, 2].tolist() == np.repeat([2, 0, -1], 72).tolist()
    assert np.hypot(*history.T[:2]) == approx(np.abs(history[:, 2]))


@pytest.mark.parametrize(
    "levels", [[5, 3, 4, 2], pytest.param(np.random.default_rng(0).uniform(1, 5, 300), marks=pytest.mark.long_solve)]
)
def test_a_round_bar_under_a_rotating_history_lasts_as_under_its_block_spectrum(bar_steps, levels):
    blocks = checked(bar_steps, {"spectrum": [[120_000 / len(levels), each, -each] for each in levels]}, 10)
    turning = checked(bar_steps, bending(history=levels, cycles=120_000), 10)
    assert turning.safety_factor == approx(blocks.safety_factor, rel=0.01)
    assert turning.life == approx(blocks.life, rel=0.03)
    assert not {"life-outside-curve", "required-life-outside-curve"} & set(codes(turning))


@pytest.mark.parametrize("torque", [[3, -3], [3] * 99 + [0]], ids=["reversed", "stopped"])
def test_the_turns_do_the_damage_that_they_would_do_under_a_steady_torque(bar_steps, torque):
    """Miner's sum of 0.3, by hand. One reversal or stop adds next to nothing to 100,000 turns."""
    steady = checked(bar_steps, [*bending(4), {"max": 3, "min": 3}], 1e6)
    turning = checked(bar_steps, [*bending(4, cycles=100_000), {"history": torque}], 10)
    assert turning.life == approx(0.3 * steady.life / 100_000, rel=0.02)


def test_so_do_the_cycles_of_one_measured_channel_beside_a_reversing_torque(bar_steps):
    """The planes alone, joined at the torque's range, give five times this life."""
    steady = checked(bar_steps, [*bending(4), {"max": 3, "min": 3}], 1e6)
    cases = [{"history": np.tile([4, -4], 1000)}, {"max": 0, "min": 0}, {"history": np.repeat([3, -3], 1000)}]
    assert checked(bar_steps, cases, 100).life == approx(0.3 * steady.life / 1000, rel=0.03)


@pytest.mark.parametrize(
    ("variations", "cause"),
    [
        ({"F": rotating(), "T": Variation("history", history=[0, 1])}, "how many cycles or turns"),
        ({"F": rotating(history=[0, 1])}, "how many cycles or turns"),
        ({"F": rotating(cycles=5), "T": Variation("history", history=[0, 1], cycles=6)}, "Say once"),
        ({"F": rotating(cycles=5)}, "no load has one"),
        ({"F": rotating(history=[0, 1], cycles=5), "T": Variation("pulsating")}, "each keep their own time"),
        ({"F": rotating(history=np.arange(10_001), cycles=10**6)}, "both number over 10,000"),
    ],
)
def test_what_does_not_say_how_the_loads_meet_is_refused(variations, cause):
    with pytest.raises(InputError, match=cause):
        planned(**variations).factors()
