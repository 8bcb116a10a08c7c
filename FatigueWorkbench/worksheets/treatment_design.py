"""The lightest standard peening that gives the required safety factor, and its note for the drawing."""

import math
from dataclasses import dataclass, replace

import numpy as np

from ..assessment.computing.hidden_faces import weakest_hidden
from ..assessment.computing.residual import walls_at
from ..assessment.computing.scene import Scene
from ..assessment.doubts.weighing import PASS
from ..assessment.inputs.regions import Region
from ..assessment.inputs.setup import RECOMMENDED, Setup, Surface
from ..assessment.outputs.deciding import decide, shared_findings
from ..assessment.outputs.merging import value_of
from ..assessment.outputs.recommended import result_of
from ..assessment.outputs.verdict import NOT_RUN, CheckResult
from ..declarations import Declared, declare
from ..errors import InputError
from ..fe.trust import SHARP_EDGE
from ..findings import BLOCKING, warnings_of
from ..materials.properties import Properties
from ..methods.causes import ROUGHNESS_LEFT_OUT
from ..methods.outcome import STATIC_PROOF
from ..methods.registry import METHODS
from ..peening import strip
from ..peening.almen import MIL, Intensity
from ..peening.process import HARD_STEEL, LARGEST_SHOT, Prediction, Process, predict, target_of
from ..peening.shots import SHOTS
from ..plot_data import Plot
from ..solver.watching import report
from .sheet import Kind, Sheet, number_input
from .trials import Trials, places

_INTENSITIES = ("4-6N", "6-8N", "8-10N", "4-6A", "6-8A", "8-10A", "10-12A", "12-14A", "14-16A", "16-18A")
_SPEEDS = (30.0, 100.0)  # m/s: what any supplier can throw
_WALL = 8.0  # layer depths; AMS-S-13165 allows 8-12A from 2.3 mm
_MARGIN = 1.2  # times the required safety factor: what is nearer is peened too
_THIN_SHARE = 5  # per cent of the points, so that a knife edge is no wall
_GAIN = 1.02  # less is no gain


@dataclass(frozen=True)
class DesignInputs(Declared):
    safety_factor: float | None = number_input("Required safety factor", "Else the study's.", low=0.01, high=100)
    medium: str | None = declare(
        None,
        "Medium",
        "Else steel, or beads for a small fillet or a hard part.",
        choices=("steel", "ceramic", "glass"),
        is_common=True,
    )
    coverage: float = declare(100.0, "Coverage", "200 is twice the time.", unit="%", low=100, high=1000, is_common=True)
    smallest_fillet: float | None = number_input("Smallest fillet", "Else measured at the hot spots.", "mm")
    thinnest_wall: float | None = number_input("Thinnest wall", "Else measured where peening is needed.", "mm")


@dataclass(frozen=True)
class _Candidate:
    surface: Surface
    prediction: Prediction
    at_surface: float
    below_layer: float
    result: CheckResult

    @property
    def on_strip_a(self) -> float:
        stream = self.prediction.streams[0]
        return strip.arc_height(stream.shot, stream.speed, "A") / MIL

    @property
    def safety_factor(self) -> float:
        return value_of(self.result)

    @property
    def at_worst(self) -> float:
        """With every doubt about the surface, such as the prediction's and relaxation, but none about the mesh."""
        lows = (
            place.safety_factor * math.prod(found.leeway[0] for found in place.doubts() if found.action == "surface")
            for place in self.result.places
            if math.isfinite(place.safety_factor)
        )
        return min(lows, default=math.inf)


