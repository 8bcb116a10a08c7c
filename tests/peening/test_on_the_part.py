"""A layer's balance on a real shape, and a residual field from another solve."""

from dataclasses import replace

import numpy as np
import pytest
import specimens
from pytest import approx
from solving import POISSONS_RATIO, YOUNGS_MODULUS, Job, on_plane, solve
from support import A95, PULSATING, codes, layer

from FatigueWorkbench import InputError, Study, Worksheet, run
from FatigueWorkbench.assessment.computing.residual import walls_at
from FatigueWorkbench.assessment.computing.scene import Scene
from FatigueWorkbench.fe import tensors
from FatigueWorkbench.fe.surface.exposure import is_hidden

STRESS, DEPTH = -600.0, 0.1
LAYER = {"residual_stress": {"depth_mm": [0, DEPTH, 1.0001 * DEPTH], "stress_0_mpa": [STRESS, STRESS, 0]}}
FORCE = STRESS * DEPTH
AS_ROUGH = A95 | {"specimen_roughness_rz": 12}


def scene_of(result, **surface):
    return Scene(Study(result=result, material=A95, surfaces=[surface]))


def steady_at(scene, position, depths=(0.0,)):
    row = np.linalg.norm(scene.model.points.positions - position, axis=1).argmin()
    return scene.fields(np.array([row])).preload.below(np.array(depths))[0][0]


@pytest.fixture(scope="module")
def strip(tmp_path_factory):
    """30 × 8 × 1.3, turned so that no face lies along an axis, and held at one end."""
    axis = np.array([np.cos(0.5), np.sin(0.5), 0])
    geometry = "Box(1) = {0, 0, 0, 30, 8, 1.3}; Rotate {{0, 0, 1}, {0, 0, 0}, 0.5} { Volume{1}; }\n"
    job = Job(
        geometry + "Mesh.CharacteristicLengthMax = 2;",
        [(lambda points: np.abs(points @ axis) < 1e-6, "123")],
        [(lambda points: np.abs(points @ axis - 30) < 1e-6, lambda points: np.tile(100 * axis, (len(points), 1)))],
    )
    return solve(job, tmp_path_factory.mktemp("strip")), 15 * axis + 4 * np.array([-axis[1], axis[0], 0])


def test_a_strip_peened_on_one_side_bends_as_a_plate_does(strip):
    (result, middle), thickness = strip, 1.3
    scene = scene_of(result, region={"box": [-99, -99, 1.29, 99, 99, 2]}, balance="solve", **LAYER)
    solid, moment = scene.solved_layers[0, 1][0].field.solid, -FORCE * (thickness - DEPTH) / 2
    x, y, _ = (solid.mesh.points - middle).T
    fit = np.linalg.lstsq(np.column_stack([x * x, y * y, x, y, x**0]), solid.displacement[:, 2], rcond=None)[0]
    misses = -2 * fit[:2] / (12 * (1 - POISSONS_RATIO) * moment / YOUNGS_MODULUS / thickness**3) - 1
    print(f"The strip's curvatures miss by {np.round(100 * misses, 2)} %")
    assert misses == approx(0, abs=0.02)
    top, bottom = steady_at(scene, middle + np.array([0, 0, thickness]), (0, 0.999 * thickness))[:, 0]
    assert (top, bottom) == approx(-FORCE / thickness + np.array([6, -6]) * moment / thickness**2, rel=0.02)


def test_the_wall_is_measured_without_a_solver(strip, solved, monkeypatch):
    monkeypatch.setenv("PATH", "")
    result, middle = strip
    assert steady_at(scene_of(result, balance="wall", **LAYER), middle)[0, 0] == approx(
        -2 * FORCE * (1 / 1.3 + 1 / 8), rel=0.03
    )
    one_side = scene_of(result, region={"box": [-99, -99, -1, 99, 99, 0.01]}, balance="wall", **LAYER)
    assert steady_at(one_side, middle)[0, 0] == approx(-4 * FORCE / 1.3, rel=0.03)
    with pytest.raises(InputError, match="needs CalculiX"):
        scene_of(result, balance="solve", **layer(-100))


