"""The load of a study, as factors on solved load cases."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import Array
from ...declarations import Declared, declare, numbers, several
from ...errors import InputError
from ...fe.solution.result import FeResult
from ...life.spectrum import MINER_RULES, Spectrum
from ...life.turns import Turns, cycles_of_pass
from ...methods.situation import Loading
from ...readers.table_columns import CYCLE_UNITS, Column
from ...readers.table_meanings import COUNTS
from ...readers.tables import TableFile, as_path, read_table
from .meetings import TURN, every_meeting, timeline

_AS_FACTOR = "a factor on the solved load"
HISTORY_COLUMNS = (
    Column(
        "factor",
        r"factors?|faktor|fattore|load|last|carico|value|wert|valore",
        unless="time|zeit|tempo|^t( m?s)?$",
        read_as=_AS_FACTOR,
    ),
)
SPECTRUM_COLUMNS = (
    Column(
        "cycles",
        r"\w*cycles|count|n|zyklen|\w*spiel\w*|anzahl|cicli|reversals",
        CYCLE_UNITS,
        default_unit="cycles",
        meanings=COUNTS,
    ),
    Column("max", r"max\w*|ober\w*|massim[oa]", read_as=_AS_FACTOR),
    Column("min", r"min\w*|unter\w*", read_as=_AS_FACTOR),
)


def result_input(help: str) -> Any:
    return declare(None, "Result", help, convert=lambda value: value if isinstance(value, FeResult) else as_path(value))


def step_input(label: str, help: str) -> Any:
    return declare(None, label, help, kind="integer", low=1, high=1e6)


def _is_inline(value: Any) -> bool:
    return isinstance(value, list | tuple | np.ndarray)


def history_input() -> Any:
    return declare(
        None,
        "History",
        "One pass of load factors in time: a table, or a list.",
        convert=lambda value: numbers("history", value) if _is_inline(value) else TableFile.of(value),
    )


def cycles_input(help: str) -> Any:
    return declare(None, "Cycles in one pass", help, kind="integer", low=1, high=2e9)


def _factor(default: float | None, label: str, help: str) -> Any:
    return declare(default, label, help, low=-1e12, high=1e12, is_common=True)


def _read_history(source: tuple[float, ...] | TableFile) -> Array:
    return read_table(source, HISTORY_COLUMNS).values["factor"] if isinstance(source, TableFile) else np.array(source)


@dataclass(frozen=True)
class Solved(Declared):
    result: Path | FeResult | None = result_input("Another result on the same mesh; else the study's.")
    step: int | None = step_input("Step", "Its step; see the study's 'step_numbers'.")


@dataclass(frozen=True)
class Preload(Solved):
    factor: float = _factor(1.0, "Factor", "On that solved load, which does not grow with the cyclic one.")
    included: bool = declare(
        False, "Included in the steps", "The cycle's two steps hold it already, as those of a bolt or a press fit do."
    )


@dataclass(frozen=True)
class LoadCase(Solved):
    max: float = _factor(1.0, "Highest factor", "On this case's solved load.")
    min: float = _factor(-1.0, "Lowest factor", "On this case's solved load.")
    phase: float = declare(0.0, "Phase", "By which its sine lags.", unit="°", low=-360, high=360)
    history: tuple[float, ...] | TableFile | None = history_input()
    name: str | None = declare(None, "Name", "Shown in the report.", kind="text")
    asynchronous: bool = declare(
        False, "Keeps its own time", "Cases with this keep no time with those without, so their worst meeting counts."
    )
    cycles: int | None = cycles_input("Of its sine, beside other cases' histories. A history of its own scales it.")

    @property
    def is_steady(self) -> bool:
        return self.history is None and self.max == self.min

    def title(self, number: int) -> str:
        name = self.name or f"Load case {number}"
        return f"{name} at a phase of {self.phase:g}°" if self.phase else name

    @property
    def has_sine(self) -> bool:
        return self.max != self.min and (self.history is None or self.cycles is not None)

    def at(self, wave: Array) -> Array:
        return (self.max + self.min) / 2 + (self.max - self.min) / 2 * wave

    def series(self) -> Array:
        """With both a sine and a history, only their extremes."""
        if self.history is not None:
            values = _read_history(self.history)
            return np.outer(values, [self.max, self.min]).ravel() if self.has_sine else values
        angles = TURN - np.radians(self.phase)
        return self.at(np.cos(angles) / np.cos(angles).max())


def _histories(cases: Sequence[LoadCase]) -> Array:
    """(rows, cases); a case without one keeps its highest factor if steady, and else one."""
    own = {place: _read_history(case.history) for place, case in enumerate(cases) if case.history is not None}
    if len({len(values) for values in own.values()}) > 1:
        raise InputError("The load cases need histories of one length, or else none of them a history.")
    ones = np.ones(len(next(iter(own.values()))))
    return np.stack([own.get(place, ones * (case.max if case.is_steady else 1)) for place, case in enumerate(cases)], 1)


def _with_histories(cases: Sequence[LoadCase]) -> tuple[Array, Turns | None]:
    histories, sines = _histories(cases), [case for case in cases if case.has_sine]
    if any(case.asynchronous and not case.has_sine and not case.is_steady for case in cases):
        raise InputError("A history says how the cases meet in time, so none can be 'asynchronous'.")
    if not sines or not len(histories):
        return histories, None
    if sines[0].cycles is None or len({(case.cycles, case.asynchronous) for case in sines}) > 1:
        raise InputError(
            "Beside a history, each case with a sine needs the same 'cycles' in one pass, and the same 'asynchronous'."
        )

    def factors(rows: Array, angles: Array) -> Array:
        waves = [case.at(np.cos(angles - np.radians(case.phase))) if case.has_sine else 1 for case in cases]
        return histories[rows] * np.stack(np.broadcast_arrays(*waves), axis=-1)

    cycles, rows = sines[0].cycles, len(histories)
    written = min(cycles, rows)
    history = factors(*timeline(histories, written, sines[0].asynchronous))
    middles = (2 * np.arange(written) + 1) * rows // (2 * written)
    return history, Turns(factors(middles[:, None], TURN), cycles / written)


def _acting_together(cases: Sequence[LoadCase]) -> tuple[Array, Turns | None]:
    if any(case.history is not None for case in cases):
        return _with_histories(cases)
    if any(case.cycles for case in cases):
        raise InputError("'cycles' counts within one pass of a history, and no case has one. Leave it out.")
    history = np.stack([case.series() for case in cases], axis=1)
    is_apart = np.array([case.asynchronous and not case.is_steady for case in cases])
    return (every_meeting(history, is_apart) if is_apart.any() else history), None


@dataclass(frozen=True)
class Load(Declared):
    max: float = _factor(1.0, "Highest factor", "The solved load times this is the top of the cycle.")
    min: float | None = _factor(None, "Lowest factor", "0 for a pulsating load. Fully reversed if left out.")
    max_step: int | None = step_input("Top step", "With 'min_step': a cycle between two solved steps.")
    min_step: int | None = step_input("Bottom step", "The other end of that cycle.")
    history: tuple[float, ...] | TableFile | None = history_input()
    spectrum: tuple[tuple[float, ...], ...] | TableFile | None = declare(
        None,
        "Block spectrum",
        "One pass as rows of cycles, max and min: a table, or a list.",
        convert=lambda value: (
            tuple(numbers("spectrum", row, 3) for row in value) if _is_inline(value) else TableFile.of(value)
        ),
    )
    preload: Preload | None = declare(None, "Preload", "A steady load case.", convert=Preload.from_mapping)
    cases: tuple[LoadCase, ...] = several(LoadCase, "case", "Load cases that act together, each with its own factors.")
    miner_rule: str = declare("haibach", "Miner's rule", "How cycles below the limit count.", choices=MINER_RULES)
    damage_sum: float = declare(
        0.3, "Allowed damage sum", "0.3 is the lowest that FKM allows; Miner's own is 1.", low=0.01, high=10
    )
    temperature: float = declare(20.0, "Temperature", "In service; only FKM counts it.", unit="°C", low=-273, high=2000)

    def __post_init__(self) -> None:
        super().__post_init__()
        if (self.max_step is None) != (self.min_step is None) or (self.max_step and self.max_step == self.min_step):
            raise InputError(
                "A cycle between steps needs 'max_step' and a different 'min_step', or its amplitude is zero."
            )
        kinds = {"max and min": self.max != 1 or self.min is not None, "two steps": self.max_step is not None}
        kinds |= {"history": self.history is not None, "spectrum": self.spectrum is not None, "case": bool(self.cases)}
        if sum(kinds.values()) > 1:
            raise InputError(
                f"The load is given twice, by {' and by '.join(kind for kind, on in kinds.items() if on)}. Keep one."
            )
        if self.includes_preload and (self.max_step is None or getattr(self.preload, "factor", 1) != 1):
            raise InputError("A preload that is 'included' needs 'max_step' and 'min_step', and takes no 'factor'.")
        if self.lowest == self.max:
            raise InputError(
                f"The load has zero amplitude: 'max' and 'min' are both {self.max:g}. Give two different factors."
            )
        if self.lowest > self.max:
            raise InputError(
                f"The load's 'min' ({self.lowest:g}) exceeds its 'max' ({self.max:g}). Swap them, or give both."
            )

    @property
    def lowest(self) -> float:
        return -self.max if self.min is None else self.min

    @property
    def includes_preload(self) -> bool:
        return self.preload is not None and self.preload.included

    @property
    def is_assumed(self) -> bool:
        return self.min is None and not (self.max_step or self.cases) and self.history is None and self.spectrum is None

    def describe(self) -> str:
        if self.cases and all(case.name for case in self.cases):
            text = "; ".join(dict.fromkeys(phrase for case in self.cases for phrase in str(case.name).split("; ")))
        elif self.cases:
            text = f"{len(self.cases)} load cases acting together"
        elif self.max_step:
            text = f"a cycle between steps {self.min_step} and {self.max_step}"
        elif self.history is not None or self.spectrum is not None:
            text = "a history of load factors" if self.spectrum is None else "a block spectrum"
        else:
            text = f"from {self.lowest:g} to {self.max:g} times the solved load"
        if len({case.asynchronous for case in self.cases if not case.is_steady}) > 1:
            text = "; ".join([text, "the cycles meet at their worst"])
        if cycles := max((case.cycles or 0 for case in self.cases), default=0):
            text = "; ".join([text, f"{cycles} cycles in one pass"])
        return text + (" on a preload" if self.preload else "")

    def factors(self) -> tuple[Array | None, Spectrum | None, bool]:
        """The history (instants, cases), or else the block spectrum, and whether it is one plain cycle."""
        if self.spectrum is not None:
            return None, self._blocks(), False
        return self._in_time()[0], None, self._is_one_cycle

    @property
    def _is_one_cycle(self) -> bool:
        return self.spectrum is None and self.history is None and all(case.history is None for case in self.cases)

    def _blocks(self) -> Spectrum:
        rows = self.spectrum or ()
        if isinstance(rows, TableFile):
            table = read_table(rows, SPECTRUM_COLUMNS)
            rows = tuple(zip(*(table.values[column.key] for column in SPECTRUM_COLUMNS), strict=True))
        cycles, highest, lowest = np.reshape(rows, (-1, 3)).T
        if not len(cycles) or (cycles <= 0).any() or (highest <= lowest).any():
            raise InputError("Each block of a spectrum needs a positive number of cycles, and a 'max' above its 'min'.")
        return Spectrum((highest - lowest) / 2, (highest + lowest) / 2, cycles)

    def _in_time(self) -> tuple[Array, Turns | None]:
        if self.cases:
            history, turns = _acting_together(self.cases)
        else:
            own = np.array([self.max, self.lowest]) if self.history is None else _read_history(self.history)
            history, turns = own[:, None], None
        if not len(history) or not np.ptp(history, axis=0).any():
            raise InputError("The load has zero amplitude: its factors never change. Give a history that varies.")
        return history, turns

    def loading(self, required_life: float | None, survival_probability: float | None) -> tuple[Loading, Array | None]:
        """With several cases that move as one, also the weights (2, cases) of their cyclic and steady sums."""
        history, turns = self._in_time() if self.spectrum is None else (None, None)
        spectrum, is_one_cycle, weights = None if self.spectrum is None else self._blocks(), self._is_one_cycle, None
        if history is not None and history.shape[1] > 1:
            leader = history[:, np.ptp(history, axis=0).argmax()]
            design = np.stack([leader, np.ones(len(leader))], axis=1)
            fit = np.linalg.lstsq(design, history, rcond=None)[0]
            if (np.abs(design @ fit - history).max(axis=0) <= 1e-4 * np.abs(history).max(axis=0)).all():
                history, weights = (leader[:, None], np.where(np.abs(fit) < 1e-9 * np.abs(history).max(axis=0), 0, fit))
        if history is not None and history.shape[1] == 1:
            counted = cycles_of_pass(history[:, 0], turns)
            spectrum = Spectrum(counted.amplitudes, counted.means, counted.counts)
            if is_one_cycle or counted.counts.sum() == 1:
                spectrum, is_one_cycle = Spectrum.single(history.max(), history.min()), True
        settings = (self.temperature, self.miner_rule, self.damage_sum, required_life, survival_probability)
        return Loading(spectrum, history, is_one_cycle, *settings, turns=turns), weights
