"""Welds on shells, and in submodels."""

import os
from pathlib import Path

import FreeCAD
import numpy as np
import ObjectsFem
import Part
import pytest
from femmesh.gmshtools import GmshTools
from freecad_driver import screenshot, settle, wait_until
from freecad_support import panel, texts_of
from gallery.models import analysis_of
from gallery.parts import PARTS
from pytest import approx
from real_input import choose, click_button, click_model, click_tool, colour_at, look_from, on_screen, type_text

import FatigueWorkbench.document as fatigue
from FatigueWorkbench.document import hosts, objects
from FatigueWorkbench.document.fem_objects import analysis_mesh, solvers
from FatigueWorkbench.document.submodels.rounding import rounded


def test_the_joint_of_two_shells_is_picked_by_its_edge():
    """A plate 6 thick and 40 wide; 400 N on top of a rib 50 high bend both by 83 MPa."""
    document = FreeCAD.newDocument("Shells")
    lines = (((0, 0, 0), (100, 0, 0)), ((100, 0, 0), (160, 0, 0)), ((100, 0, 0), (100, 0, 50)))
    first, *others = (Part.makeLine(*ends).extrude(FreeCAD.Vector(0, 40, 0)) for ends in lines)
    part = document.addObject("Part::Feature", "Tee")
    part.Shape = first.generalFuse(others)[0]
    edges = {
        tuple(round(value) for value in edge.CenterOfMass): f"Edge{n}" for n, edge in enumerate(part.Shape.Edges, 1)
    }
    steel = {"Name": "S355", "YoungsModulus": "210000 MPa", "PoissonRatio": "0.01"}
    analysis = fatigue.new_analysis(part, [edges[0, 20, 0]], {edges[100, 20, 50]: (400, 0, 0)}, material=steel)
    hosts.set_quantity(analysis.addObject(ObjectsFem.makeElementGeometry2D(document))[0], "Thickness", 6, "mm")
    hosts.set_quantity(analysis_mesh(analysis), "CharacteristicLengthMax", 6, "mm")
    solvers(analysis)[0].BeamShellResultOutput3D = True
    GmshTools(analysis_mesh(analysis)).create_mesh()
    fatigue.solve_analysis(analysis, remesh=False)
    fatigue.add_material(analysis, library="S355")
    fatigue.add_check(analysis, "weld-hot-spot", [(part, edges[100, 20, 0])], detail="attachment")
    check = fatigue.check_analysis(analysis).deciding
    FreeCAD.closeDocument(document.Name)
    assert abs(check.factors["hot_spot_stress"]) == approx(85, rel=0.06), check.warnings
    assert check.factors["plate_thickness"] == approx(6, rel=0.02)


@pytest.mark.long_solve
@pytest.mark.parametrize(("method", "in_plane_strain"), [("weld-hot-spot", 99), ("weld-sed", 102), ("weld-notch", 109)])
def test_the_tee_converges_to_its_section_in_plane_strain(method, in_plane_strain):
    """For the notch stress, that section has the radius in its own geometry. A plate 40 wide is a little softer."""
    analysis = analysis_of(PARTS["tee"](), "tee")
    fatigue.solve_analysis(analysis)
    part = analysis.Document.Part
    centres = {f"Edge{number}": edge.CenterOfMass for number, edge in enumerate(part.Shape.Edges, 1)}
    toes = [(part, name) for name, at in centres.items() if (round(abs(at.x - 100)), round(at.z)) == (14, 12)]
    fatigue.add_settings(analysis, required_life=2e6)
    fatigue.add_check(analysis, method, toes, detail="attachment")
    found = fatigue.converge_hot_spots(analysis)
    again = fatigue.check_analysis(analysis)
    FreeCAD.closeDocument(analysis.Document.Name)
    assert found.converged and 100 * found.verdict.safety_factor == approx(in_plane_strain, rel=0.04)
    assert again.safety_factor == approx(found.verdict.safety_factor, rel=1e-3)
    assert "notch-estimated" not in [finding.code for finding in again.findings]


def named(part, kind, holds):
    each = enumerate(getattr(part.Shape, f"{kind}s"), 1)
    return [f"{kind}{number}" for number, shape in each if holds(shape.BoundBox)]


def part_of(shape):
    part = FreeCAD.newDocument("Weldment").addObject("Part::Feature", "Weldment")
    part.Shape = shape.Solids[0]
    return part


def revolved(outline):
    corners = [FreeCAD.Vector(x, y, 0) for x, y in (*outline, outline[0])]
    return Part.Face(Part.makePolygon(corners)).revolve(FreeCAD.Vector(), FreeCAD.Vector(0, 1, 0))


