import os
import subprocess
import sys

import numpy as np
import pytest

from FatigueWorkbench.threads import in_threads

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


def test_threads_keep_the_order_the_first_error_and_numpys_error_state():
    assert in_threads(lambda row: in_threads(abs, [row, -row]), range(9)) == [[row, row] for row in range(9)]
    with pytest.raises(ValueError, match="'b'"):
        in_threads(int, ["1", "b", "c"])
    with np.errstate(divide="raise"), pytest.raises(FloatingPointError):
        in_threads(np.reciprocal, np.zeros((2, 1)))
