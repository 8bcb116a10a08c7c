"""The layer that a peening process leaves: predicted, calibrated on a measurement, or simulated."""

import tempfile
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import scipy

from ..assessment.inputs.setup import Setup
from ..declarations import declare
from ..errors import InputError
from ..materials.properties import Properties
from ..peening import causes
from ..peening.balance import Layer
from ..peening.estimates import peak_depth
from ..peening.process import Prediction, Process, predict
from ..peening.profile import PROFILE_COLUMNS, ResidualProfile, read_profile
from ..peening.simulation.dents import Dents
from ..peening.simulation.runs import profile_of, simulate
from ..peening.uncertainty import ROUGHNESS_SPREAD, scaled
from ..plot_data import Plot, Shading
from ..readers.tables import TableFile
from .sheet import Kind, Sheet, number_input, table_input

_UNCALIBRATED: dict[str, Any] = {"peening_stress_factor": 1.0, "peening_depth_factor": 1.0}
_FACTORS = (1 / 3, 3.0)  # a profile that needs more is of another process
_POOR_FIT = 0.2  # of the peak
_PAST_THE_PEAK = 0.6  # of it: a profile that ends above this does not tell the depth
_SETTLED = 0.1  # of the layer's force, and of the energy
_SHOWN = 3.5  # contact radii of the stress field
ONE, PATCH = "one", "patch"


@dataclass(frozen=True)
class LayerInputs(Process):
    tensile_strength: float | None = number_input("Tensile strength", "Else the material's.", "MPa")
    yield_strength: float | None = number_input("Yield strength", "Else the material's.", "MPa")
    surface_hardness: float | None = declare(
        None, "Surface hardness", "Of a hardened case, in place of the strengths.", unit="HV", low=10, high=1500
    )

    @property
    def as_surface(self) -> dict[str, Any]:
        return {key: value for key, value in self.changed().items() if key in (*Process.inputs(), "surface_hardness")}

    def predicted(self, study: Setup, **changes: Any) -> Prediction:
        strengths = {key: getattr(self, key) for key in ("tensile_strength", "yield_strength") if getattr(self, key)}
        return predict(self, Properties(replace(study.material, **strengths, **changes)), self.surface_hardness)


@dataclass(frozen=True)
class ProfileInputs(LayerInputs):
    table: TableFile | None = table_input("Optional: a profile measured after this process, to calibrate on.")


@dataclass(frozen=True)
class SimulationInputs(LayerInputs):
    impacts: str = declare(
        ONE, "Impacts", "One takes up to a minute, and a patch some minutes.", choices=(ONE, PATCH), is_common=True
    )
    fineness: float | None = declare(
        None, "Fineness", "Elements in a dent's radius: 6 for one impact, 3.3 for a patch.", low=2, high=12
    )
    keep_in: str | None = declare(None, "Keep files in", "A folder, for the decks and their results.", kind="text")


def _add_process(sheet: Sheet, prediction: Prediction) -> Sheet:
    stream = prediction.streams[0]
    sheet.add("almen", "Almen intensity", str(stream.intensity)).add("shot", "Shot", stream.shot_name)
    sheet.add("shot_speed", "Shot speed", stream.speed, "m/s")
    return sheet.warn(prediction.needs_hard_shot, causes.NEEDS_HARD_SHOT().warning)


def _extent(profile: ResidualProfile) -> list[float]:
    return [profile.stresses.min(), profile.last_depth]


def _add_profile(sheet: Sheet, profile: ResidualProfile, roughness: float) -> None:
    sheet.add("surface_stress", "Stress at the surface", profile.stress_0_mpa[0], "MPa")
    sheet.add("peak_stress", "Peak stress", profile.stresses.min(), "MPa")
    sheet.add("peak_depth", "Depth of the peak", peak_depth(profile), "mm")
    sheet.add("zero_depth", "Layer depth", profile.last_depth, "mm").add(
        "roughness_rz", "Roughness Rz", roughness, "µm"
    )