@pytest.mark.parametrize("sector", [0, pytest.param(30, marks=pytest.mark.long_solve)])
def test_a_round_bar_balances_its_layer(solved, sector):
    result, radius = solved("diani_bar", 0.1, *[sector] * bool(sector)), 10.5
    share = 1 - (1 - DEPTH / radius) ** 2
    by_solve, by_wall = (scene_of(result, balance=how, **LAYER) for how in ("solve", "wall"))
    place = [radius, 0.55 * by_solve.model.points.positions[:, 1].max(), 0]
    assert steady_at(by_solve, place, [3])[0, :3] == approx(-STRESS * share * np.array([0.5, 1, 0.5]), abs=0.6)
    assert steady_at(by_wall, place)[0, 1] == approx(-STRESS * share, rel=0.03)


@pytest.mark.parametrize("size", [0.25, pytest.param(0.08, marks=pytest.mark.long_solve)])
def test_at_a_hole_the_same_strain_leaves_less_compression(solved, size):
    """In plane strain, a ring a < r < b of strain (−2e, e, e) adds 3·E·e·ln(b/a)/(1 − ν²) at the root."""
    region = {"cylinder": [0, 0, -1, 0, 0, 2, 1.001]}
    scene = scene_of(solved("kirsch_plate", size), region=region, balance="solve", **LAYER)
    root, *beyond = steady_at(scene, [1, 0, 0.5], [0, 0.3, 0.5])[:, 1]
    assert root == approx(-3 * STRESS / (1 + POISSONS_RATIO) * np.log(1 + DEPTH), rel=0.1)
    # Beyond it the hoop stress is A/r². The strain across the layer takes 11 % from the A of its force alone.
    outer = 1 + DEPTH
    across = 3 * STRESS / (1 + POISSONS_RATIO) * ((outer**2 - 1) / 4 - np.log(outer) / 2)
    of_force = -FORCE * (1 + DEPTH / 2)
    found = beyond * np.array([1.3, 1.5]) ** 2
    assert (of_force + across < found).all() and (found < of_force).all()  # the membranes catch part of that


def test_the_worksheet_gives_the_bow_of_the_strip(strip):
    surface = {"region": {"box": [-99, -99, 1.29, 99, 99, 2]}, **LAYER}
    sheet = Worksheet("distortion").run(Study(result=strip[0], material=A95, surfaces=[surface]))
    bending = -FORCE * (1.3 - DEPTH) / 2 * 12 * (1 - POISSONS_RATIO) / YOUNGS_MODULUS / 1.3**3
    heights = sheet.plots[1].series[2].y
    assert np.ptp(heights) == approx(1000 * bending * (30**2 + 8**2) / 8, rel=0.03)


def test_a_predicted_layer_needs_no_section_and_doubts_a_thin_wall(strip):
    study = Study(result=strip[0], material=A95, surfaces=[{"almen": "6N"}], checks=["recommended"])
    assert not {"core-tension-left-out", "wall-too-thin-to-peen"} & set(codes(run(study)))
    heavy = run(replace(study, surfaces=[{"almen": "14A"}], required_safety_factor=1.5))
    assert (heavy.outcome, codes(heavy)[0]) == ("unproven", "wall-too-thin-to-peen")


def test_a_pass_at_a_notch_does_not_rest_on_the_walls_balance(solved):
    surfaces, load = [LAYER | {"balance": "wall", "roughness_rz": 5}], {"max": 1, "min": 0}
    study = Study(
        result=solved("kirsch_plate", 0.25), material=A95, load=load, surfaces=surfaces, checks=["recommended"]
    )
    close = run(replace(study, required_safety_factor=0.965 * run(study).safety_factor))
    assert (close.outcome, codes(close)[0]) == ("unproven", "layer-at-notch")


INNER, OUTER, YIELD, FRONT = 10.0, 20.0, 700.0, 14.0
SHEAR = YIELD / 3**0.5
OVERPRESSURE = SHEAR * (2 * np.log(FRONT / INNER) + 1 - (FRONT / OUTER) ** 2)


def hills_hoop_stress(radii):
    """Hill's tube in plane strain, perfectly plastic up to the front, after an elastic release."""
    plastic = SHEAR * (1 + (FRONT / OUTER) ** 2 + 2 * np.log(radii / FRONT))
    elastic = SHEAR * (FRONT / OUTER) ** 2 * (1 + (OUTER / radii) ** 2)
    release = OVERPRESSURE * (1 + (OUTER / radii) ** 2) / ((OUTER / INNER) ** 2 - 1)
    return np.where(radii < FRONT, plastic, elastic) - release


