"""From a method's effective stresses and local limits to its safety factor and life, for any load."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array, divide
from ..errors import NotApplicable
from ..fe.tensors import pick
from ..findings import Finding
from ..life import causes as life_causes
from ..life.curves import LifeCurve, fkm_curve, has_curve, material_curve
from ..life.mean_stress import MeanStressModel, cautions
from ..life.solving import largest_where
from ..life.spectrum import Spectrum, miner_sum
from . import causes
from .outcome import Factor, HaighPoint, Note, Outcome
from .situation import Components, Situation

OVERLOADS = ("constant-ratio", "constant-mean", "constant-minimum", "constant-maximum")
_ENDLESS = 1e9  # a safety factor beyond this means an unstressed point

AMPLITUDE = Factor("amplitude", "Stress amplitude", "σ_a", "MPa", "of the governing component, where the method reads")
MEAN = Factor("mean_stress", "Mean stress of the load", "σ_m", "MPa", "with any preload")
RESIDUAL = Factor(
    "residual_stress", "Residual stress", "σ_res", "MPa", "over the same zone; does not grow with the load"
)
MODEL = Factor("mean_stress_model", "Mean stress model")
ALLOWED = Factor("allowed_amplitude", "Amplitude borne", "σ_AK", "MPa", "where the load line meets the Haigh diagram")
SURVIVAL = Factor("survival_factor", "Survival factor", "", "", "T_σ^(−z/2.563)", "log-normal scatter")
STRENGTH_RATIO = Factor("finite_life_factor", "Finite-life factor", "K_BK", "", "(N_D/N)^(1/k)")
KNEE = Factor("knee_cycles", "Knee of the S-N curve", "N_D")
SLOPE = Factor("slope", "Slope of the S-N curve", "k")
DAMAGE = Factor("damage_per_pass", "Damage of one pass", "D", "", "Σ n_i/N_i", "Miner")


def largest_component(utilisations: Array) -> Array:
    return utilisations.max(axis=-1)


@dataclass(frozen=True, eq=False)
class Resistance:
    """Arrays are (points, components). Results take leading axes from the load factors."""

    parts: Components
    limit: Array
    model: MeanStressModel
    combine: Callable[[Array], Array] = largest_component
    correction: Array | float = 1.0  # multiplies the safety factor, as Diani applies his surface ratios
    overload: str = OVERLOADS[0]
    unit_amplitude: Array | None = None  # where it is not the magnitude of the unit stress
    is_shear: Array | bool = False
    peak_ratio: Array | float = 1.0  # of the stress that is held against the tensile strength over the one that is read

    def cycle(self, amplitude: Array | float, mean: Array | float) -> tuple[Array, Array]:
        """The load's stress amplitude and mean."""
        unit = np.abs(self.parts.unit) if self.unit_amplitude is None else self.unit_amplitude
        means = self.parts.unit * mean + self.parts.offset
        return unit * amplitude, np.where(self.is_shear, np.abs(means), means)

    def load_factors(self, amplitude: Array | float, mean: Array | float) -> Array:
        """Amplitude borne over amplitude applied, for each component."""
        amplitudes, means = self.cycle(amplitude, mean)
        if self.overload == OVERLOADS[0]:
            return self.correction * self.model.load_factor(self.limit, amplitudes, means, self.parts.static)
        growth = {"constant-mean": 0, "constant-minimum": 1, "constant-maximum": -1}[self.overload] * amplitudes
        factors = self.model.load_factor(self.limit, amplitudes, growth, self.parts.static + means - growth)
        # A mean shear stress has no sign, so none is better than zero.
        at_zero_mean = self.model.load_factor(self.limit, amplitudes, 0 * growth, self.parts.static)
        return self.correction * np.where(self.is_shear, np.minimum(factors, at_zero_mean), factors)

    def safety_factor(self, amplitude: Array | float, mean: Array | float) -> Array:
        utilisations = divide(1.0, np.maximum(self.load_factors(amplitude, mean), 1e-30))
        return divide(1.0, self.combine(utilisations), np.inf)

    def usage(self, amplitude: Array | float, mean: Array | float, multiple: Array | float = 1.0) -> Array:
        """The equivalent fully reversed amplitude over the limit, under a multiple of the load."""
        amplitudes, means = (stress * multiple / self.correction for stress in self.cycle(amplitude, mean))
        equivalent = self.model.equivalent(amplitudes, self.model.counted_mean(amplitudes, means) + self.parts.static)
        return self.combine(np.where(amplitudes > 0, np.minimum(equivalent / self.limit, 1e30), 0))

    def scaled(self, ratio: Array | float) -> "Resistance":
        return replace(self, limit=self.limit * np.reshape(ratio, (-1, 1)))


