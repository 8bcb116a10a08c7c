"""A weighted sum of load cases at the same points."""

from collections.abc import Sequence

import numpy as np

from ...arrays import Array
from ...errors import NotApplicable
from ..local_stress import LocalStress, Reading, Zone


class CombinedStress(LocalStress):
    def __init__(self, parts: Sequence[LocalStress], weights: Array) -> None:
        """`weights` has a row for each part: one number, or one for each point."""
        self.parts, self.weights = parts, weights
        tensor, slope = self.sum([part.surface.tensor for part in parts]), self.sum([part.slope for part in parts])
        super().__init__(tensor, slope, parts[0].normals, parts[0].is_loaded)

    def sum(self, values: Sequence[Array], rows: Array | slice = slice(None)) -> Array:
        """Of one array for each part, at those points."""
        if self.weights.ndim == 1:
            return np.tensordot(self.weights, np.array(values), axes=1)
        return np.einsum("cn,cn...->n...", self.weights[:, rows], np.array(values))

    def below(self, depths: Array) -> tuple[Array, Array]:
        stresses, inside = zip(*(part.below(depths) for part in self.parts), strict=True)
        return self.sum(stresses), inside[0]

    def _read(self, zone: Zone) -> Reading:
        if not zone.is_line:
            raise NotApplicable("A sum of load cases is read along a line only.")
        return self._summed(zone)

    def _summed(self, zone: Zone) -> Reading:
        readings = [part.read(zone) for part in self.parts]
        tensor = self.sum([reading.tensor for reading in readings])
        return self._reading(tensor[:, None], np.ones(1), readings[0].depth, readings[0].is_cut)