@pytest.fixture(scope="module")
def autofrettage(tmp_path_factory):
    """Axisymmetric about y. Step 1 is the overpressure, and step 2 its release."""
    job = Job(
        f"Rectangle(1) = {{{INNER}, 0, 0, {OUTER - INNER}, 1}}; Recombine Surface{{1}};\n"
        "Transfinite Curve{1, 3} = 31; Transfinite Curve{2, 4} = 2; Transfinite Surface{1};",
        [(on_plane(1, 0), "2"), (on_plane(1, 1), "2")],
        [(on_plane(0, INNER), specimens.pull(0, OVERPRESSURE))],
        section="CAX",
        material=f"*ELASTIC\n{YOUNGS_MODULUS},0.45\n*PLASTIC\n{YIELD},0\n{YIELD + 0.1},1",
        output="S\n*END STEP\n*STEP\n*STATIC\n*CLOAD,OP=NEW",
    )
    return solve(job, tmp_path_factory.mktemp("autofrettage"))


@pytest.fixture(scope="module")
def tube(tmp_path_factory):
    """A quarter of it in coarse tetrahedra, under 100 MPa."""
    job = Job(
        f"Cylinder(1) = {{0, 0, 0, 0, 6, 0, {OUTER}}}; Cylinder(2) = {{0, 0, 0, 0, 6, 0, {INNER}}};\n"
        "Box(3) = {0, 0, 0, 30, 6, 30}; BooleanDifference(4) = { Volume{1}; Delete; }{ Volume{2}; Delete; };\n"
        "BooleanIntersection(5) = { Volume{4}; Delete; }{ Volume{3}; Delete; }; Mesh.CharacteristicLengthMax = 3;",
        [(on_plane(0, 0), "1"), (on_plane(2, 0), "3"), (on_plane(1, 0), "2"), (on_plane(1, 6), "2")],
        [(lambda points: np.hypot(points[:, 0], points[:, 2]) < INNER + 1e-4, lambda points: 10 * points * [1, 0, 1])],
    )
    return solve(job, tmp_path_factory.mktemp("tube"))


def test_an_autofrettaged_tube_matches_hill_on_another_mesh(tube, autofrettage):
    scene = scene_of(tube, residual_result=autofrettage)
    row = np.linalg.norm(scene.model.points.positions - [7, 3, 7], axis=1).argmin()
    depths, hoop = np.linspace(0, 9.9, 23), np.cross(scene.model.points.normals[row], [0, 1, 0])
    found = tensors.resolve(scene.fields(np.array([row])).preload.below(depths)[0][0], hoop)
    miss = np.abs((found - hills_hoop_stress(INNER + depths)) / hills_hoop_stress(INNER)).max()
    print(f"The tube's hoop stress misses by at most {100 * miss:.1f} % of that at the bore")
    assert miss < 0.02


def test_the_field_does_not_grow_with_the_load_and_its_tension_is_found(tube, autofrettage):
    surface = {"residual_result": autofrettage, "roughness_rz": 1}
    study = Study(result=tube, material=A95, load=PULSATING, surfaces=[surface], checks=["recommended"])
    once, twice = (run(replace(study, load={"max": factor, "min": 0})) for factor in (1, 2))
    assert once.safety_factor == approx(2 * twice.safety_factor, rel=1e-3)
    assert once.safety_factor > 1.05 * run(replace(study, surfaces=[{"roughness_rz": 1}])).safety_factor
    assert "residual-field-under-load" not in codes(once)
    plotted = {series.label: series.y[0] for series in once.deciding.plots[0].series}
    assert plotted["Residual"] == approx(hills_hoop_stress(INNER), rel=0.03)
    assert scene_of(tube, **surface).groups[0].surface.reach > FRONT - INNER


def test_dang_van_takes_the_fields_hydrostatic_stress(tube, autofrettage):
    material, surface = A95 | {"fatigue_limit_torsion": 260}, {"residual_result": autofrettage}
    bare, treated = (
        run(Study(result=tube, material=material, load=PULSATING, surfaces=surfaces, checks=["dang-van"])).deciding
        for surfaces in ([], [surface])
    )
    weight, pressure = 3 * (260 / 411 - 0.5), treated.factors["hydrostatic_residual_stress"]
    assert treated.depth == 0
    assert hills_hoop_stress(INNER) * 2 / 3 < pressure < hills_hoop_stress(INNER) / 3
    assert treated.safety_factor == approx(bare.safety_factor * (1 - weight * pressure / 260), rel=0.01)


