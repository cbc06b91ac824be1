"""Batch simulation of geothermal wells: a case and samples go in, and arrays come out."""

import ctypes
import os
import threading
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._library import Error, InputError, Progress, c, call

__all__ = ["Error", "InputError", "Result", "Table", "run"]
__version__: str = c.dw_version().decode()

Table = dict[str, NDArray[Any]]

_TABLES = (
    "members",
    "history",
    "profile",
    "profiles",
    "statistics",
    "sensitivity",
    "outcomes",
    "history_bands",
    "profile_bands",
    "log",
)


@dataclass(frozen=True)
class Result:
    """The CSV files' tables by name, in SI units. `result[column]` reads the members."""

    tables: dict[str, Table]
    notes: list[str]

    def __getitem__(self, column: str) -> NDArray[Any]:
        return self.tables["members"][column]


def _text(value: object) -> bytes:
    if isinstance(value, bool):
        return b"true" if value else b"false"
    return b"null" if value is None else os.fsencode(str(value))


def _column(table: int, column: int) -> NDArray[Any]:
    values = np.empty(c.dw_table_rows(table))
    call("dw_table_read", table, column, 0, values.size, values.ctypes.data)
    if not c.dw_table_is_text(table, column):
        return values
    # Cells with the same number have the same text.
    _, rows, places = np.unique(values, return_index=True, return_inverse=True)
    words = np.empty(rows.size, dtype=object)
    text = ctypes.create_string_buffer(4096)
    for k, row in enumerate(rows):
        call("dw_table_text", table, column, int(row), text, len(text))
        words[k] = text.value.decode(errors="replace")
    return words[places]


def _table(table: int) -> Table:
    return {
        c.dw_table_name(table, k).decode(): _column(table, k)
        for k in range(c.dw_table_columns(table))
    }


def _use_samples(case: ctypes.c_void_p, samples: ArrayLike, names: Sequence[str]) -> None:
    values = np.ascontiguousarray(samples, dtype=np.float64)
    if values.ndim != 2 or values.shape[1] != len(names):
        raise InputError(
            f"samples have the shape {values.shape}, not (members, {len(names)} names)"
        )
    pointers = (ctypes.c_char_p * len(names))(*(name.encode() for name in names))
    call("dw_case_use_samples", case, pointers, len(names), values.ctypes.data, len(values))


def _run_until_interrupted(case: ctypes.c_void_p, options: int, result: ctypes.c_void_p) -> None:
    """Runs in another thread, so that this one can take Ctrl-C."""
    stop = threading.Event()
    progress = Progress(lambda *_: int(stop.is_set()))
    c.dw_options_on_progress(options, progress, None)
    with ThreadPoolExecutor(1) as pool:
        try:
            pool.submit(call, "dw_run", case, options, ctypes.byref(result)).result()
        finally:
            stop.set()


def run(
    case: str | os.PathLike[str],
    samples: ArrayLike | None = None,
    names: Sequence[str] = (),
    *,
    overrides: Mapping[str, object] | None = None,
    **options: object,
) -> Result:
    """Runs a case file.

    `samples` has a row for each member, and a column for each of `names`, which are inputs' paths
    with an optional unit: "well.head.min_pressure [bar]". `overrides` sets inputs as --set does.
    Other keywords are options of `driftwell run`, such as `threads=4` or `output="folder"`.
    """
    handle, result = ctypes.c_void_p(), ctypes.c_void_p()
    with ExitStack() as stack:
        settings = c.dw_options_create()
        if not settings:
            raise MemoryError
        stack.callback(c.dw_options_free, settings)
        stack.callback(c.dw_case_free, handle)
        stack.callback(c.dw_result_free, result)
        for name, value in options.items():
            if value is not None:
                call("dw_options_set", settings, name.replace("_", "-").encode(), _text(value))
        call("dw_case_read", os.fsencode(case), ctypes.byref(handle))
        for path, value in (overrides or {}).items():
            call("dw_case_set", handle, path.encode(), _text(value))
        if samples is not None:
            _use_samples(handle, samples, names)
        _run_until_interrupted(handle, settings, result)
        found = {name: c.dw_result_table(result, name.encode()) for name in _TABLES}
        notes = c.dw_case_notes(handle) + c.dw_result_info(result, b"notes")
        return Result(
            {name: _table(table) for name, table in found.items() if table},
            notes.decode(errors="replace").splitlines(),
        )
