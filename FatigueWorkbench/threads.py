"""Keeps numpy's OpenBLAS on one thread. Our matrices are small, and its threads wait for each other on a busy core.

threadpoolctl does this for every kind of BLAS, but the Addon Manager cannot install it.
"""

import ctypes
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np

_lock = threading.Lock()
_before: list[int] = []  # the number of threads that each open context found


@cache
def _controls() -> tuple[Any, Any] | None:
    """Its functions that get and set the number. On Windows a module does not show those of its libraries."""
    module = sys.modules.get("numpy._core._multiarray_umath") or sys.modules["numpy.core._multiarray_umath"]
    bundled = Path(np.__file__).parent.with_name("numpy.libs").glob("*openblas*.dll")
    for path, prefix, suffix in product([module.__file__, *bundled], ("scipy_", ""), ("64_", "")):
        with suppress(OSError, AttributeError):
            library = ctypes.CDLL(str(path))
            return tuple(getattr(library, f"{prefix}openblas_{verb}_num_threads{suffix}") for verb in ("get", "set"))
    return None


@contextmanager
def one_blas_thread() -> Iterator[None]:
    """Also a decorator. With another BLAS it does nothing."""
    get, set_to = _controls() or (lambda: 1, lambda count: None)
    with _lock:
        _before.append(get())
        set_to(1)
    try:
        yield
    finally:
        with _lock:
            set_to(_before.pop())
