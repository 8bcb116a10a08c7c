"""Diani's two corrections for the state of a surface: its roughness and its work hardening (3.2, 4.4)."""

from dataclasses import dataclass

from .outcome import Factor, Note
from .situation import Situation

ROUGHNESS = Factor(
    "roughness_ratio",
    "Roughness ratio",
    "",
    "",
    "K_R of the part over K_R of the material's specimens",
    "Diani 3.2, with FKM's K_R",
)
ROUGHNESS_APPLIED = Factor("roughness_ratio_applied", "Roughness ratio applied")
WIDTH = Factor("fwhm_ratio", "FWHM ratio", "", "", "FWHM treated over untreated", "Diani 2.15")
WIDTH_APPLIED = Factor("fwhm_ratio_applied", "FWHM ratio applied")


@dataclass(frozen=True)
class SurfaceRatios:
    roughness: float | None
    width: float | None
    notes: list[Note]

    @property
    def product(self) -> float:
        return (self.roughness or 1.0) * (self.width or 1.0)

    @property
    def factors(self) -> list[tuple[Factor, object]]:
        return [
            (ROUGHNESS, self.roughness or 1.0),
            (ROUGHNESS_APPLIED, self.roughness is not None),
            (WIDTH, self.width or 1.0),
            (WIDTH_APPLIED, self.width is not None),
        ]


def surface_ratios(situation: Situation) -> SurfaceRatios:
    material, treatment = situation.material, situation.surface.treatment
    specimens = material.get("specimen_roughness_rz")
    if specimens is None and not (material.has_tested_limit or material.has("fatigue_limit_pulsating")):
        specimens = 1.0  # an estimated limit is that of a polished specimen
    roughness = width = None
    notes: list[Note] = []
    if specimens is not None and treatment.roughness_rz is not None:
        part, specimen = (
            material.group.roughness_factor(rz, material["tensile_strength"])
            for rz in (treatment.roughness_rz, specimens)
        )
        roughness = part / specimen
    elif treatment.roughness_rz is None:
        notes.append(
            (specimens is not None, "No roughness is given, so the surface counts as equal to the specimens'.")
        )
    elif treatment.roughness_rz > 1:
        notes.append(
            (True, "Roughness is not counted, as 'specimen_roughness_rz' of the material's own specimens is not given.")
        )
    if treatment.fwhm is not None and material.has("fwhm"):
        width = treatment.fwhm / material["fwhm"]
        notes.append(
            (not 0.8 <= width <= 1.2, f"The FWHM ratio is {width:.2f}; Diani tested 1.04 to 1.08. Check both widths.")
        )
    if treatment.treatment_factor is not None and situation.surface.profile is None:
        notes.append((True, "This method reads residual stress and not K_V, so the surface counts as untreated."))
    notes.append((treatment.coating_factor != 1, "This method does not count the coating factor; only FKM does."))
    return SurfaceRatios(roughness, width, notes)