def tube_on_a_flange(gap=((24, 16.1), (30, 16.1), (30, 16), (24, 16))):
    """A tube 60/48 on one fillet weld outside. The gap ends at the radius 30."""
    return revolved([(24, 0), (70, 0), (70, 16), (36, 16), (30, 22), (30, 90), (24, 90), *gap])


def roots_of(part):
    return named(part, "Edge", lambda box: box.YMin > 15.9 and box.YMax < 16.2 and 29 < box.XMax < 31 and box.XMin < 0)


@pytest.mark.parametrize("gap", [((24, 16.1), (30, 16.1), (30, 16), (24, 16)), ((24, 16.2), (30, 16), (24, 16))])
def test_a_keyhole_lies_in_the_gap_and_keeps_the_throat(gap):
    part = part_of(tube_on_a_flange(gap))
    nodes = [tuple(point) for name in roots_of(part) for point in part.getSubObject(name).discretize(5)[1:]]
    drilled = rounded(part.Shape, np.array(nodes), np.array([30.0, 16, 0]), 10)
    assert part.Shape.Volume - drilled.Volume == approx(2 * np.pi * 29 * (np.pi - 0.2), rel=0.07)
    is_metal = [drilled.isInside(FreeCAD.Vector(0, 16.05, -z), 1e-6, True) for z in (28.2, 29.9, 30.05, 31)]
    FreeCAD.closeDocument(part.Document.Name)
    assert is_metal == [False, False, True, True]


def test_both_roots_of_a_tube_that_is_welded_inside_and_out_get_their_holes():
    body = revolved([(10, 0), (70, 0), (70, 16), (36, 16), (30, 22), (30, 90), (24, 90), (24, 22), (18, 16), (10, 16)])
    shape = Part.Solid(body).cut(revolved([(24, 16), (30, 16), (30, 16.1), (24, 16.1)]))
    nodes = np.array([(r * np.cos(a), 16, r * np.sin(a)) for r in (24, 30) for a in (1, 2, 3, 4)])
    assert shape.Volume - rounded(shape, nodes, nodes[0], 100).Volume == approx(
        2 * np.pi * 54 * (np.pi - 0.2), rel=0.02
    )


def test_a_weld_all_round_a_lug_is_rounded_and_drilled_through_its_corners():
    """By Pappus's rule: a fillet of 135° along the upper toe, and a hole 1 mm inside the gap's rim."""

    def rim(x, y, z):
        return [(-x, -y, z), (x, -y, z), (x, y, z), (-x, y, z), (-x, -y, z)]

    def changed(corners):
        nodes = np.vstack(np.linspace(corners[:-1], corners[1:], 4))
        return rounded(shape, nodes, nodes[0], 100).Volume - shape.Volume

    lug, gap = (Part.makeBox(30, 10, height, FreeCAD.Vector(-15, -5, 0)) for height in (50, 0.1))
    weld = Part.makeLoft([Part.makePolygon(rim(20, 10, 0)), Part.makePolygon(rim(15, 5, 5))], True, True)
    shape = Part.makeBox(70, 50, 12, FreeCAD.Vector(-35, -25, -12)).fuse([weld, lug]).removeSplitter().cut(gap)
    assert changed(rim(15, 5, 5)) == approx(80 * (np.tan(np.pi / 8) - np.pi / 8), rel=0.02)
    assert changed(rim(15, 5, 0)) == approx(-72 * (np.pi - 0.2), rel=0.02)


@pytest.mark.long_solve
@pytest.mark.parametrize("budget", [150_000, 55_000], ids=["whole", "cut"])
def test_a_root_gets_its_keyhole_in_a_submodel(budget):
    """An axisymmetric solve with the hole in its own geometry has 300 MPa there, under 50 MPa in the tube."""
    part = part_of(tube_on_a_flange())
    pull = {named(part, "Face", lambda box: box.YMin > 89)[0]: (0, 50 * np.pi * (30**2 - 24**2), 0)}
    analysis = fatigue.new_analysis(part, named(part, "Face", lambda box: box.YMax < 1), pull)
    fatigue.add_load(analysis, max=1, min=0)
    spot = converged_notch(analysis, roots_of(part), "root", (30, 16, 0), budget)[1]
    softer = [finding for finding in spot.findings if finding.code == "submodel-softer"]
    if budget == 150_000:
        assert spot.safety_factor == approx(225 / 300, rel=0.03) and not softer
    else:
        assert spot.safety_factor * softer[0].leeway[0] < 225 / 300 < spot.safety_factor


