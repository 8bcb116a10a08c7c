"""Williams's constants, the NSIF of a meshed notch, and the material lengths from a notched limit."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import scipy

from ..assessment.computing.models import models_for
from ..assessment.computing.pieces import owners
from ..assessment.computing.scene import Scene
from ..assessment.inputs.setup import Check, Setup
from ..assessment.outputs.checking import lowest_safety_factor, run_check
from ..declarations import Declared, declare
from ..errors import InputError
from ..fe import tensors
from ..fe.local_stress import Zone
from ..fe.model import Model
from ..fe.solution import sections
from ..fe.volumes import williams
from ..materials.material import Material
from ..plot_data import Plot
from .sheet import Kind, Sheet, number_input, required

_LENGTH_OF = {"tcd-line": "critical_distance", "tcd-point": "critical_distance", "sed": "control_radius"}


@dataclass(frozen=True)
class WilliamsInputs(Declared):
    opening_angle: float | None = number_input("Opening angle 2α", "0 is a crack.", "°", None, 0, 179)
    poissons_ratio: float | None = number_input("Poisson's ratio", "0.3 if left out.", "", None, 0, 0.499)
    plane_stress: bool = declare(False, "Plane stress", "Else plane strain.", is_common=True)
    nsif_range: float | None = number_input("NSIF range at the limit", "ΔK₁ in MPa·mm^(1 − λ), for the control radius.")
    plain_range: float | None = number_input("Plain fatigue range", "Δσ at the same life and stress ratio.", "MPa")


@dataclass(frozen=True)
class NsifInputs(Declared):
    at: tuple[float, ...] | None = declare(
        None, "At", "A point on the sharp edge; else the most stressed one.", kind="vector", is_common=True
    )
    control_radius: float | None = number_input("Radius", "Of the sector for the SED; else four elements.", "mm")


@dataclass(frozen=True)
class CalibrationInputs(Declared):
    method: str = declare(
        "tcd-line",
        "Method",
        "Whose length is wanted. The study's load must be the specimen's fatigue limit.",
        choices=tuple(_LENGTH_OF),
        is_common=True,
    )


def williams_sheet(inputs: WilliamsInputs, study: Setup) -> Sheet:
    angle, ratio = (
        required(inputs, "opening_angle")[0],
        0.3 if inputs.poissons_ratio is None else inputs.poissons_ratio,
    )
    sheet = Sheet()
    for mode in (1, 2, 3):
        sheet.add(f"eigenvalue_{mode}", f"λ{mode}", williams.eigenvalue(angle, mode))
        sheet.add(
            f"energy_coefficient_{mode}",
            f"e{mode}",
            williams.energy_coefficient(angle, ratio, mode, not inputs.plane_stress),
        )
    if inputs.nsif_range is not None or inputs.plain_range is not None:
        nsif, plain = required(inputs, "nsif_range", "plain_range")
        radius = williams.control_radius(nsif, plain, angle, ratio, not inputs.plane_stress)
        sheet.add("control_radius", "Control radius", radius, "mm").material["control_radius"] = radius
    return sheet


def _edge_point(study: Setup, at: Sequence[float] | None) -> tuple[Model, int]:
    """The nearest or else the most stressed, in the finest mesh that holds it."""
    models, found = models_for(study)[1], []
    pieces = [piece for piece, _ in models.pieces]
    for number, model in enumerate(each.cases[0] for each in (models, *(own for _, own in models.pieces))):
        positions = model.points.positions
        sharp = np.flatnonzero(model.points.is_sharp & (owners(pieces, positions) == number))
        nearness = np.abs(model.quick.peak[sharp]) if at is None else -np.linalg.norm(positions[sharp] - at, axis=1)
        found += [(nearness.max(), model, int(sharp[nearness.argmax()]))] if len(sharp) else []
    if not found:
        raise InputError("The model has no sharp re-entrant edge, so it has no NSIF.")
    return max(found, key=lambda each: each[0])[1:]


def nsif_sheet(inputs: NsifInputs, study: Setup) -> Sheet:
    model, row = _edge_point(study, inputs.at)
    stress = model.careful(np.array([row]))
    shape, angle = model.gauge.measure(stress.points), float(np.degrees(stress.points.notch_angle[0]))
    size = float(max(shape.element_size[0], shape.element_depth[0]))
    distances = np.geomspace(4 * size, 12 * size, 15)
    below, inside = stress.below(distances)
    opening = tensors.resolve(below[0], shape.across[0])[inside[0]]
    sheet = (
        Sheet()
        .add("position", "Position", model.solid.geometry.model_points[stress.points.nodes[0]], "mm")
        .add("opening_angle", "Opening angle", angle, "°")
    )
    unit = f"MPa·mm^{1 - williams.eigenvalue(angle):.3f}"
    sheet.add("eigenvalue", "λ₁", williams.eigenvalue(angle))
    if inside.all() and (opening * opening[0] > 0).all():
        slope = np.polyfit(np.log(distances), np.log(np.abs(opening)), 1)[0]
        sheet.add(
            "nsif_from_stress",
            "K₁ from the stress on the bisector",
            williams.nsif_from_bisector(distances, opening, angle),
            unit,
        )
        sheet.warn(
            abs(slope + 1 - williams.eigenvalue(angle)) > 0.04,
            "The stress on the bisector does not follow Williams's slope, so K₁ from it is unreliable. Refine the "
            "mesh at the tip.",
        )
        sheet.plots.append(
            Plot("Opening stress on the bisector", "Distance [mm]", "Stress [MPa]", log_x=True, log_y=True).add(
                "Mesh", distances, np.abs(opening), "points"
            )
        )
    else:
        sheet.warn(True, "The mesh is too coarse to read K₁ from the stress on the bisector.")
    solved = model.recovery.elasticity(model.solid.mesh.materials[stress.points.elements[0]])
    if solved is None:
        return sheet.warn(True, "K₁ from the SED needs displacements and a linear, uniform material.")
    is_thin = model.solid.geometry.section == sections.PLANE_STRESS
    ratio, radius = (solved.poissons_ratio / (1 - solved.poissons_ratio * is_thin), inputs.control_radius or 4 * size)
    energy = float(stress.read(Zone("sector", radius)).energy_density(1.0, ratio)[0])
    sheet.add(
        "nsif_from_sed",
        f"K₁ from the SED within {radius:.3g} mm",
        williams.nsif_from_energy(energy, radius, angle, 1.0, ratio, not is_thin),
        unit,
    )
    sheet.warn(size > 1.2 * radius, "The elements at the tip are larger than the radius. Refine the mesh.")
    return sheet.warn(
        angle < 102.6, "At this angle sliding is singular too. K₁ from the SED counts all of the energy as opening."
    )


def calibration_sheet(inputs: CalibrationInputs, study: Setup) -> Sheet:
    key, check = _LENGTH_OF[inputs.method], Check(inputs.method)
    if study.bodies:
        raise InputError("A calibration needs a specimen of one material. Leave the [[body]] tables out.")

    def scene_with(length: float) -> Scene:
        return Scene(replace(study, material=Material.from_mapping(study.material.changed() | {key: length})))

    def miss(logarithm: float) -> float:
        return lowest_safety_factor(scene_with(float(np.exp(logarithm))), check) - 1

    lengths = np.log(0.001 * 2.0 ** np.arange(14))
    if miss(lengths[0]) > 0:
        raise InputError(
            "Even the peak stress is borne under this load, so it gives no length. The load must be the notched "
            "specimen's fatigue limit."
        )
    above = next((index for index, length in enumerate(lengths) if miss(length) > 0), None)
    if above is None:
        raise InputError("No length up to 8 mm explains this limit. Check the load and the plain fatigue limit.")
    length = float(np.exp(scipy.optimize.brentq(miss, lengths[above - 1], lengths[above], xtol=1e-3)))
    result = run_check(scene_with(length), check)
    sheet = Sheet(warnings=result.warnings, material={key: length}).add(
        key, key.replace("_", " ").capitalize(), length, "mm"
    )
    return sheet.warn(result.estimated, f"It rests on estimates of {', '.join(result.estimated)}.")


KINDS = [
    Kind(
        "williams",
        "Williams's constants and the control radius",
        "Zanetello 2.2, 2.3; Lazzarin and Zambardi",
        WilliamsInputs,
        williams_sheet,
    ),
    Kind(
        "nsif",
        "NSIF of a sharp edge, for the solved load",
        "Gross and Mendelson; Zanetello 2.2",
        NsifInputs,
        nsif_sheet,
        needs_result=True,
    ),
    Kind(
        "calibrate",
        "Material length from a notched specimen",
        "the length at which the safety factor is 1",
        CalibrationInputs,
        calibration_sheet,
        needs_result=True,
    ),
]
