"""Which steps must be solved for loads that vary each in its own way, and how the study then combines them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...arrays import Array, unit
from ...errors import InputError
from .load import LoadCase, Preload
from .variation import ALTERNATING, BETWEEN, HISTORY, PRELOAD, PULSATING, ROTATING, STEADY, Variation

_NEGLIGIBLE = 1e-6  # of a load: a smaller part along or across the axis is the rounding of its direction
_PHRASES = {
    STEADY: "'{0}' is steady",
    PULSATING: "'{0}' pulsates",
    ALTERNATING: "'{0}' alternates",
    BETWEEN: "'{0}' runs between two factors",
    HISTORY: "'{0}' follows a history",
    ROTATING: "'{0}' rotates",
}


@dataclass(frozen=True, eq=False)
class Varied:
    name: str  # never changes
    label: str
    variation: Variation  # with its axis, if it rotates
    vectors: tuple[Array, ...] = ()  # its force and moment; none for a load whose direction is not free


@dataclass(frozen=True, eq=False)
class Step:
    title: str
    shares: dict[str, Array]  # for each load that acts, the matrix on its vectors


@dataclass(frozen=True, eq=False)
class Plan:
    steps: tuple[Step, ...]
    load: dict[str, Any] = field(default_factory=dict)  # the inputs of a `Load`, which count those steps from 1
    leading: int = 1  # the step to show where only one can be


def _rotating_parts(load: Varied, cycles: int | None) -> Iterator[tuple[LoadCase, Array]]:
    """Across the axis it is a cosine of itself and a sine of itself a quarter turn on. Along the axis it is steady."""
    if not load.vectors:
        raise InputError(f"'{load.label}' cannot rotate: only a force, a moment or the weight can.")
    axis, phase, history = unit(np.array(load.variation.axis)), load.variation.phase, load.variation.history
    name = (_PHRASES[ROTATING] if history is None else "'{0}' rotates, and its size follows a history").format(
        load.label
    )
    along, turned = np.outer(axis, axis), np.cross(axis, np.eye(3)).T

    def has(share: Array) -> bool:
        return any(np.linalg.norm(share @ unit(vector)) > _NEGLIGIBLE for vector in load.vectors)

    if not has(turned):
        raise InputError(f"'{load.label}' lies along the axis, so rotating changes nothing. Call it steady.")
    cosine = LoadCase(
        phase=phase, history=history, name=name, asynchronous=not load.variation.synchronous, cycles=cycles
    )
    yield cosine, np.eye(3) - along
    yield replace(cosine, phase=(phase + 90) % 360), turned
    if has(along) and history is not None:
        yield LoadCase(history=history, name=f"'{load.label}' follows that history along the axis"), along
    elif has(along):
        yield LoadCase(max=1, min=1, name=f"'{load.label}' is steady along the axis"), along


def _parts(load: Varied, cycles: int | None = None, is_apart: bool = False) -> Iterator[tuple[LoadCase, Array]]:
    variation = load.variation
    if variation.varies == ROTATING:
        yield from _rotating_parts(load, cycles)
    elif variation.varies != PRELOAD:
        (highest, lowest), name = variation.ends, _PHRASES[variation.varies].format(load.label)
        case = LoadCase(max=highest, min=lowest, phase=variation.phase, history=variation.history, name=name)
        yield replace(case, cycles=cycles, asynchronous=is_apart) if case.has_sine else case, np.eye(3)


def _cycles_in_a_pass(loads: Sequence[Varied]) -> int | None:
    """None unless one load has a history and one a cycle."""
    given = {load.variation.cycles for load in loads} - {None}
    has_history = any(load.variation.history is not None for load in loads)
    cyclic = [load.variation for load in loads if load.variation.has_cycle]
    if given and not has_history:
        raise InputError("'cycles' counts within one pass of a history, and no load has one. Leave it out.")
    if not has_history or not cyclic:
        return None
    if len(given) != 1:
        raise InputError(
            "One load follows a history and another a cycle. Say once how many cycles or turns there are in one "
            "pass of the history ('cycles')."
        )
    if len({each.varies == ROTATING and not each.synchronous for each in cyclic}) > 1:
        raise InputError(
            "A history, the turns and another cycle cannot each keep their own time. Put that cycle into a history, "
            "or let the rotating load be in time with it."
        )
    return given.pop()


def _preloads(loads: Sequence[Varied]) -> dict[str, Array]:
    return {load.name: np.eye(3) for load in loads if load.variation.varies == PRELOAD}


def _require_a_cycle(cases: Sequence[LoadCase]) -> None:
    if all(case.is_steady for case in cases):
        raise InputError("Every load is steady, so nothing fatigues the part. Say which of them varies.")


def linear_plan(loads: Sequence[Varied]) -> Plan:
    """One step for all loads that move as one, the cyclic ones first."""
    groups: list[tuple[LoadCase, list[str], dict[str, Array]]] = []
    cycles = _cycles_in_a_pass(loads)
    is_apart = cycles is not None and not any(load.variation.synchronous for load in loads)
    for load in loads:
        for case, share in _parts(load, cycles, is_apart):
            course = replace(case, name=None)
            if all(course != other for other, _, _ in groups):
                groups.append((course, [], {}))
            _, names, shares = next(group for group in groups if group[0] == course)
            names.append(str(case.name))
            shares[load.name] = share
    groups.sort(key=lambda group: group[0].is_steady)
    cases = [replace(case, step=number, name="; ".join(names)) for number, (case, names, _) in enumerate(groups, 1)]
    _require_a_cycle(cases)
    steps = [
        Step(case.title(number), group[2]) for number, (case, group) in enumerate(zip(cases, groups, strict=True), 1)
    ]
    if not _preloads(loads):
        return Plan(tuple(steps), {"cases": tuple(cases)})
    steps.append(Step("Preload", _preloads(loads)))
    return Plan(tuple(steps), {"cases": tuple(cases), "preload": Preload(step=len(steps))})


def nonlinear_plan(loads: Sequence[Varied], has_contact: bool, remembers: bool) -> Plan:
    """Nothing may be added up, so the preload and then both ends of the cycle are solved as they follow each other.

    Contact alone may be a preload, as in a press fit. Where the part `remembers` its way, by friction or yielding,
    the second cycle counts.
    """
    _require_a_cycle([case for load in loads for case, _ in _parts(load)])
    ends: list[dict[str, Array]] = [{}, {}]
    for load in loads:
        variation = load.variation
        if variation.varies in (ROTATING, HISTORY) or variation.phase % 180:
            raise InputError(
                f"With contact or a nonlinear solver, solves cannot be added up, so '{load.label}' can only go between "
                "two states, at a phase of 0° or 180°. On a round part, let a rotating load alternate. Else tie the "
                "faces and solve linearly."
            )
        for shares, factor in zip(ends, variation.ends[:: -1 if variation.phase % 360 else 1], strict=True):
            shares |= {load.name: factor * np.eye(3)} if factor else {}
    steps = [Step("Top of the cycle", ends[0]), Step("Bottom of the cycle", ends[1])] * (2 if remembers else 1)
    has_preload = has_contact or bool(_preloads(loads))
    steps = [Step("Preload", _preloads(loads))] * has_preload + steps
    cycle: dict[str, Any] = {"max_step": len(steps) - 1, "min_step": len(steps)}
    return Plan(
        tuple(steps), cycle | ({"preload": Preload(step=1, included=True)} if has_preload else {}), len(steps) - 1
    )
