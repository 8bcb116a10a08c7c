"""Lets a method for proportional loads judge a rotating part.

Its load cases are out of phase, yet at each point the stress only swings to and fro, each point at its own time.
"""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from ..arrays import Array, divide
from ..fe import tensors
from ..fe.stress.combined import CombinedStress
from ..life.spectrum import Spectrum
from . import causes
from .outcome import Outcome
from .planes import outline
from .situation import Situation
from .turning import equivalent_amplitude

Assess = Callable[[Situation, Any], Outcome]
# Of the whole load's amplitude, after Papadopoulos: what the swing must hold at the most stressed point, and elsewhere
# to need no word.
_LEAST_SHARE, _WHOLE = 0.9, 0.99


def _swing_of(situation: Situation, instants: Array) -> Situation:
    """Between the two instants of each point that lie farthest apart."""
    fields, history = situation.fields, situation.loading.history
    assert history is not None
    middle = (history.max(axis=0) + history.min(axis=0)) / 2
    surface = np.array([case.surface.tensor for case in fields.cases])
    widest = np.argmax([tensors.von_mises(np.tensordot(each, surface, axes=1)) for each in instants - middle], axis=0)
    steady = [*fields.cases, *filter(None, [fields.offset])]
    mean = CombinedStress(steady, np.append(middle, [1.0] * (fields.offset is not None)))
    fields = replace(fields, cases=(CombinedStress(fields.cases, (instants - middle)[widest].T),), offset=mean)
    cycle = replace(situation.loading, spectrum=Spectrum.single(1, -1), history=np.array([[1.0], [-1.0]]), _classes={})
    return replace(situation, fields=fields, loading=cycle)


def on_main_swing(assess: Assess) -> Assess:
    """Where the stress really turns, the method is left to refuse the load."""

    def assess_swing(situation: Situation, options: Any) -> Outcome:
        fields, loading = situation.fields, situation.loading
        if loading.spectrum is not None or loading.history is None or not loading.is_one_cycle:
            return assess(situation, options)
        instants = outline(loading.history, 32 if fields.is_quick else 400)
        swing = _swing_of(situation, instants)
        amplitude = swing.stress.surface.von_mises
        levels = np.ptp(instants, axis=0) ** 2 @ np.array([case.surface.von_mises**2 for case in fields.cases])
        worst = int((levels * (situation.scope.is_own if situation.scope else 1)).argmax())
        rows = [worst] if fields.is_quick else slice(None)
        cases = np.stack([case.surface.tensor[rows] for case in fields.cases], axis=-1)
        shares = np.ones(len(amplitude))
        shares[rows] = divide(amplitude[rows] / 3**0.5, equivalent_amplitude(cases, instants, 0.0), 1.0)
        if shares[worst] < _LEAST_SHARE:
            return assess(situation, options)
        outcome = assess(swing, options)
        outcome.notes.append((shares < _WHOLE, causes.STRESS_ALSO_TURNS(), shares))
        return outcome

    return assess_swing
