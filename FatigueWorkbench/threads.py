"""Shares whole chunks of work among the cores, and keeps numpy's OpenBLAS on one thread.

Our matrices are small, and its threads wait for each other on a busy core. threadpoolctl holds them for every kind of
BLAS, but the Addon Manager cannot install it.
"""

import ctypes
import os
import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from functools import cache
from itertools import product
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

Item = TypeVar("Item")
Result = TypeVar("Result")
_MOST_THREADS = 4  # each holds the temporaries of one chunk
_worker = threading.local()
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


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def in_threads(work: Callable[[Item], Result], items: Iterable[Item]) -> list[Result]:
    """In their order, as is the first error. The work must be numpy's on large arrays, and change nothing shared."""
    items, errors = list(items), np.geterr()
    count = min(len(items), cores(), _MOST_THREADS)
    if count < 2 or hasattr(_worker, "is_one"):
        return [work(item) for item in items]

    def as_worker(item: Item) -> Result:
        _worker.is_one = True
        with np.errstate(**errors):
            return work(item)

    with one_blas_thread(), ThreadPoolExecutor(count) as pool:
        return list(pool.map(as_worker, items))