def _calibration(sheet: Sheet, predicted: ResidualProfile, measured: ResidualProfile) -> dict[str, float]:
    depths, stresses = np.array(measured.depth_mm), measured.stresses.mean(axis=1)
    if len(depths) < 3 or stresses.min() >= 0 or stresses[-1] < _PAST_THE_PEAK * stresses.min():
        raise InputError(
            "To calibrate on, a profile needs three depths, and must be measured until its compression fades."
        )

    def misses(factors: Any) -> Any:
        return scaled(predicted, *factors).at(depths)[:, 0] - np.minimum(stresses, 0)

    fit = min(
        (scipy.optimize.least_squares(misses, [1, start], bounds=_FACTORS) for start in (0.5, 1, 2)),
        key=lambda each: each.cost,
    )
    miss = float(np.sqrt(np.mean(fit.fun**2)))
    if fit.active_mask.any() or miss > -_POOR_FIT * stresses.min():
        raise InputError("The measured profile is too unlike the predicted one. Check its units, and the process.")
    factors = dict(zip(_UNCALIBRATED, np.round(fit.x, 3).tolist(), strict=True))
    sheet.add("peening_stress_factor", "Peening calibration: stress", factors["peening_stress_factor"])
    sheet.add("peening_depth_factor", "Peening calibration: depth", factors["peening_depth_factor"])
    sheet.add("miss", "Mean miss of the measured points", miss, "MPa")
    return factors


def predicted_layer(inputs: ProfileInputs, study: Setup) -> Sheet:
    sheet, measured = Sheet(), inputs.table and read_profile(inputs.table)
    if measured:
        sheet.material = _calibration(sheet, inputs.predicted(study, **_UNCALIBRATED).layer.as_peened, measured)
    prediction = inputs.predicted(study, **sheet.material)
    layer, roughness = prediction.layer, prediction.roughness_rz
    _add_profile(_add_process(sheet, prediction), layer.as_peened, roughness)
    sheet.add("lasting_share", "Share counted in a check", layer.lasting_share)
    rows = [
        [name, *_extent(profile), roughness * rougher]
        for name, profile, rougher in (
            ("Weakest", layer.ends[0], 1 / ROUGHNESS_SPREAD),
            ("Counted in a check", layer.counted, 1),
            ("Strongest", layer.ends[-1], ROUGHNESS_SPREAD),
        )
    ]
    sheet.add_table("Uncertainty", ["Layer", "Peak [MPa]", "Depth [mm]", "Rz [µm]"], rows)
    sheet.plots.append(replace(layer.plot(), title="Predicted residual stress"))
    if measured:
        sheet.plots[0].add("Measured", measured.depth_mm, measured.stresses.mean(axis=1), "points")
    sheet.surface = inputs.as_surface
    return sheet.warn(True, "This is predicted for a thick, flat piece, and not measured.")


def _pictures(dents: Dents) -> list[Plot]:
    """Of a patch, the section along one of its walls."""
    model, reach = dents.model, _SHOWN * dents.model.radius
    x, depths = dents.gauss_points(0), dents.depths
    on_wall = (model.points[model.points[:, 1] == 0][:, 2] == 0) & (dents.surface[:, 0] < reach)
    dent = Plot("The dented surface", "Distance [mm]", "Height [µm]").add(
        "", *(dents.surface[on_wall, :2] * [1, 1000]).T
    )
    stress = dents.in_plane[x < reach][:, depths < reach, 0]
    shading = Shading.of("Stress along the surface [MPa]", x[x < reach], -depths[depths < reach], stress.T)
    field = Plot("Residual stress below the dents", "Distance [mm]", "Height [mm]", shading=shading)
    energy, times = Plot("Energy balance", "Time [µs]", "Share of the shot's energy"), 1e6 * dents.times
    energy.add("In the shot", times, dents.kinetic).add("In the metal", times, dents.taken_up)
    return [dent, field, energy.add("Both", times, dents.kinetic + dents.taken_up, "dashed")]