@pytest.mark.long_solve
def test_the_toe_and_the_root_of_one_weld_converge_together():
    part = part_of(tube_on_a_flange())
    pull = {named(part, "Face", lambda box: box.YMin > 89)[0]: (0, 50 * np.pi * (30**2 - 24**2), 0)}
    analysis = fatigue.new_analysis(part, named(part, "Face", lambda box: box.YMax < 1), pull)
    fatigue.add_load(analysis, max=1, min=0)
    toe = named(part, "Edge", lambda box: box.YLength < 0.01 and abs(box.YMin - 22) < 0.01)
    fatigue.add_check(analysis, "weld-notch", [(part, toe[0])])
    spot = converged_notch(analysis, roots_of(part), "root", None)[1]
    assert spot.safety_factor == approx(225 / 300, rel=0.03) and spot.trust.singularity is None


def converged_notch(analysis, edges, detail, near, budget=150_000):
    """The estimate, and the worst spot in a submodel."""
    fatigue.solve_analysis(analysis)
    fatigue.add_material(analysis, library="S355")
    fatigue.add_settings(analysis, required_life=2e6)
    fatigue.add_check(analysis, "weld-notch", [(analysis.Document.Weldment, name) for name in edges], detail=detail)
    estimated, found = fatigue.check_analysis(analysis), fatigue.converge_hot_spots(analysis, budget, near=near)
    FreeCAD.closeDocument(analysis.Document.Name)
    spots = [spot for spot in found.verdict.deciding.hot_spots if "submodel_nodes" in spot.factors]
    print(detail, estimated.safety_factor, found.rounds, [(spot.safety_factor, spot.factors) for spot in spots])
    return estimated, spots[0]


@pytest.mark.long_solve
def test_a_twisted_tubes_toe_is_judged_by_the_class_in_shear():
    part = part_of(revolved([(24, 0), (60, 0), (60, 12), (36, 12), (30, 18), (30, 70), (24, 70)]))
    analysis = fatigue.new_analysis(part, named(part, "Face", lambda box: box.YMax < 1), {})
    torque = 100 * 3.14159 * (30**4 - 24**4) / 60  # for 100 MPa
    fatigue.add_moment(
        analysis, [(part, named(part, "Face", lambda box: box.YMin > 69)[0])], torque / 1000, varies="pulsating"
    )
    toe = named(part, "Edge", lambda box: abs(box.YMin - 18) < 0.1 and box.YLength < 0.1)
    estimated, spot = converged_notch(analysis, toe, "full-penetration", (30, 18, 0))
    # An axisymmetric solve of the torsion alone gives 1.66 times the nominal stress at the radius.
    assert spot.safety_factor == approx(160 / 166, rel=0.04)
    assert "notch-estimated" not in [finding.code for finding in spot.findings]
    assert estimated.safety_factor == approx(spot.safety_factor, rel=0.3)


def test_a_weld_is_picked_and_proved_by_mouse():
    def picture(name):
        return (folder := os.environ.get("FATIGUE_PICTURES")) and screenshot(Path(folder) / f"weld-{name}.png")

    analysis = analysis_of(PARTS["tee"](), "tee")
    for obj in filter(objects.kind_of, analysis.Group):
        analysis.Document.removeObject(obj.Name)
    fatigue.solve_analysis(analysis)
    click_tool("Fatigue_Material")
    type_text("S355J2", panel().search)
    picture("1-material")
    click_button("OK")
    click_tool("Fatigue_Settings")
    choose(panel().inputs.fields["consequences"], "Severe")
    type_text("2e6", panel().inputs.fields["required_life"])
    picture("2-settings")
    click_button("OK")
    click_tool("Fatigue_Check")
    choose(panel().method, "Weld, SED")
    choose(panel().inputs.fields["detail"], "Attachment")
    for side, place in ((-0.5, (90, 20, 16)), (0.25, (114, 20, 12))):  # one weld's face, and the other's toe
        look_from((side, -1, 1.2))
        click_model(place)
    face, toe = (part.getSubObject(name) for part, name in panel().picker.references)
    # FreeCAD may give a click into a corner to a face beside it, which has the toe too.
    assert round(face.CenterOfMass.x) == 90 and toe.distToShape(Part.Vertex(114, 20, 12))[0] < 1e-6
    red, green, blue = colour_at(on_screen((114, 30, 12)))
    picture("3-check")
    assert toe.ShapeType == "Face" or min(green, blue) > 3 * red
    click_button("OK")
    fatigue.add_load(analysis, max=1, min=0)
    click_tool("Fatigue_Run")
    wait_until(lambda: hasattr(panel(), "headline") and "1.4 is required" in panel().headline.text())
    settle(0.3)
    picture("4-verdict")
    verdict = fatigue.stored_verdict(analysis)
    assert verdict.deciding.method == "weld-sed" and verdict["fkm-static"].factors["weld_factor"] == 0.8
    assert "may-be-weld" not in [finding.code for finding in verdict.findings]
    assert "97.7 % survival" in " ".join(texts_of(panel().form))
