"""The safety factors between which nine tests in ten would fall, from Recommended's errors on published tests."""

from dataclasses import replace

from ...findings import CAUTION, Cause, warnings_of
from ...life.curves import has_curve
from ...materials.properties import STRONGEST_STEEL, Properties
from ...methods.causes import SECTION_LIMITS
from ...shipped import shipped_data
from ..computing.scene import Scene
from ..doubts.weighing import PASS, Place, each_once
from .verdict import CheckResult

STRENGTH, LIMIT, LIMITS, CURVE = "strength", "limit", "limits", "curve"  # what is known of the material
LONG, SHORT = "long", "short"
LOW_BAND = Cause(
    "low-band",
    CAUTION,
    "Tests have missed this method by more than the margin: one in twenty would give a safety factor below {low:.2f}.",
    "Require a higher safety factor, or test the part.",
    "settings",
)
_SHORTEST, _SHORT_UP_TO, _LONGEST_WITHOUT_LIMIT = 5e4, 3e5, 2e6  # cycles; the tests are at 10⁵ and 10⁶
_WARMEST = 100  # °C
_WROUGHT = ("steel", "fine-grain-steel", "case-hardening-steel", "forged-steel", "stainless-steel", "wrought-aluminium")
_NARROWED_BY = {
    STRENGTH: "A fatigue limit of plain specimens would narrow it most.",
    LIMIT: "A fatigue limit of notched specimens would narrow it most.",
}


def life_class(cycles: float | None) -> str:
    return SHORT if cycles is not None and cycles < _SHORT_UP_TO else LONG


def knowledge(material: Properties, life: str) -> str:
    if not material.has_tested_limit and not material.has("fatigue_limit_pulsating"):
        return STRENGTH
    if life == SHORT:
        return CURVE if has_curve(material) else LIMIT
    return LIMITS if material.has_tested_limit and material.has("fatigue_limit_pulsating") else LIMIT


def _lacking(scene: Scene, result: CheckResult, material: Properties, cycles: float | None) -> str:
    """What no test that we have stands for."""
    is_aluminium, loading = "aluminium" in material["group"], scene.loading
    reasons = {
        "a section that yields first": any(found.code == SECTION_LIMITS.code for found in result.place.findings),
        "a weld": material.get("as_welded") or str(result.factors.get("chosen_method")).startswith("weld"),
        "a sharp edge": result.trust is not None and result.trust.singularity,
        "this kind of material": not material.has_fkm_constants or material["group"] not in _WROUGHT,
        "a steel above 1,400 MPa": (material.get("tensile_strength") or 0) > STRONGEST_STEEL,
        "treated aluminium": is_aluminium and result.unpeened_safety_factor is not None,
        "a load of varying amplitude": not loading.is_one_cycle,
        "this temperature": loading.temperature > (_WARMEST / 2 if is_aluminium else _WARMEST),
        "a life below 50,000 cycles": cycles is not None and cycles < _SHORTEST,
        "this metal beyond 2,000,000 cycles": (cycles or 0) > _LONGEST_WITHOUT_LIMIT
        and material.has_fkm_constants
        and not material.group.has_endurance_limit,
    }
    return next((reason for reason, holds in reasons.items() if holds), "")


def _mesh_span(result: CheckResult) -> tuple[float, float]:
    """A lesser spot on a poor mesh may be the worst."""
    spots = [(spot.safety_factor, spot.trust and spot.trust.error_estimate or 0) for spot in result.hot_spots]
    lows, highs = zip(*((value * (1 - error), value * (1 + error)) for value, error in spots if value), strict=True)
    return min(lows), min(highs)


def with_band(scene: Scene, result: CheckResult) -> CheckResult:
    """Of a weighed result of Recommended."""
    if not result.safety_factor:
        return result
    named = [group for group in scene.groups if group.name == result.surface] or scene.groups
    material = Properties(named[0].material)
    cycles = scene.study.required_life or result.factors.get("life_assessed")
    if reason := _lacking(scene, result, material, cycles):
        return replace(result, band_note=f"No band is given. We have no tests for: {reason}.")
    life = life_class(cycles)
    known = knowledge(material, life)
    multiples = shipped_data("bands")[life][known][material.group.family]
    median, span = 1 / result.factors.get("survival_factor", 1), _mesh_span(result)
    low, high = (median * end * multiple for end, multiple in zip(span, multiples, strict=True))
    is_coarse = span[0] < multiples[0] * result.safety_factor
    note = (
        "Converging the hot spots would narrow it most." if is_coarse else _NARROWED_BY.get(known, _NARROWED_BY[LIMIT])
    )
    result = replace(result, band=[low, high], band_note=note)
    if low >= 1 or result.status != PASS:
        return result
    found = LOW_BAND(low=low)
    findings = each_once([*result.findings, found])
    asides = [*result.asides, Place(float("inf"), (found,))]
    return replace(result, findings=findings, warnings=warnings_of(findings), asides=asides)
