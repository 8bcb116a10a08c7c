"""The search for the plane on which Findley's stress is highest."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, divide
from ..fe import tensors
from .planes import PlaneStresses, plane_grid

PLANES = plane_grid(12, np.arange(-72, 73, 12), 8)
_QUICK_PLANES = plane_grid(22.5, np.array([-45, 0, 45]), 2)
_NEIGHBOURS = np.stack(np.meshgrid(*[[-1, 0, 1]] * 3), axis=-1).reshape(1, -1, 3)
_CELLS = 4_000_000  # numbers held at once


@dataclass(frozen=True, eq=False)
class Search:
    cases: Array
    steady: Array
    instants: Array
    weight: float
    limit: float

    def load_factors(self, angles: Array) -> Array:
        """For each plane. Compression helps only up to twice the limit, as in the mean stress models."""
        size = max(_CELLS // (angles.shape[1] * len(self.instants)), 1)
        parts = []
        for start in range(0, len(self.cases), size):
            rows = slice(start, start + size)
            on = PlaneStresses.on(angles if len(angles) == 1 else angles[rows], self.cases[rows], self.steady[rows])
            shear, normal = on.envelope(self.instants)
            left = np.clip(self.limit - self.weight * on.steady, 0, 2 * self.limit)
            parts.append(divide(left, np.maximum(shear + self.weight * normal, shear / 2), np.inf))
        return np.vstack(parts)

    def best_plane(self, is_quick: bool) -> Array:
        grid = _QUICK_PLANES if is_quick else PLANES
        best = grid[0, self.load_factors(grid).argmin(axis=1)]
        for step in () if is_quick else np.radians([8, 8, 4, 2, 1, 0.5]):
            trials = best[:, None] + step * _NEIGHBOURS
            best = tensors.pick(trials, self.load_factors(trials).argmin(axis=1))
        return best[:, None]

    def stresses(self, best: Array) -> tuple[Array, Array]:
        """Findley's stress on each point's plane, over the limit: that of the load, and the steady one."""
        on = PlaneStresses.on(best, self.cases, self.steady)
        shear, normal = (part[:, 0] for part in on.envelope(self.instants))
        return np.maximum(shear + self.weight * normal, shear / 2) / self.limit, self.weight * on.steady[
            :, 0
        ] / self.limit