def test_a_field_that_is_no_state_of_this_part_is_not_trusted(tube, autofrettage, strip):
    loaded = run(Study(result=tube, material=A95, surfaces=[{"residual_result": autofrettage, "residual_step": 1}]))
    assert (loaded.outcome, codes(loaded)[0]) == ("unproven", "residual-field-under-load")
    with pytest.raises(InputError, match="does not reach"):
        scene_of(strip[0], residual_result=autofrettage)


def test_a_small_hole_is_no_thin_wall(solved):
    """The plate is 80 wide and endlessly thick; the middle of its section is a hole of radius 1."""
    assert walls_at(scene_of(solved("kirsch_plate", 0.25)).model, None)[:, :2].min() > 10


def test_the_stress_of_a_load_is_no_residual_field(solved):
    """A beam in bending has little traction beside its highest stress."""
    surface = {"residual_result": solved("cantilever", 12)}
    verdict = run(Study(result=solved("cantilever", 10), material=A95, surfaces=[surface], checks=["recommended"]))
    assert (verdict.outcome, codes(verdict)[0]) == ("unproven", "residual-field-under-load")


def test_a_field_alone_leaves_the_faces_as_they_were(tube, autofrettage):
    peened, field = {"almen": "6A", "roughness_rz": 50}, {"residual_result": autofrettage}
    scene = Scene(Study(result=tube, material=A95, surfaces=[peened, field]))
    assert [group.surface.treatment.almen for group in scene.groups] == ["6A"]
    assert scene.residual_field and not scene.covered


def test_heat_may_take_a_field_away(tube, autofrettage):
    study = Study(result=tube, material=A95, load=PULSATING | {"temperature": 300}, checks=["recommended"])
    bare, treated = (run(replace(study, surfaces=each)) for each in ([], [{"residual_result": autofrettage}]))
    low = next(found.leeway[0] for found in treated.findings if found.code == "heat-relieves-residual-stress")
    assert low * treated.safety_factor == approx(bare.safety_factor, rel=0.05)


@pytest.fixture(scope="module")
def pipe(tmp_path_factory):
    """44 × 2, and 120 long, under pressure."""
    geometry = "Rectangle(1) = {20, 0, 0, 2, 60}; Mesh.CharacteristicLengthMax = 2;"
    job = Job(geometry, [(on_plane(1, 0), "2")], [(on_plane(0, 20), specimens.pull(0, 10))], section="CAX")
    return solve(job, tmp_path_factory.mktemp("pipe"))


@pytest.mark.parametrize(("balance", "share"), [("wall", 1 / 2), ("solve", 2 * 22 / (22**2 - 20**2))])
def test_a_pipe_that_is_peened_outside_has_tension_inside(pipe, balance, share):
    """The layer pulls at the outside with −N/R: on a thin wall, and on Lamé's tube."""
    scene = scene_of(pipe, region={"box": [21.99, -1, -9, 23, 99, 9]}, balance=balance, **LAYER)
    assert steady_at(scene, [20, 10, 0])[0, 2] == approx(-FORCE * share, rel=0.03)


def test_shot_reaches_as_deep_into_a_hole_as_that_is_wide(pipe):
    model = scene_of(pipe).model
    radii, heights, _ = model.points.positions.T
    rows = np.flatnonzero((np.abs(heights - 20) > 2) & (heights < 59))
    hidden = is_hidden(model.solid.geometry, model.boundaries, model.points.take(rows))
    assert hidden.tolist() == ((radii < 21) & (heights < 20))[rows].tolist()


def test_a_deep_hole_passes_only_if_a_lance_peens_it(solved):
    study = Study(result=solved("kirsch_plate", 0.25), material=AS_ROUGH, checks=["recommended"], load=PULSATING)
    bare, process = run(study).safety_factor, {"almen": "6A", "roughness_rz": 12}
    hidden, reached = (
        run(replace(study, surfaces=[process | {"hidden_faces_peened": flag}], required_safety_factor=1.02 * bare))
        for flag in (False, True)
    )
    assert (hidden.outcome, codes(hidden)[0], reached.outcome) == ("unproven", "hidden-from-shot", "pass")