class _Search:
    def __init__(self, inputs: DesignInputs, study: Setup) -> None:
        self.checks = [
            check
            for check in study.effective_checks
            if check.decides and (check.method == RECOMMENDED or METHODS[check.method].kind != STATIC_PROOF)
        ]
        if not self.checks:
            raise InputError("Peening changes no static strength. Add a fatigue check that decides.")
        self.inputs, self.trials = inputs, Trials(study, self.checks[0])
        self.required = self.trials.scene.requirement().value
        self.unpeened = self.checked(self.trials.scene.with_surfaces(self.trials.finishes))
        self._needed_below = _MARGIN * max(self.required, value_of(self.unpeened))
        self.is_needy = self.unpeened.maps["safety_factor"][: len(self.trials.scene)] < self._needed_below
        groups = [self.trials.scene.groups[number] for number in np.unique(self.trials.scene.group_of[self.is_needy])]
        if not groups:
            raise InputError("Nothing in this part is stressed, so there is nothing to peen.")
        self.material = Properties(groups[0].material)
        # One surface is proposed for all those faces, so it takes after the weakest.
        self.hardness = min(group.surface.treatment.surface_hardness or 0 for group in groups) or None
        self.coating = min(group.surface.treatment.coating_factor for group in groups)
        self.is_hard = target_of(self.material, self.hardness).tensile_strength > HARD_STEEL
        model, strengths = self.trials.scene.model, np.zeros(len(self.is_needy))
        self.needs_lance = model is not None and weakest_hidden(model, strengths, self.is_needy) is not None
        self.fillet, self.wall = inputs.smallest_fillet or self._fillet(), inputs.thinnest_wall or self._wall()

    def checked(self, scene: Scene) -> CheckResult:
        """The worst of the deciding checks, with the outcome and the places of them all."""
        shared = shared_findings(scene)
        results = [result_of(scene, check, shared) for check in self.checks]
        if all(result.status == NOT_RUN for result in results):
            raise InputError(results[0].findings[0].text)
        decision, worst = (
            decide(scene, self.checks, results, shared),
            min(results, key=lambda each: (each.status == NOT_RUN, value_of(each))),
        )
        others = [place for result in results if result is not worst for place in result.places]
        return replace(worst, status=decision.outcome, findings=decision.findings, asides=[*worst.asides, *others])

    def _fillet(self) -> float:
        trusts = [spot.trust for spot in self.unpeened.hot_spots if spot.trust and value_of(spot) < self._needed_below]
        return min(
            (0 if each.singularity == SHARP_EDGE else each.notch_radius or math.inf for each in trusts),
            default=math.inf,
        )

    def _wall(self) -> float:
        model = self.trials.scene.model
        if model is None:
            return min((old.thickness for old in self.trials.treated if old.thickness), default=math.inf)
        return float(np.percentile(walls_at(model, None)[self.is_needy, :2].min(axis=1), _THIN_SHARE, method="lower"))

    def _shots(self, almen: str) -> list[str]:
        """Those that reach the intensity at a usual speed, and fit the fillet."""
        intensity = Intensity.parse(almen)
        usual = ("ceramic", "steel") if self.is_hard else ("steel", "ceramic", "glass")
        for medium in [self.inputs.medium] if self.inputs.medium else usual:
            names = [
                name
                for name, shot in SHOTS.items()
                if shot.medium == medium
                and shot.diameter <= LARGEST_SHOT * float(f"{self.fillet:.2g}")
                and _SPEEDS[0] <= (strip.speed_for(shot, intensity.middle, intensity.strip) or 0) <= _SPEEDS[1]
            ]
            if names:
                return names
        return []

    def scene_with(self, surface: Surface) -> Scene:
        return self.trials.scene.with_surfaces([*self.trials.finishes, surface])

    def best_at(self, almen: str) -> _Candidate | None:
        """The shots are ranked quickly, and the best gets the whole check."""
        ranked = []
        for shot in self._shots(almen):
            process = {"almen": almen, "shot": shot, "coverage": self.inputs.coverage}
            process |= {"hard_shot": self.is_hard and SHOTS[shot].medium == "steel"}
            prediction = predict(Process.from_mapping(process), self.material, self.hardness)
            if _WALL * prediction.layer.as_peened.last_depth <= self.wall:
                kept = {"surface_hardness": self.hardness, "coating_factor": self.coating}
                surface = Surface.from_mapping(process | kept | {"hidden_faces_peened": self.needs_lance})
                ranked.append(
                    (surface, prediction, *self.trials.safety_factors(self.scene_with(surface), thorough=False))
                )
        if not ranked:
            return None
        best = max(ranked, key=lambda entry: min(entry[2:]))
        return _Candidate(*best, self.checked(self.scene_with(best[0])))

    def on_faces(self, chosen: _Candidate, names: list[str]) -> _Candidate:
        """The same on those faces alone, where that does as well."""
        if not names or not set(names) <= set(self.trials.scene.result.faces):
            return chosen
        surface = replace(chosen.surface, region=Region(faces=tuple(names)))
        local = replace(chosen, surface=surface, result=self.checked(self.scene_with(surface)))
        holds = local.at_worst >= self.required and (local.result.status == PASS or chosen.result.status != PASS)
        return local if holds else chosen


def _end_of_gain(candidates: list[_Candidate], best: _Candidate) -> str:
    heavier = candidates[candidates.index(best) + 1 :]
    if not heavier:
        return "Fillet, wall or range allow no more"
    is_below = heavier[0].below_layer < heavier[0].at_surface
    return "A crack starts below the layer" if is_below else "Roughness and tension outweigh more depth"