def chosen_curve(situation: Situation, choice: str) -> LifeCurve | None:
    """The curve where a life is asked for or can be given. FKM's stands in for a life that is required."""
    material, is_needed = situation.material, situation.loading.required_life is not None
    if choice == "fkm" or (is_needed and not has_curve(material) and material.has_fkm_constants):
        return fkm_curve(material, situation.shear_share)
    return material_curve(material) if is_needed or has_curve(material) else None


def _columns(spectrum: Spectrum) -> tuple[Array, Array]:
    return spectrum.amplitudes[:, None, None], spectrum.means[:, None, None]


def _full_cycles(curve: LifeCurve, situation: Situation) -> float:
    """How many of its largest cycles use up as much life as one pass does."""
    loading = situation.loading
    if loading.is_one_cycle:
        return 1.0
    spectrum = loading.spectrum or Spectrum.single(1, -1)
    return (
        float(spectrum.counts @ (spectrum.amplitudes / spectrum.largest[0]) ** np.mean(curve.slope))
        / loading.damage_sum
    )


def factor_for_damage(damage: Callable[[Array], Array], allowed: float, lowest: Array, steps: int = 26) -> Array:
    """The multiple of the load at which the damage of one pass is just the allowed one."""
    start = np.clip(lowest, 1e-9, _ENDLESS)
    found = largest_where(lambda multiple: damage(multiple) <= allowed, start / 20, start * 200, steps)
    return np.where((lowest > 0) & np.isfinite(lowest), found, lowest)


def proven_up_to(multiple: Array, outcome: Outcome, finding: Finding) -> tuple[Array, Finding, Array]:
    """Holds where the safety factor is above that multiple of the load, with a leeway down to it."""
    is_above = np.isfinite(outcome.safety_factor) & (outcome.safety_factor > 1.001 * multiple)
    return is_above, finding, divide(multiple, np.where(is_above, outcome.safety_factor, 0), 1.0)


def within_strength(outcome: Outcome, situation: Situation, at_limit: Array, peak: Array, preload: Array) -> None:
    """What a short life adds is proven only until the load's elastic peak reaches the tensile strength."""
    strength = situation.material.get("tensile_strength")
    if strength is not None and situation.loading.required_life is not None:
        most = np.maximum(at_limit, divide(strength - preload, peak, np.inf))
        outcome.proven = most
        outcome.notes.append(proven_up_to(most, outcome, causes.PEAK_PAST_THE_CURVE()))


def judge(
    resistance: Resistance, situation: Situation, curve: LifeCurve | None, endless: Array | float = 1.0
) -> Outcome:
    """`endless` is the share of the limit that is left for an endless life."""
    loading, spectrum = situation.loading, situation.spectrum
    factors: list[tuple[Factor, object]] = []
    if situation.survival_factor != 1:
        resistance = resistance.scaled(situation.survival_factor)
        factors.append((SURVIVAL, situation.survival_factor))
    life, endurance = None, resistance
    if np.any(endless != 1):
        resistance = resistance.scaled(endless)
        factors.append((STRENGTH_RATIO, endless))
    safety_factor = at_limit = resistance.safety_factor(*_columns(spectrum)).min(axis=0)
    if loading.is_one_cycle:
        if curve is not None:
            life = curve.life(endurance.usage(*spectrum.largest))
        if curve is not None and loading.required_life is not None:
            resistance = resistance.scaled(curve.ratio(loading.required_life))
            factors.append((STRENGTH_RATIO, curve.ratio(loading.required_life)))
            safety_factor = resistance.safety_factor(*spectrum.largest)
    elif loading.required_life is not None and resistance.overload != OVERLOADS[0]:
        raise NotApplicable("A history or spectrum grows as a whole. For a required life, leave 'overload' out.")
    if curve is not None and not loading.is_one_cycle:

        def damage(multiple: Array) -> Array:
            usage = endurance.usage(*_columns(spectrum), multiple[:, None])
            return miner_sum(curve, usage, spectrum.counts, loading.miner_rule)

        per_pass = damage(np.ones(len(safety_factor)))
        life = divide(loading.damage_sum, per_pass, np.inf)
        factors.append(
            (replace(DAMAGE, source=f"Miner, {loading.miner_rule}, allowed sum {loading.damage_sum:g}"), per_pass)
        )
        if loading.required_life is not None and situation.fields.is_quick:
            safety_factor = safety_factor * curve.ratio(loading.required_life * _full_cycles(curve, situation))
        elif loading.required_life is not None:
            safety_factor = factor_for_damage(damage, loading.damage_sum / loading.required_life, safety_factor)
    if curve is not None:
        factors += [
            (replace(KNEE, source=curve.source), curve.knee),
            (replace(SLOPE, source=curve.source), curve.slope),
        ]
    outcome = Outcome(settled(safety_factor), factors, life=life)
    if loading.required_life is not None:
        amplitude, mean = resistance.cycle(*_columns(spectrum))
        peak = resistance.peak_ratio * (amplitude + np.abs(mean)).max(axis=(0, 2))
        within_strength(outcome, situation, at_limit, peak, np.abs(resistance.parts.preload).max(axis=1))
    if not situation.fields.is_quick:
        _describe(outcome, resistance, situation, curve)
    return outcome


