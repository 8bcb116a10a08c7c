"""Which method Recommended uses: at smooth places and blunt notches, at sharp edges, and below a treated layer."""

import numpy as np

from ...errors import NotApplicable
from ...life.curves import has_curve
from ...materials.properties import Properties
from ...methods.critical_distance import zone_for
from ...methods.endurance import follows_fkms_curve
from ...methods.subsurface import options_below
from ...methods.surface_ratios import specimen_roughness
from ..inputs.setup import Check
from .scene import Group, Scene

MEAN_STRESS = "fkm-limits"
_STRESSED = 0.3  # of the highest stress: a notch with less will not decide
_NODAL_FLATTENING = 1.5  # by about this much the quick pass underrates a gradient


def _materials(scene: Scene) -> list[Properties]:
    return [Properties(group.material) for group in scene.groups]


def _curve(scene: Scene) -> str:
    materials, loading = _materials(scene), scene.loading
    if all(map(has_curve, materials)):
        return "material"
    can_count = not loading.is_one_cycle and all(material.has_fkm_constants for material in materials)
    return "fkm" if loading.required_life is not None or can_count else "material"


def _over_the_line(scene: Scene, is_blunt: bool) -> Check:
    options = {"curve": _curve(scene), "fkm_factors": True, "least_support": is_blunt}
    if scene.loading.spectrum is None:
        return Check("findley", at="line", **options)
    return Check("tcd-line", criterion="ductile", mean_stress=MEAN_STRESS, **options)


def _has_radius(scene: Scene) -> bool:
    return scene.model is not None and all(material.has("control_radius") for material in _materials(scene))


def _can_read_line(scene: Scene) -> bool:
    """A stress path that is too short for an L that the user gave is their error, and the method says so."""
    for material in _materials(scene):
        if material.get("critical_distance") is None:
            return False
        if scene.model is None and not _is_distance_known(material):
            try:
                scene.fields().cases[0].read(zone_for("line", material["critical_distance"]))
            except NotApplicable:
                return False
    return True


def _is_distance_known(material: Properties) -> bool:
    return material.has("critical_distance") or material.has("threshold_sif_range")


def _line_adds_nothing(scene: Scene, number: int, group: Group) -> bool:
    """Whether the joined line method would give FKM's number in this group, for which FKM's own table is plainer."""
    material, treatment = Properties(group.material), group.surface.treatment
    if not material.has_fkm_constants or group.surface.profile is not None or treatment.fwhm is not None:
        return False
    if treatment.roughness_rz is not None and specimen_roughness(material, as_fkm=True) != 1:
        return False
    if follows_fkms_curve(material) and scene.loading.required_life is None:
        return False
    peak = np.where(scene.group_of == number, scene.peak_stress, 0)
    is_stressed = peak > _STRESSED * peak.max()
    if scene.model is not None:
        is_stressed &= ~scene.model.points.is_sharp
    gradient = _NODAL_FLATTENING * scene.fields().cases[0].gradient[is_stressed].max(initial=0)
    by_fkm = material.group.support_factor(gradient, material["tensile_strength"])
    return bool(by_fkm * (1 - gradient * material["critical_distance"]) >= 1)


def choose(scene: Scene) -> tuple[Check, str]:
    """The check for smooth places and blunt notches, and why."""
    materials, curve, has_line = _materials(scene), _curve(scene), _can_read_line(scene)
    if scene.loading.spectrum is None:
        check = _over_the_line(scene, is_blunt=True) if has_line else Check("findley", curve=curve)
        return check, "the load cases turn the principal directions"
    if _has_radius(scene) and all(material.get("as_welded") for material in materials):
        return Check("sed", curve=curve), "the part is welded, and its strength is given as an energy"
    by_fkm = Check(
        "fkm-local",
        sensitivity="limits",
        thin_roots=True,
        curve="material" if all(map(has_curve, materials)) else "fkm",
    )
    if not has_line:
        return by_fkm, "the stress is not known over a critical distance, and FKM needs the least data"
    is_known = all(map(_is_distance_known, materials))
    has_factor = any(group.surface.treatment.treatment_factor is not None for group in scene.groups)
    if (has_factor or not is_known) and all(_line_adds_nothing(scene, *entry) for entry in enumerate(scene.groups)):
        return by_fkm, "the notches are blunt, so averaging over the critical distance would add nothing to FKM"
    return _over_the_line(scene, is_blunt=True), "with at least FKM's support it holds at any notch, and in a layer"


def choose_for_edges(scene: Scene) -> tuple[Check, str]:
    """The check for sharp re-entrant edges, where the stress at the surface means nothing, and why."""
    materials = _materials(scene)
    is_welded = all(material.get("as_welded") for material in materials)
    is_treated = any(group.surface.is_treated for group in scene.groups) or any(each.balance for each in scene.states)
    needs_line = scene.loading.spectrum is None or (is_treated and not is_welded and _can_read_line(scene))
    if _has_radius(scene) and not needs_line:
        return Check("sed", curve=_curve(scene)), "the notch is sharp, and the control radius is known"
    return _over_the_line(
        scene, is_blunt=False
    ), "the edge is sharp, so the stress is averaged over the critical distance"


def below_the_surface(scene: Scene, chosen: Check, zone_size: float) -> Check | None:
    """The check of every depth of a residual stress profile beyond the zone of `chosen`, with the same factors."""
    if all(group.surface.profile is None for group in scene.groups):
        return None
    options = options_below(chosen.options, zone_size).changed()
    return Check("subsurface", **options | {"mean_stress": MEAN_STRESS, "curve": _curve(scene), "fkm_factors": True})
