"""The stress that a weld's class is held against: across the seam with its shear, or along it, under any load.

Shear joins the stress across the seam by Gough and Pollard's ellipse, as in IIW's recommendations. Each stress is
first weighted by the class over its own strength, so that one S-N curve serves for all.
"""

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array, divide, dot, norm
from ..fe import tensors
from ..fe.stress.surface_stress import SurfaceStress
from ..life.curves import material_curve
from ..life.mean_stress import Lines
from ..life.spectrum import Spectrum
from ..life.turns import Turns, cycles_of_pass
from .outcome import Factor, Outcome
from .planes import outline
from .resistance import DAMAGE, Resistance, judge
from .situation import Components, Situation

RANGE = Factor(
    "weld_stress_range",
    "Stress range that counts",
    "Δσ",
    "MPa",
    "across the seam with the weighted shear, or the weighted stress along it",
    "IIW",
)
GOVERNING = Factor("weld_direction", "Governing stress")
OUT_OF_PHASE = Factor(
    "comparison_value", "Comparison value", "CV", "", "1 in phase, 0.5 for a round path", "IIW, unconfirmed"
)
_WIDEST_NOTCH = 4.0  # mm: a wider radius is the curve of the wall, and not of a toe
_NOT_OF_WELDS = ("amplitude", "mean_stress", "residual_stress", "allowed_amplitude")
_NO_MEAN_STRESS = Lines("as-welded", "σ_a, as the weld holds a high residual stress", ((1.0, 0.0),), 1.0)


@dataclass(frozen=True, eq=False)
class SeamStress:
    """Weighted stresses, with a last axis for the load cases at a factor of one."""

    joint: Array  # (points, components, cases): these count together, by the root of their squares
    single: Array  # the same, each counting alone
    along: Array  # (points, cases)

    def take(self, rows: Array) -> "SeamStress":
        return SeamStress(self.joint[rows], self.single[rows], self.along[rows])

    def amplitudes(self, instants: Array, is_phase_sensitive: bool) -> "Amplitudes":
        """Over the load's instants (instants, cases)."""
        path = self.joint @ instants.T
        path = (path - (path.max(axis=2, keepdims=True) + path.min(axis=2, keepdims=True)) / 2).transpose(0, 2, 1)
        squares = dot(path, path)
        longest = tensors.pick(path, squares.argmax(axis=1))[:, None]
        aside = squares - divide(dot(path, longest) ** 2, dot(longest, longest))
        roundness = np.sqrt(divide(np.maximum(aside, 0).max(axis=1), squares.max(axis=1)))
        comparison = 1 / (1 + roundness * is_phase_sensitive)
        alone, along = (np.ptp(each @ instants.T, axis=-1) / 2 for each in (self.single, self.along))
        together = norm(path.max(axis=1)) / np.sqrt(comparison)
        return Amplitudes(np.maximum(together, alone.max(axis=1, initial=0)), along, comparison)

    def cycles(self, row: int, history: Array, turns: Turns | None = None) -> Spectrum:
        """Counted along each main axis of that point's path, with the largest amplitude as one."""
        path = history @ np.vstack([self.joint[row], self.along[row]]).T
        path = path - path.mean(axis=0)
        axes = np.linalg.eigh(path.T @ path)[1].T[::-1][: history.shape[1]]
        counted = [cycles_of_pass(path @ axis, turns) for axis in axes]
        amplitudes, counts = (
            np.concatenate([getattr(each, part) for each in counted]) for part in ("amplitudes", "counts")
        )
        if not amplitudes.any():
            return Spectrum.single(1, -1)
        return Spectrum(amplitudes / amplitudes.max(), 0 * amplitudes, counts)


@dataclass(frozen=True, eq=False)
class Amplitudes:
    across: Array
    along: Array
    comparison: Array

    @property
    def counted(self) -> Array:
        return np.maximum(self.across, self.along)


def own_rows(situation: Situation) -> Array:
    return np.arange(len(situation.stress)) if situation.scope is None else np.flatnonzero(situation.scope.is_own)


