"""Impacts on ever finer meshes."""

import tempfile
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...solver.calculix import solved
from ...solver.programs import finished
from ...solver.watching import find_ccx, report
from ..impact import Impact
from ..profile import ResidualProfile
from .deck import PITCH, Bombardment
from .dents import Dents

USUAL_FINENESS: dict[bool, float] = {
    False: 6.0,
    True: 10 / 3,
}  # elements in a contact radius, for one impact and for a patch
_COARSER = (0.5, 0.7)  # for one impact; a patch first gets one element fewer between two dents
_PILOT = 3.5
_BALANCED = 0.25  # a solve that gains or loses more of the energy is none
_CARE = (1, 2, 5)
_WIDEST = 0.6  # contact radius over the shot's, beyond which strains are far from small
_GONE = 0.005  # of the peak: no plastic strain is left


def _time_solved(status: Path) -> float:
    """From the last whole line of CalculiX's .sta."""
    lines = status.read_text().splitlines()[2:-1] if status.is_file() else []
    return float(lines[-1].split()[4]) if lines else 0.0


def _solve(model: Bombardment, folder: Path, shares: Array) -> Dents:
    """`shares` are those of the whole work at its start and its end. A solve that diverges gets smaller increments."""
    ccx, deck = find_ccx(), folder / f"{'patch' if model.is_patch else 'impact'}-{len(model.points)}-nodes.inp"

    def pulse() -> None:
        done = np.interp(_time_solved(deck.with_suffix(".sta")), [0, model.duration], shares)
        report(float(done), "Simulating the impacts")

    for care in _CARE:
        deck.write_text("\n".join(replace(model, care=care).cards()))
        with suppress(InputError):
            finished(solved(ccx, deck), pulse)
            if "stresses" in (printed := deck.with_suffix(".dat").read_text()):
                dents = Dents.read(model, printed)
                if abs(dents.energy_balance - 1) < _BALANCED:
                    return dents
    raise InputError("CalculiX did not finish the impact. Try another 'fineness'.")


def _in_folder(impact: Impact, is_patch: bool, fineness: float, folder: Path) -> tuple[Dents, ...]:
    """Before a patch, a lone impact tells the depth that yields."""
    if impact.contact_radius > _WIDEST * impact.shot.radius:
        raise InputError("The shot sinks too deep into this metal to be simulated. Choose a larger, slower one.")
    meshes = (round(PITCH * fineness) + np.array([-1, 0])) / PITCH if is_patch else np.array([*_COARSER, 1]) * fineness
    efforts = np.cumsum([0, is_patch * _PILOT**2, *meshes ** (5 if is_patch else 2)])
    efforts /= efforts[-1]
    model = Bombardment(impact, _PILOT)
    if is_patch:
        model = replace(model, is_patch=True, plastic_depth=profile_of(_solve(model, folder, efforts[:2])).last_depth)
    return tuple(
        _solve(replace(model, fineness=mesh), folder, efforts[number : number + 2])
        for number, mesh in enumerate(meshes.tolist(), 1)
    )


@lru_cache(maxsize=8)
def _kept(impact: Impact, is_patch: bool, fineness: float) -> tuple[Dents, ...]:
    with tempfile.TemporaryDirectory(prefix="fatigue-") as folder:
        return _in_folder(impact, is_patch, fineness, Path(folder))


def simulate(
    impact: Impact, is_patch: bool, fineness: float | None = None, folder: Path | None = None
) -> tuple[Dents, ...]:
    """The finest mesh comes last. Without a folder for its files, the answer is kept for a second run."""
    fineness = fineness or USUAL_FINENESS[is_patch]
    return _kept(impact, is_patch, fineness) if folder is None else _in_folder(impact, is_patch, fineness, folder)


def profile_of(dents: Dents) -> ResidualProfile:
    """In a thick piece, down to where the plastic strain ends."""
    depths, stresses = dents.depths, dents.mean_stress
    end = np.flatnonzero(np.abs(stresses) > _GONE * np.abs(stresses).max())[-1] + 1
    end = min(end, len(depths) - 1)
    return ResidualProfile((0, *depths[: end + 1]), (stresses[0], *stresses[:end], 0))
