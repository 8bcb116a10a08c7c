import numpy as np
import pytest
from pytest import approx
from support import A95, PULSATING, at_point, layer, path_study, says, table_text

from FatigueWorkbench import InputError, Study, Worksheet
from FatigueWorkbench.peening.almen import Intensity


@pytest.mark.parametrize(
    ("text", "expected"),
    [("10-12A", ("A", 0.254, 0.3048)), ("8–10 n", ("N", 0.2032, 0.254)), ("0,25 mm C", ("C", 0.25, 0.25))],
)
def test_intensity_notation(text, expected):
    assert tuple(vars(Intensity.parse(text)).values()) == approx(expected)


@pytest.mark.parametrize("text", ["12-10A", "0.25A", "10-12B"])
def test_unclear_intensities(text):
    with pytest.raises(InputError):
        Intensity.parse(text)


@pytest.mark.parametrize("times", [(2, 5, 10, 40), (1, 2, 4, 8, 16, 40)])
def test_the_ten_per_cent_rule(write, times):
    table = write(table_text("time,arc height [mm]", times, 0.3 * (1 - np.exp(-np.array(times) / 4))))
    sheet = Worksheet("almen", table=table, specified="10-12A").run()
    assert (sheet["saturation_time"], sheet["intensity"]) == approx((4 * np.log(10), 0.27), rel=1e-3)
    assert sheet["meets_specification"]


def test_coverage(write):
    sheet = Worksheet("coverage", table=write("time,coverage %\n1,43\n2,67.51\n3,81.48\n")).run()
    assert sheet["time_to_98"] == approx(np.log(0.02) / np.log(0.57), rel=1e-3)


def test_treatments_are_ranked_with_their_gain():
    treatments = [layer(stress, 0.5) | {"name": name} for name, stress in (("mild", -100), ("hard", -300))]
    sheet = Worksheet("compare", treatments=treatments).run(path_study("tcd-line", gradient=1.5))
    rows = sheet.tables[0]["rows"]
    assert [row[0] for row in rows] == ["hard", "mild"]
    assert [row[2] for row in rows] == approx([100 * (411 / 273 - 1) * stress / 411 for stress in (300, 100)])


def test_the_presets_are_compared_as_a_check_would_judge_them(solved):
    from support import on_model

    result = solved("kirsch_plate", 0.25)
    sheet = Worksheet("compare").run(Study(result=result, material=A95, load=PULSATING))
    assert len(sheet.tables[0]["rows"]) == 7
    for name, safety_factor, *_ in sheet.tables[0]["rows"][::3]:
        checked = on_model(result, "recommended", load=PULSATING, surfaces=[{"preset": name}])
        assert safety_factor == approx(checked.safety_factor, rel=0.01)


def test_the_least_layer_just_reaches_the_required_safety_factor():
    sheet = Worksheet("peening-need").run(path_study("tcd-line", gradient=1, stress=480))
    depth, stress = sheet.tables[1]["rows"][0]

    def with_layer(share):
        sketch = {"surface_stress": -share * stress, "peak_stress": -share * stress, "peak_depth": depth / 2}
        return at_point("tcd-line", surface=sketch | {"zero_depth": depth}, gradient=1, stress=480).safety_factor

    assert with_layer(0.9) < 1 <= with_layer(1)
    assert not Worksheet("peening-need").run(path_study("tcd-line"))["needs_peening"]
    assert says(Worksheet("peening-need").run(path_study("tcd-line", stress=700)), "No peening up to")


def test_where_to_peen(solved):
    study = Study(result=solved("kirsch_plate", 0.5), material=A95, load={"max": 1.7}, checks=["tcd-line"])
    ((_, _, box),) = Worksheet("peening-need").run(study).tables[0]["rows"]
    assert box[0] > 0.85 and box[4] < 0.5
