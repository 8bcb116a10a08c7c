"""What is left out at supports, concentrated loads and contacts, and whether it could decide."""

import math
from typing import Any

import numpy as np

from ...arrays import Array, best_by, norm
from ...fe import tensors, trust
from ...fe.model import Model
from ...fe.surface.boundaries import ROLES
from ...findings import Finding, where
from ...methods.outcome import Method
from ..computing.evaluation import evaluate
from ..computing.scene import Scene
from . import causes
from .other_half import unjudged_in_other_half
from .weighing import Place

_HIDDEN_NOTCH = 0.5  # of its safety factor, as for the coarsest mesh
_FRETTING = 1 / 3  # of the fatigue limit: what fretting, or the notch at a joint's edge, may leave
_BAND, _ON_RIDGE, _WORTH_A_WORD = 0.5, 0.3, 0.005  # widths; and shares of the spot's stress
_AT_BORDER, _AROUND = 2.0, 3.0  # widths of a zone: within which a spot borders it, and the stress's slope is read


def left_out(model: Model) -> list[dict[str, Any]]:
    """Each support and symmetry plane."""
    geometry, roles = model.solid.geometry, model.boundaries.roles
    skin = geometry.skin
    keys, stress = skin.patches * len(ROLES) + roles, tensors.von_mises(skin.at_centres(model.solid.stress))
    entries = []
    for key in np.unique(keys[~model.boundaries.is_open & ~geometry.is_cover]):
        faces = keys == key
        centre = np.average(skin.centres[faces], axis=0, weights=skin.areas[faces] + 1e-300)
        entries.append(
            {
                "kind": ROLES[key % len(ROLES)],
                "element_faces": int(faces.sum()),
                "centre": geometry.in_section(centre).tolist(),
                "max_von_mises": float(stress[faces].max()),
            }
        )
    return sorted(entries, key=lambda entry: (entry["kind"], np.round(entry["centre"], 6).tolist()))


def set_apart(model: Model) -> list[dict[str, Any]]:
    """The singular places of each kind: their highest stress for the solved load, and how far they reach."""
    zones, boundaries, entries = model.zones, model.boundaries, []
    von_mises, is_near = tensors.von_mises(model.solid.stress), np.isfinite(zones.distances)
    for kind, is_pointwise in ((trust.SUPPORT_EDGE, False), (trust.POINT_LOAD, True)):
        own = is_near & (boundaries.pointwise_nodes[zones.sources] == is_pointwise)
        if own.any():
            nodes = np.union1d(zones.sources[own], model.points.nodes[own & zones.is_apart])
            node = nodes[von_mises[nodes].argmax()]
            entries.append(
                {
                    "kind": kind,
                    "position": model.solid.geometry.model_points[node].tolist(),
                    "max_von_mises": float(von_mises[node]),
                    "distance": [float(zones.widths[own].min()), float(zones.widths[own].max())],
                }
            )
    return entries


def apart_findings(model: Model) -> list[Finding]:
    entries = set_apart(model)
    if not entries:
        return []
    highest = max(entries, key=lambda entry: entry["max_von_mises"])
    widths = [width for entry in entries for width in entry["distance"]]
    distance = " to ".join(dict.fromkeys(f"{float(f'{width:.2g}'):g}" for width in (min(widths), max(widths))))
    what = " or ".join(
        "a support" if entry["kind"] == trust.SUPPORT_EDGE else "a concentrated load" for entry in entries
    )
    return [causes.SET_APART(distance=distance, what=what, stress=highest["max_von_mises"]).at(highest["position"])]


def rise_towards_support(scene: Scene, row: int, is_notch: bool) -> list[Finding]:
    """At the border of a zone, the ridge of the stress beyond it is carried on in a straight line to the support."""
    model = scene.model
    assert model is not None
    zones, stress = model.zones, scene.peak_stress
    distance, width = zones.distances[row], zones.widths[row]
    if not width <= distance < _AT_BORDER * width or not stress[row]:
        return []
    neighbours = model.links[(model.links[:, 0] == row) | (model.links[:, 1] == row)].ravel()
    if (
        model.points.is_sharp[row]
        or is_notch
        and not (zones.distances[neighbours] < distance)[stress[neighbours] > stress[row]].any()
    ):
        return []  # a peak of its own
    is_beyond = np.isfinite(zones.distances) & (zones.distances >= width)
    rows = np.flatnonzero(is_beyond & (norm(model.points.positions - model.points.positions[row]) < _AROUND * width))
    ridge = rows[best_by((zones.distances[rows] / width / _BAND).astype(int), stress[rows])]
    ridge = ridge[stress[ridge] > _ON_RIDGE * stress[row]]
    if len(ridge) < 2 or np.ptp(zones.distances[ridge]) < _BAND * width:
        return []
    rise = np.polyfit(zones.distances[ridge], stress[ridge], 1)[1] / stress[row] - 1
    return (
        [causes.RISES_TOWARDS_SUPPORT(distance=distance, rise=rise).within(1 / (1 + rise))]
        if rise > _WORTH_A_WORD
        else []
    )


def _lowest(scene: Scene, safety_factors: Array) -> tuple[float, list[float]]:
    assert scene.model is not None
    row = int(np.nan_to_num(safety_factors, nan=np.inf, posinf=1e300).argmin())
    return float(safety_factors[row]), scene.model.position_of(row)


def unjudged_at_supports(scene: Scene, method: Method, options: Any, region: Array) -> list[Place]:
    """By the check's own method. These places can leave a pass unproven, and never fail a part."""
    model, places = scene.model, unjudged_in_other_half(scene, method, options, region)
    assert model is not None
    hidden = model.zones.hides_notch & region
    if hidden.any():
        value, position = _lowest(scene, evaluate(scene, method, options, hidden).safety_factor)
        found = causes.NOTCH_AT_SUPPORT(where=where(position), safety_factor=value)
        places.append(Place(value, (), (found.at(position).within(_HIDDEN_NOTCH, math.inf),)))
    held = scene.on_supports if (region | scene.is_ignored).all() else None
    if held is not None:
        value, position = _lowest(held, evaluate(held, method, options, ~held.is_ignored).safety_factor)
        found = causes.STRESSED_SUPPORT(where=where(position), safety_factor=value)
        places.append(Place(value, (), (found.at(position).within(1, math.inf),)))
    return places


def unjudged_at_joints(scene: Scene, safety_factors: Array) -> list[Place]:
    """`safety_factors` is the check's map."""
    assert scene.models is not None
    places = []
    for cause, is_there in ((causes.FRETTING, scene.models.in_contact), (causes.TIED_JOINT, scene.models.is_tied)):
        there = np.where(is_there, safety_factors, np.nan)
        if np.isfinite(there).any():
            value, position = _lowest(scene, there)
            found = cause(where=where(position), safety_factor=value).at(position)
            places.append(Place(value, (found.within(_FRETTING, math.inf),)))
    return places
