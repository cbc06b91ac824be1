"""Calls one of the library's studies, with its options."""

import ctypes
import threading
from collections.abc import Callable, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import numpy as np

from ._case import text_of
from ._library import Progress, c, call
from ._result import Result, read_result

Watcher = Callable[[int, int], object]


def _option(value: object) -> bytes:
    if isinstance(value, list | tuple | np.ndarray):
        return b",".join(map(text_of, value))
    return text_of(value)


def _call_until_interrupted(
    function: str, options: int, watcher: Watcher | None, *arguments: object
) -> None:
    """Runs in another thread, so that this one can take Ctrl-C. A watcher stops it by raising."""
    stop = threading.Event()
    raised: list[BaseException] = []

    def tell(_: int, done: int, total: int) -> int:
        try:
            if watcher:
                watcher(done, total)
        except BaseException as error:
            raised.append(error)
        return int(stop.is_set() or bool(raised))

    progress = Progress(tell)
    c.dw_options_on_progress(options, progress, None)
    with ThreadPoolExecutor(1) as pool:
        try:
            pool.submit(call, function, *arguments).result()
        finally:
            stop.set()
            if raised:
                raise raised[0] from None


def study(
    function: str, case: ctypes.c_void_p, watcher: Watcher | None, options: Mapping[str, object]
) -> Result:
    result = ctypes.c_void_p()
    with ExitStack() as stack:
        settings = c.dw_options_create()
        if not settings:
            raise MemoryError
        stack.callback(c.dw_options_free, settings)
        stack.callback(c.dw_result_free, result)
        for name, value in options.items():
            if value is not None:
                call("dw_options_set", settings, name.replace("_", "-").encode(), _option(value))
        _call_until_interrupted(function, settings, watcher, case, settings, ctypes.byref(result))
        return read_result(result, c.dw_case_notes(case))