def settled(safety_factor: Array) -> Array:
    """Exactly zero where nothing is borne, and infinite where there is only rounding noise to bear."""
    return np.where(safety_factor > _ENDLESS, np.inf, np.where(safety_factor < 1e-20, 0.0, safety_factor))


def governing_component(resistance: Resistance, situation: Situation) -> Array:
    return resistance.load_factors(*situation.spectrum.largest).argmin(axis=-1)


def _describe(outcome: Outcome, resistance: Resistance, situation: Situation, curve: LifeCurve | None) -> None:
    parts, which = resistance.parts, governing_component(resistance, situation)
    columns = (*resistance.cycle(*situation.spectrum.largest), parts.preload, parts.residual, resistance.limit)
    amplitude, mean, preload, residual, limit = (
        pick(np.broadcast_to(column, parts.unit.shape), which) for column in columns
    )
    borne = np.minimum(resistance.load_factors(*situation.spectrum.largest).min(axis=-1), _ENDLESS) * amplitude
    outcome.factors += [
        (AMPLITUDE, amplitude),
        (MEAN, mean + preload),
        (RESIDUAL, residual),
        (replace(MODEL, equation=resistance.model.equation), resistance.model.name),
        (ALLOWED, borne),
    ]
    outcome.haigh = HaighPoint(resistance.model, limit, amplitude, mean, preload + residual)
    multiple = np.clip(outcome.safety_factor, 1e-6, 1e6)
    outcome.notes += cautions(
        resistance.model, situation.material, multiple * amplitude, multiple * mean + preload + residual
    )
    if curve is not None and outcome.life is not None:
        outcome.notes += life_notes(curve, outcome.life, situation)


def life_notes(curve: LifeCurve, life: Array, situation: Situation, full_cycles: Array | None = None) -> list[Note]:
    loading, (shortest, longest) = situation.loading, curve.tested
    span = f"{shortest:,.0f} to {longest:,.0f}" if np.isfinite(longest) else f"{shortest:,.0f} and more"
    per_pass = _full_cycles(curve, situation) if full_cycles is None else full_cycles
    longest = longest if loading.is_one_cycle else np.inf  # Miner's rule says what happens beyond the knee

    def is_outside(passes: Array) -> Array:
        return (passes * per_pass < shortest) | (np.isfinite(passes) & (passes > longest))

    required = np.array(loading.required_life or np.inf)
    # Of the strength that the curve adds below its shortest life, none is proven.
    proven = np.minimum(curve.ratio(shortest) / curve.ratio(np.minimum(required * per_pass, shortest)), 1)
    return [
        ("unconfirmed" in curve.source, life_causes.UNCONFIRMED_CURVE(source=curve.source)),
        (is_outside(life), life_causes.LIFE_OUTSIDE_CURVE(span=span)),
        (is_outside(required), life_causes.REQUIRED_LIFE_OUTSIDE_CURVE(span=span), proven),
        ((life < 1) & (not loading.is_one_cycle), life_causes.FAILS_IN_ONE_PASS()),
    ]
