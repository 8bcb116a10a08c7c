"""Every method, by the name that a study uses."""

from dataclasses import replace

from . import (
    critical_distance,
    dang_van,
    eichlseder,
    findley,
    fkm_layer,
    fkm_local,
    fkm_static,
    local_strain,
    murakami,
    strain_energy,
    subsurface,
    welds,
)
from .main_swing import on_main_swing
from .outcome import Method

_PROPORTIONAL = (
    fkm_local.METHOD,
    eichlseder.METHOD,
    *critical_distance.METHODS,
    strain_energy.METHOD,
    subsurface.METHOD,
    fkm_layer.METHOD,
    murakami.METHOD,
)


def _also_rotating(method: Method) -> Method:
    return replace(method, assess=on_main_swing(method.assess))


METHODS = {
    method.name: method
    for method in (
        *map(_also_rotating, _PROPORTIONAL),
        findley.METHOD,
        _also_rotating(local_strain.METHOD),
        dang_van.METHOD,
        fkm_static.METHOD,
        *welds.METHODS,
    )
}
