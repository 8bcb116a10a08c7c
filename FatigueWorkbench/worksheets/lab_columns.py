"""The columns of tables of fatigue tests."""

import re
from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..readers.table_columns import STRESS_WORDS, STRESSES, Column, normalised
from ..readers.tables import Table

_MEAN = r"mean|mittel\w*|medi[ao]|(sigma|s) m"
_STRAIN = r"\w*strain\w*|\w*dehnung\w*|deformazion[ei]|epsilon|eps"
_RUN_OUT = r"run ?outs?|censored|survived|durchlaufer|durchlaeufer|sopravvissuto"
_FAILED = r"fail\w*|broken|fracture\w*|bruch|gebrochen|rottura|rotto"

CYCLES = Column(
    "cycles",
    r"\w*cycles|life|nf|n f|^n$|\w*zyklen|\w*spielzahl|\w*lastspiele|\w*schwingspiele|cicli",
    {
        "cycles": 1.0,
        "kilocycles": 1e3,
        "kcycles": 1e3,
        "megacycles": 1e6,
        "mcycles": 1e6,
        "thousands": 1e3,
        "millions": 1e6,
    },
    default_unit="cycles",
)
LEVEL = Column(
    "stress",
    rf"{STRESS_WORDS}|\w*amplitude|ampiezza|load|last|carico|force|kraft|kn|^s$",
    STRESSES,
    f"{_MEAN}|ratio|{_STRAIN}",
    default_unit="MPa",
)
OUTCOME = Column(
    "result",
    rf"result|outcome|event|status|ergebnis|esito|risultato|{_RUN_OUT}|{_FAILED}",
    unless=CYCLES.pattern,
    is_text=True,
)
OPTIONAL_OUTCOME = replace(OUTCOME, is_required=False)
AMPLITUDE = Column("amplitude", r"\w*amplitude|ampiezza|(sigma|s) a", STRESSES, _STRAIN)
MEAN = Column("mean", _MEAN, STRESSES, _STRAIN, is_required=False)
RATIO = Column("stress_ratio", r"ratio|\w*verhaltnis|rapporto|^r$", is_required=False)
STRAIN = Column("strain", _STRAIN, {"percent": 0.01, "1": 1.0}, r"plast\w*|elast\w*", default_unit="1")

_FAILURE_WORDS = re.compile(rf"x|f|broke|break|{_FAILED}")
_RUN_OUT_WORDS = re.compile(rf"o|{_RUN_OUT}|survival|pass(ed)?|ok|unbroken|intact|(no|not|non|kein) ({_FAILED})")
_YES, _NO = ("1", "true", "yes", "ja", "si", "wahr", "vero"), ("0", "false", "no", "nein", "falsch", "falso")


def failures(table: Table) -> Array:
    """1 and yes mean a failure, unless the header asks for run-outs."""
    asks_run_outs = bool(re.search(rf"\b({_RUN_OUT})\b", normalised(table.headers["result"])))
    failed = []
    for line, cell in zip(table.lines, table.values["result"], strict=True):
        word = normalised(cell.replace("×", "x").replace("○", "o"))
        if word in _YES + _NO or (asks_run_outs and word in ("x", "")):
            failed.append((word in (*_YES, "x")) != asks_run_outs)
        elif _RUN_OUT_WORDS.fullmatch(word) or _FAILURE_WORDS.fullmatch(word):
            failed.append(not _RUN_OUT_WORDS.fullmatch(word))
        else:
            raise InputError(
                f"{table.name}, line {line}: '{cell}' is no outcome. Write X, 1 or failure; or O, 0 or run-out."
            )
    return np.array(failed)


def amplitude_share(header: str) -> float | None:
    """What turns the column into an amplitude in MPa; None where it is no stress or is a maximum."""
    words = normalised(header)
    if LEVEL.unit_in(header) is None or re.search(r"\b(max\w*|ober\w*)\b", words):
        return None
    return 0.5 if re.search(r"\b(range|delta|\w*schwingbreite)\b", words) else 1.0


def mean_stresses(table: Table) -> Array:
    if "mean" in table.values:
        return table.values["mean"]
    if "stress_ratio" not in table.values:
        raise InputError(f"{table.name} needs a column 'stress_ratio' or 'mean_mpa'.")
    ratio = table.values["stress_ratio"]
    if (ratio == 1).any():
        raise InputError(f"{table.name} has a stress ratio of 1, which has no amplitude.")
    return table.values["amplitude"] * (1 + ratio) / (1 - ratio)
