"""Doubts about residual stress that was not measured on this part."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from ...arrays import Array, divide
from ...fe import tensors
from ...fe.trust import SHARP_EDGE, Trust
from ...findings import Finding, where
from ...life.solving import largest_where
from ...materials.properties import Properties
from ...methods.causes import HEAT_RELIEVES
from ...methods.outcome import Method
from ...methods.validity import heat_relieves
from ...peening import causes
from ...peening.balance import THINNEST_WALL, WALL
from ...peening.process import LARGEST_SHOT
from ...peening.treatment import SurfaceState
from ..computing.evaluation import Evaluation, evaluate
from ..computing.hidden_faces import weakest_hidden
from ..computing.residual import walls_at
from ..computing.scene import Scene
from .fields import mesh_findings
from .weighing import Place

_KEPT = 0.99
_LOST_AT_NOTCH = 0.3  # of a layer's gain: a solve took up to 0.26 from that by the wall


def at_ends(scene: Scene) -> list[Scene]:
    """With every predicted layer at each end of its uncertainty."""
    return [
        scene.with_states(partial(SurfaceState.at_end, number=number))
        for number in range(max(len(state.ends) for state in scene.states))
    ]


def hidden_places(scene: Scene, method: Method, options: Any, unpeened: Array, lowest: float) -> list[Place]:
    """A predicted layer counts on all its faces, so the worst one that shot misses need be no hot spot."""
    treatments = [group.surface.treatment for group in scene.groups]
    needs_sight = np.array([each.has_process and not each.hidden_faces_peened for each in treatments])[scene.group_of]
    row = weakest_hidden(scene.model, unpeened, needs_sight & (unpeened < lowest)) if scene.model else None
    if scene.model is None or row is None:
        return []
    peened, bare = (
        float(evaluate(each, method, options, np.ones(len(scene), dtype=bool), np.array([row])).safety_factor[0])
        for each in (scene, scene.untreated())
    )
    position = scene.model.position_of(row)
    finding = causes.HIDDEN_FROM_SHOT(where=where(position), unpeened=bare).at(position)
    return [Place(peened, (finding.within(bare / peened),))] if bare < min(peened, lowest) < np.inf else []


def _field_kept(scene: Scene, found: Evaluation, rows: Array) -> Array:
    """The share of a residual field with which the surface stays elastic, under the load applied or just borne."""
    assert scene.model is not None
    if scene.residual_field is None:
        return np.ones(len(rows))
    field = scene.residual_field.at(scene.model.solid.geometry.in_section(scene.model.points.positions[rows]))[0]
    bare = scene.untreated()
    loads = bare.load_tensors(bare.fields(rows)) * np.clip(found.safety_factor, 1, 1e3)[:, None]
    strengths = np.array([Properties(group.material).static_strength[0] for group in scene.groups])[found.group_of]
    # Where the load alone yields the surface, only the instants at which the field adds to it count.
    allowed = np.maximum(strengths, tensors.von_mises(loads))

    def holds(share: Array) -> Array:
        return (tensors.von_mises(loads + share[:, None] * field) <= allowed).all(axis=0)

    return largest_where(holds, np.full(len(rows), 1e-3), np.ones(len(rows)), 16)


def layer_findings(
    scene: Scene, method: Method, options: Any, found: Evaluation, rows: Array, trusts: Sequence[Trust | None]
) -> list[list[Finding]]:
    """For each hot spot."""
    findings: list[list[Finding]] = [[] for _ in rows]
    everywhere, values = np.ones(len(scene), dtype=bool), found.safety_factor
    if not any(state.ends or state.balance for state in scene.states) and not scene.residual_field:
        return findings

    def shares(other: Scene) -> Array:
        theirs = np.minimum(evaluate(other, method, options, everywhere, rows).safety_factor, 1e9)
        return divide(theirs, np.minimum(values, 1e9), 1.0)

    ends = np.array([np.ones(len(rows)), *map(shares, at_ends(scene))])
    for own, value, low, high in zip(findings, values, ends.min(axis=0), ends.max(axis=0), strict=True):
        own += [causes.PREDICTED_LAYER(low=low * value, high=high * value).within(low, high)] * bool(low < high)
    bare = np.minimum(shares(scene.untreated()), 1)
    unpeened = np.minimum(divide(bare, ends.min(axis=0), 1.0), 1)  # over the worst end
    for own, number, least in zip(findings, found.group_of, unpeened, strict=True):
        if (prediction := scene.groups[number].surface.prediction) and prediction.needs_hard_shot:
            own.append(causes.NEEDS_HARD_SHOT().within(np.interp(prediction.share_of_soft_shot, [0, 1], [least, 1])))
    if scene.model is None:
        return findings

    if scene.residual_field:
        for own, finding in zip(findings, mesh_findings(scene, found, rows, shares), strict=True):
            own.append(finding)
    kept = _field_kept(scene, found, rows)
    for index, (own, trust) in enumerate(zip(findings, trusts, strict=True)):
        group = scene.groups[found.group_of[index]]
        state, material = group.surface, Properties(group.material)
        is_hot = heat_relieves(material, scene.loading.temperature) and not state.treatment.measured_after_cycling
        if scene.residual_field and is_hot:
            own.append(HEAT_RELIEVES().within(bare[index]))
        if kept[index] < _KEPT:
            own.append(causes.FIELD_RELAXES(share=kept[index]).within(np.interp(kept[index], [0, 1], [bare[index], 1])))
        if (
            state.balance
            and (wall := walls_at(scene.model, rows[[index]])[0, :2].min()) < THINNEST_WALL * state.layer.depth
        ):
            # At worst the layer turns into as much tension, of which Goodman's line bounds the harm.
            strength = material.get("tensile_strength") or 0
            left = bare[index] * max(1 - divide(np.abs(state.layer.stresses).max(), strength, 1.0), 0)
            own.append(causes.WALL_TOO_THIN(thickness=wall, depth=state.layer.depth).within(left))
        if state.balance == WALL and trust and trust.notch_radius and bare[index] < 1:
            own.append(causes.WALL_AT_NOTCH().within(1 - _LOST_AT_NOTCH * (1 - unpeened[index])))
        if state.prediction and trust:
            radius = 0.0 if trust.singularity == SHARP_EDGE else trust.notch_radius or np.inf
            diameter = max(stream.shot.diameter for stream in state.prediction.streams)
            if diameter > LARGEST_SHOT * radius:
                # It reaches the root less and less, and not at all once it is wider than the notch.
                left = np.interp(radius / diameter, [0.5, 1 / LARGEST_SHOT], [unpeened[index], 1])
                own.append(causes.SHOT_TOO_LARGE(diameter=diameter, radius=radius).within(left))
    return findings
