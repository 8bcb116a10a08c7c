"""The check of the effective notch stress, on the coarse mesh and the pieces in which its toes are rounded."""

from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...methods.causes import NOTCH_NOT_ROUNDED
from ..computing.pieces import pieces_of
from ..computing.rounded_toes import on_rounding, with_rounded_pieces
from ..computing.scene import Scene
from ..inputs.setup import Check
from .examining import examine
from .joining import over_pieces
from .verdict import CheckResult


def over_rounded_pieces(scene: Scene, check: Check, toes: Array) -> CheckResult:
    """Its maps show the toes of the coarse mesh, and are as long as those of the other checks."""
    view = with_rounded_pieces(scene)

    def at_toes(own: Scene, _: Check, scope: Array) -> CheckResult:
        result = examine(own, check, scope & (toes if own is view else on_rounding(own, scene, toes, check)))
        for spot in result.hot_spots if own is not view else ():  # the radius is known, even where it runs out
            kept = tuple(found for found in spot.place.findings if found.code != NOTCH_NOT_ROUNDED.code)
            spot.place = replace(spot.place, findings=kept)
        return result

    # The region names an edge that those pieces no longer have.
    result = over_pieces(view, Check(check.method), toes, at_toes)
    beyond = np.full(sum(len(part.scene) for part in pieces_of(scene)[1:]), np.nan)
    worst = {"safety_factor": result.safety_factor, "utilisation": result.utilisation, "life": result.life}
    for name, values in result.maps.items():
        shown = np.where(np.isnan(values[: len(scene)]), worst.get(name) or np.nan, values[: len(scene)])
        result.maps[name] = np.append(np.where(toes, shown, np.nan), beyond)
    return result
