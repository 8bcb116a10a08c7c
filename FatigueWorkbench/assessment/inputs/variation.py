"""How one load of an analysis varies in time, and a torque or moment that is such a load."""

from dataclasses import dataclass

from ...declarations import Declared, declare
from ...errors import InputError
from ...readers.tables import TableFile
from .load import cycles_input, history_input

STEADY, PULSATING, ALTERNATING, BETWEEN, HISTORY, ROTATING, PRELOAD = KINDS = (
    "steady",
    "pulsating",
    "alternating",
    "between",
    "history",
    "rotating",
    "preload",
)
TORQUE, BENDING = "torque", "bending"
# The inputs that each kind has besides.
OWN_INPUTS = {
    STEADY: (),
    PULSATING: ("phase",),
    ALTERNATING: ("phase",),
    BETWEEN: ("max", "min", "phase"),
    HISTORY: ("history", "cycles"),
    ROTATING: ("axis", "phase", "synchronous", "history", "cycles"),
    PRELOAD: (),
}
_ENDS = {STEADY: (1.0, 1.0), PRELOAD: (1.0, 1.0), PULSATING: (1.0, 0.0)}


@dataclass(frozen=True)
class Variation(Declared):
    varies: str = declare(
        STEADY, "In time", "A steady load grows with the cyclic ones, and a preload does not.", choices=KINDS
    )
    max: float = declare(1.0, "Highest factor", "On this load.", low=-1e12, high=1e12)
    min: float = declare(-1.0, "Lowest factor", "On this load.", low=-1e12, high=1e12)
    phase: float = declare(0.0, "Phase", "By which its sine lags.", unit="°", low=-360, high=360)
    history: tuple[float, ...] | TableFile | None = history_input()
    axis: tuple[float, ...] | None = declare(
        None, "Axis", "About which it turns; else that of the part's round faces.", kind="vector"
    )
    synchronous: bool = declare(
        False, "In time with the others", "The other loads have one cycle each turn. Else their worst meeting counts."
    )
    cycles: int | None = cycles_input(
        "The turns of the part, or cycles of the other loads, while the history runs once."
    )

    def __post_init__(self) -> None:
        super().__post_init__()
        for key in sorted(self.changed().keys() & Variation.inputs().keys() - {"varies", *OWN_INPUTS[self.varies]}):
            raise InputError(f"'{key}' does not apply where 'varies' is \"{self.varies}\". Leave it out.")
        if self.varies == HISTORY and self.history is None:
            raise InputError("Give the 'history' that this load follows.")
        if self.min > self.max:
            raise InputError(
                f"The load's 'min' ({self.min:g}) exceeds its 'max' ({self.max:g}). Swap them, or give both."
            )
        if self.axis is not None and not any(self.axis):
            raise InputError("'axis' must not be [0, 0, 0].")

    @property
    def has_cycle(self) -> bool:
        return self.varies in (PULSATING, ALTERNATING, BETWEEN, ROTATING) and self.ends[0] != self.ends[1]

    @property
    def ends(self) -> tuple[float, float]:
        """Its highest and lowest factor, unless it follows a history."""
        return _ENDS.get(self.varies, (self.max, self.min))


@dataclass(frozen=True)
class Moment(Variation):
    moment: float | None = declare(
        None, "Moment", "Right-handed about its axis.", unit="Nm", low=-1e9, high=1e9, is_common=True
    )
    about: str = declare(
        TORQUE,
        "Acts as",
        "A torque is about the axis of its faces, and bending is across it.",
        choices=(TORQUE, BENDING, "x", "y", "z"),
    )

    def __post_init__(self) -> None:
        super().__post_init__()
        if not self.moment:
            raise InputError("Give the 'moment' in Nm.")
