"""What speed.py times, each in a process of its own. One that prints a number has measured a part of itself."""

import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

MATERIAL = {"library": "Diani A95", "slope": 8}
THREE_CHECKS = ["fkm-local", "eichlseder", "tcd-line"]


def _study(path: str, **changes: Any) -> Any:
    from FatigueWorkbench import Study

    values = {
        "material": MATERIAL,
        "load": {"max": 1, "min": 0},
        "surfaces": [{"preset": "A95 8-10N"}],
        "checks": THREE_CHECKS,
    }
    return Study(result=path, **values | changes)


def _print_time(work: Callable[[], Any]) -> None:
    start = time.perf_counter()
    work()
    print(time.perf_counter() - start)


def three_checks(path: str, **changes: Any) -> None:
    from FatigueWorkbench import run

    stress = run(_study(path, **changes)).checks[0].stress
    assert abs(stress / 300 - 1) < 0.03 if "kirsch" in path else stress, stress


def memory(path: str) -> None:
    """In kB. The usual count of a process starts from its parent's."""
    three_checks(path)
    print(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0])


def one_check(path: str) -> None:
    three_checks(path, checks=["tcd-line"])


def again(path: str) -> None:
    three_checks(path)
    changes = {
        "material": {"library": "Diani B125"},
        "surfaces": [{"preset": "B125 8A"}],
        "load": {"max": 1.2, "min": -0.5},
    }
    _print_time(lambda: three_checks(path, **changes))


def peer_sampling(path: str) -> None:
    import numpy as np
    import pyvista
    import pyvista_frd

    grid = pyvista_frd.read(path)
    surface = grid.extract_surface(algorithm=None).compute_normals(cell_normals=False)
    targets = surface.points - np.linspace(0, 0.16, 9)[:, None, None] * surface.point_normals
    assert pyvista.PolyData(targets.reshape(-1, 3)).sample(grid)["STRESS"].max() > (290 if "kirsch" in path else 100)


def read(path: str) -> None:
    from FatigueWorkbench import read_result

    assert read_result(path).steps[0].stress is not None


def peer_conversion(path: str) -> None:
    from ccx2paraview import Converter

    Converter(path, ["vtu"]).run()


def gradient_field(path: str) -> None:
    import numpy as np

    from FatigueWorkbench import read_result
    from FatigueWorkbench.fe import tensors
    from FatigueWorkbench.fe.meshes.derivatives import nodal_gradients

    result = read_result(path)
    mises = tensors.von_mises(result.steps[0].stress)[:, None]
    nodal_gradients(result.mesh, mises, np.arange(len(mises)))


def peer_gradient_field(path: str) -> None:
    import numpy as np
    import pandas
    import pylife.mesh.gradient  # noqa: F401

    from FatigueWorkbench import read_result
    from FatigueWorkbench.fe import tensors

    result = read_result(path)
    nodes = result.mesh.blocks[0].connectivity.ravel()
    index = pandas.MultiIndex.from_arrays([np.arange(len(nodes)) // 10, nodes], names=["element_id", "node_id"])
    values = np.column_stack([result.mesh.points, tensors.von_mises(result.steps[0].stress)])[nodes]
    pandas.DataFrame(values, index, ["x", "y", "z", "mises"]).gradient_3D.gradient_of("mises")


def energy_at_1000_points(path: str, radius: float = 0.46) -> None:
    from FatigueWorkbench import survey_sed

    energy = survey_sed(path, radius, 200_000, 0.3, count=1000).mean_sed
    assert len(energy) == 1000 and energy.min() > 0


def energy_in_small_volumes(path: str) -> None:
    energy_at_1000_points(path, 0.12)


def energy_check(path: str) -> None:
    three_checks(path, checks=["sed"], material=MATERIAL | {"control_radius": 0.46})


def ten_treatments(path: str) -> None:
    from FatigueWorkbench import Worksheet

    layers = [{"surface_stress": -40 * number, "zero_depth": 0.2} for number in range(5, 15)]
    Worksheet("compare", treatments=layers).run(_study(path, checks=["tcd-line"]))


def long_history(path: str) -> None:
    import numpy as np

    history = np.random.default_rng(0).normal(0.3, 0.4, 1_000_000)
    three_checks(path, checks=["tcd-line"], load={"history": history}, required_life=10)


def two_channels(path: str) -> None:
    from dataclasses import replace

    import numpy as np

    from FatigueWorkbench import read_result, run

    result = read_result(path)
    step = result.steps[0]
    # Shear along the hole's axis: the exact field of u_z ∝ (r + a²/r)·cos θ.
    place = result.mesh.points[:, 0] + 1j * result.mesh.points[:, 1]
    slope, stress, moves = 60 * (1 - 4 / place**2), 0 * step.stress, 0 * step.displacement
    stress[:, 4], stress[:, 5], moves[:, 2] = -slope.imag, slope.real, 60 * (place + 4 / place).real * 2.6 / 200_000
    sheared = replace(result, steps=(replace(step, stress=stress, displacement=moves),))
    first, second = np.random.default_rng(0).normal(0, 0.5, (2, 10_000))
    load = {"case": [{"history": first}, {"history": second, "result": sheared}]}
    assert run(replace(_study(path, checks=["findley"], load=load, required_life=100), result=result)).checks[0].life


if __name__ == "__main__":
    globals()[sys.argv[1]](sys.argv[2])
