import os
import subprocess
import sys

PROGRAM = """
from FatigueWorkbench.threads import _controls, one_blas_thread
get, set_to = _controls()
set_to(2)
try:
    with one_blas_thread(), one_blas_thread():
        print(get())
        raise KeyError
except KeyError:
    print(get())
"""


def test_blas_is_held_to_one_thread_and_gets_its_own_back():
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "2"}
    assert subprocess.check_output([sys.executable, "-c", PROGRAM], text=True, env=environment).split() == ["1", "2"]