def _add_curve(sheet: Sheet, search: _Search, candidates: list[_Candidate]) -> _Candidate:
    best = max(candidates, key=lambda each: each.safety_factor)
    sheet.add("best", "Best treatment", str(best.prediction)).add(
        "best_safety_factor", "Its safety factor", best.safety_factor
    )
    sheet.add("best_at_worst", "At worst", best.at_worst)
    sheet.add("gain_ends", "Why more does not help", _end_of_gain(candidates, best))
    rows = [
        [each.surface.almen, each.surface.shot, each.prediction.roughness_rz, each.safety_factor, each.at_worst]
        for each in candidates
    ]
    sheet.add_table("Standard treatments", ["Almen intensity", "Shot", "Rz [µm]", "Safety factor", "At worst"], rows)
    plot, x = (
        Plot("Safety factor against intensity", "Almen intensity, on strip A", "Safety factor"),
        [each.on_strip_a for each in candidates],
    )
    plot.add("Predicted", x, [each.safety_factor for each in candidates]).add(
        "At worst", x, [each.at_worst for each in candidates], "dashed"
    )
    plot.add("Unpeened", 0, value_of(search.unpeened), "points").add("Required", [0, x[-1]], search.required, "dashed")
    sheet.plots.append(plot.add(sheet["gain_ends"], best.on_strip_a, 0, "vertical"))
    return best


def _add_choice(sheet: Sheet, search: _Search, chosen: _Candidate) -> None:
    needy = places(search.trials.scene, search.is_needy)
    chosen = search.on_faces(chosen, [str(row[0]) for row in needy])
    surface, result = chosen.surface, chosen.result
    faces = ", ".join(surface.region.faces or ()) if surface.region else "all over"
    shot = f"{surface.shot}{', hard' * surface.hard_shot}"
    note = f"Shot peen {faces}: shot {shot}, intensity {surface.almen}, coverage {surface.coverage:g} % min."
    if surface.hidden_faces_peened:
        note = f"{note} Peen holes and hidden faces with a lance."
    sheet.add("note", "Note for the drawing", note)
    sheet.add("almen", "Almen intensity", surface.almen).add("shot", "Shot", surface.shot)
    sheet.add("coverage", "Coverage", surface.coverage, "%").add("safety_factor", "Safety factor", chosen.safety_factor)
    sheet.add("at_worst", "At worst", chosen.at_worst).add("outcome", "Outcome", result.status)
    if needy:
        sheet.add_table("Where peening is needed", ["Face", "Nodes", "Box [mm]"], needy)
    sheet.surface = surface.changed() | (
        {"region": {"faces": list(surface.region.faces or ())}} if surface.region else {}
    )
    sheet.warnings += warnings_of(found for found in result.findings[:2] if found.severity == BLOCKING)
    sheet.warn(True, "The layer is predicted. Have the supplier confirm it, and keep shot off fits and sealing faces.")


def design(inputs: DesignInputs, study: Setup) -> Sheet:
    if inputs.safety_factor:
        study = replace(study, required_safety_factor=inputs.safety_factor, consequences=None)
    search = _Search(inputs, study)
    unpeened, required, candidates = value_of(search.unpeened), search.required, list[_Candidate]()
    for number, almen in enumerate(_INTENSITIES):
        report(number / len(_INTENSITIES), "Trying the standard treatments")
        candidates += filter(None, [search.best_at(almen)])
    enough = [each for each in candidates if each.at_worst >= required]
    is_needed = search.unpeened.status != PASS
    sheet = (
        Sheet().add("unpeened", "Safety factor unpeened", unpeened).add("required", "Required safety factor", required)
    )
    sheet.add("needs_peening", "Needs peening", is_needed).add(
        "can_help", "A standard treatment is enough", bool(enough)
    )
    sheet.warn(search.trials.treated, "The treatments that the study has are left out, in the unpeened part too.")
    if is_needed and enough:
        _add_choice(sheet, search, next((each for each in enough if each.result.status == PASS), enough[0]))
    sheet.add("smallest_fillet", "Smallest fillet", search.fillet, "mm").add(
        "thinnest_wall", "Thinnest wall", search.wall, "mm"
    )
    if not candidates:
        return sheet.warn(
            True, "Peening cannot be counted on: no standard shot fits that fillet and wall. Make them larger."
        )
    best = _add_curve(sheet, search, candidates)
    doubts = [found.code for place in best.result.places for found in place.findings]
    sheet.warn(ROUGHNESS_LEFT_OUT.code in doubts, ROUGHNESS_LEFT_OUT().warning)
    if not is_needed or enough:
        return sheet
    if best.safety_factor < _GAIN * unpeened:
        return sheet.warn(
            True,
            "Peening cannot help: no treatment raises the safety factor. Change the shape, the load or the material.",
        )
    if best.safety_factor < required:
        return sheet.warn(True, "Peening alone is not enough. Change the shape, the load or the material.")
    return sheet.warn(
        True,
        "Peening may be enough, but not at the worst end of the prediction. Prove it by a measured profile or a test.",
    )


KINDS = [
    Kind(
        "peening-design",
        "Design the treatment",
        "the study's deciding checks, with predicted layers",
        DesignInputs,
        design,
        needs_result=True,
    )
]