def seam_frames(situation: Situation) -> Array:
    """(points, 3, 3): the inward normal, and the ways across and along the seam.

    Where the surface shows no notch, the way across is that of the largest stress, and there is none along.
    """
    stress, scope, rows = situation.stress, situation.scope, own_rows(situation)
    across = tensors.pick(stress.surface.axes, tensors.governing(stress.surface.principal))
    is_known = np.zeros((len(stress), 1), dtype=bool)
    if isinstance(stress, SurfaceStress) and scope is not None and scope.gauge is not None:
        over_notch = scope.gauge.measure(stress.points.take(rows))
        is_known[rows, 0] = over_notch.across.any(axis=1) & (over_notch.radius < _WIDEST_NOTCH)
        across[rows] = np.where(is_known[rows], over_notch.across, across[rows])
    return np.stack([stress.normals, across, is_known * np.cross(stress.normals, across)], axis=1)


def in_frames(cases: list[Array], frames: Array) -> Array:
    """From a tensor for each case to (points, 6, cases): normal, across, along, and the three shears."""
    return np.stack([tensors.turned(case, frames) for case in cases], axis=-1)


def stress_along(local: Array, poissons_ratio: float) -> Array:
    """Without what the notch's own peak adds by hindering the contraction along it."""
    of_strain = local[:, 2] - poissons_ratio * (local[:, 0] + local[:, 1])
    return np.median([0 * of_strain, of_strain, local[:, 2]], axis=0)


def amplitudes_of(seam: SeamStress, situation: Situation) -> Amplitudes:
    """Under a proportional load these are the stresses of the solved one."""
    loading = situation.loading
    if loading.spectrum is not None:
        return seam.amplitudes(np.array([[1.0], [-1.0]]), False)
    assert loading.history is not None
    instants = outline(loading.history, 24 if situation.fields.is_quick else 200)
    return seam.amplitudes(instants, situation.material.group.family == "steel")


def _judged(weld: Situation, stress: Array, limit: Array, spectrum: Spectrum | None = None) -> Outcome:
    if spectrum is not None:
        weld = replace(weld, loading=replace(weld.loading, spectrum=spectrum, _classes={}))
    parts = Components(stress[:, None], *[0 * stress[:, None]] * 3)
    curve = replace(material_curve(weld.material), source="the weld's design curve")
    return judge(Resistance(parts, limit[:, None], _NO_MEAN_STRESS), weld, curve)


def _counted(weld: Situation, seam: SeamStress, stress: Array, limit: Array) -> Outcome:
    """The cycles of the most stressed point stand for all, and then each of the careful pass gets its own."""
    history, turns, rows = weld.loading.history, weld.loading.turns, own_rows(weld)
    assert history is not None
    outcome = _judged(weld, stress, limit, seam.cycles(int(rows[stress[rows].argmax()]), history, turns))

    def results(of: Outcome) -> list[Array]:
        assert of.life is not None
        return [of.safety_factor, of.life, *(values for factor, values in of.factors if factor.key == DAMAGE.key)]

    for row in () if weld.fields.is_quick else rows:
        own = _judged(weld, stress[[row]], limit[[row]], seam.cycles(row, history, turns))
        for everywhere, here in zip(results(outcome), results(own), strict=True):
            everywhere[row] = here[0]
    return outcome


def by_class(weld: Situation, seam: SeamStress, found: Amplitudes, factor: Array | float = 1.0) -> Outcome:
    """`weld` has the design curve as its material, and `factor` multiplies that."""
    loading, stress = weld.loading, found.counted
    limit = np.broadcast_to(weld.material["fatigue_limit_pulsating"] * factor, stress.shape)
    if loading.spectrum is not None:
        outcome, swing = _judged(weld, stress, limit), 2 * weld.spectrum.largest[0]
    elif loading.is_one_cycle:
        outcome, swing = _judged(weld, stress, limit, Spectrum.single(1, -1)), 2.0
    else:
        outcome, swing = _counted(weld, seam, stress, limit), 2.0
    direction = np.where(found.along > found.across, "along the seam", "across the seam")
    own = [(GOVERNING, direction), *[(OUT_OF_PHASE, found.comparison)] * (loading.spectrum is None)]
    kept = [pair for pair in outcome.factors if pair[0].key not in _NOT_OF_WELDS]
    outcome.factors, outcome.haigh = [*own, (RANGE, swing * stress), *kept], None
    return outcome