def _new_folder(parent: str | None) -> Path | None:
    try:
        return None if parent is None else Path(tempfile.mkdtemp(prefix="impacts-", dir=parent))
    except OSError as error:
        raise InputError(f"Cannot write into the folder {parent}. Check 'keep_in'.") from error


def simulated_layer(inputs: SimulationInputs, study: Setup) -> Sheet:
    if inputs.second_almen or inputs.coverage not in (None, 100):
        raise InputError("The simulation covers the surface once. Leave 'coverage' and 'second_almen' out.")
    prediction, folder = inputs.predicted(study, **_UNCALIBRATED), _new_folder(inputs.keep_in)
    solves = simulate(prediction.impacts[0], inputs.impacts == PATCH, inputs.fineness, folder)
    finest, profiles, sheet = solves[-1], [profile_of(dents) for dents in solves], _add_process(Sheet(), prediction)
    _add_profile(sheet, profiles[-1], finest.roughness)
    sheet.add("lasting_share", "Share counted in a check", prediction.layer.with_simulated(profiles[-1]).lasting_share)
    forces = [Layer.of(profile).force for profile in profiles]
    sheet.add(
        "mesh_change", "Change of the layer's force on the finest mesh", 100 * abs(forces[-1] / forces[-2] - 1), "%"
    )
    sheet.add("energy_share", "Share of the energy left in the metal", finest.taken_up[-1])
    sheet.add("energy_balance", "Energy after the impact over that before", finest.energy_balance)
    if folder is not None:
        sheet.add("folder", "Keep files in", str(folder))
    header = ["Fineness", "Peak [MPa]", "Depth [mm]", "Force [N/mm]", "Rz [µm]", "Energy balance"]
    rows: list[list[Any]] = [
        [each.model.fineness, *_extent(profile), force, each.roughness, each.energy_balance]
        for each, profile, force in zip(solves, profiles, forces, strict=True)
    ]
    closed = prediction.layer.as_peened
    rows.append(["Closed form", *_extent(closed), Layer.of(closed).force, prediction.roughness_rz, None])
    sheet.add_table("Convergence with the mesh", header, rows)
    plot = Plot("Simulated residual stress", "Depth [mm]", "Residual stress [MPa]")
    for name, profile in (("Finest mesh", profiles[-1]), ("Coarser mesh", profiles[-2]), ("Closed form", closed)):
        plot.add(name, profile.depth_mm, profile.stress_0_mpa, "line" if profile is profiles[-1] else "dashed")
    sheet.plots += [plot, *_pictures(finest)]
    columns = {key: np.round(getattr(profiles[-1], key), 5).tolist() for key in ("depth_mm", "stress_0_mpa")}
    sheet.surface = inputs.as_surface | {
        "residual_stress": columns | {"source": f"simulated with CalculiX from {prediction}"},
        "simulated": True,
    }
    sheet.warn(
        sheet["mesh_change"] > 100 * _SETTLED or abs(finest.energy_balance - 1) > _SETTLED,
        "The simulation has not settled. Raise 'fineness'.",
    )
    sheet.warn(
        inputs.impacts == ONE, "One impact gives the layer's depth, but only a rough stress. A patch gives both."
    )
    sheet.warn(
        True, "The metal hardens evenly here, which overrates the compression. A check counts only a share of it."
    )
    return sheet.warn(True, "The shot is rigid and strikes square on. Strain rate, heat and friction are left out.")


KINDS = [
    Kind(
        "peening-profile",
        "Layer from the process",
        "Hertz, Li and Yao, with the Almen strip as a plate",
        ProfileInputs,
        predicted_layer,
        PROFILE_COLUMNS,
    ),
    Kind("impact", "Impact simulation", "implicit dynamics, by CalculiX", SimulationInputs, simulated_layer),
]
