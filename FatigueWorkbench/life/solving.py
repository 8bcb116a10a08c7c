"""Root finding for every node at once."""

from collections.abc import Callable

import numpy as np

from ..arrays import Array


def largest_where(holds: Callable[[Array], Array], low: Array, high: Array, steps: int = 36) -> Array:
    """The largest positive value for which a condition holds, by bisecting its logarithm.

    The condition must hold up to that value and fail beyond; where it never changes, a bound is returned.
    """
    low, high = np.broadcast_arrays(np.asarray(low, dtype=float), high)
    for _ in range(steps):
        middle = np.sqrt(low * high)
        is_below = holds(middle)
        low, high = np.where(is_below, middle, low), np.where(is_below, high, middle)
    return np.sqrt(low * high)
