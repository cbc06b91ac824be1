"""Cases and their samples, from Python's values."""

import csv
import ctypes
import json
import os
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._library import InputError, c, call

Case = str | os.PathLike[str] | Mapping[str, Any]
Overrides = Mapping[str, object]
Samples = ArrayLike | Mapping[str, ArrayLike] | os.PathLike[str]


def _plain(value: object) -> object:
    """For what JSON has no form."""
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist()
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    raise InputError(
        f"a case cannot hold a {type(value).__name__}; give a number, text such as '20 bar', "
        "or for a table the path of its file"
    )


def _yaml(value: object) -> bytes:
    return json.dumps(value, default=_plain, ensure_ascii=False, indent=1).encode()


def text_of(value: object) -> bytes:
    if isinstance(value, bool | np.bool_):
        return b"true" if value else b"false"
    if isinstance(value, Mapping | list | tuple | np.ndarray):
        return _yaml(value)
    return b"null" if value is None else os.fsencode(str(value))


@contextmanager
def open_case(case: Case, overrides: Overrides | None) -> Iterator[ctypes.c_void_p]:
    handle = ctypes.c_void_p()
    try:
        if isinstance(case, Mapping):
            call("dw_case_parse", _yaml(case), b"dict", ctypes.byref(handle))
        else:
            call("dw_case_read", os.fsencode(case), ctypes.byref(handle))
        for path, value in (overrides or {}).items():
            call("dw_case_set", handle, path.encode(), text_of(value))
        yield handle
    finally:
        c.dw_case_free(handle)


def _use_numbers(case: ctypes.c_void_p, samples: Any, names: Sequence[str]) -> None:
    values = np.ascontiguousarray(samples, dtype=np.float64)
    if values.ndim != 2 or values.shape[1] != len(names):
        raise InputError(
            f"samples have the shape {values.shape}, not (members, {len(names)} names)"
        )
    pointers = (ctypes.c_char_p * len(names))(*(name.encode() for name in names))
    call("dw_case_use_samples", case, pointers, len(names), values.ctypes.data, len(values))


def _use_columns(case: ctypes.c_void_p, columns: dict[str, Any]) -> None:
    """Words, as of a closure, go by way of a file."""
    if len({np.shape(column) for column in columns.values()}) != 1:
        raise InputError("the samples' columns must have one length")
    if all(np.asarray(column).dtype.kind in "iuf" for column in columns.values()):
        _use_numbers(case, np.column_stack(list(columns.values())), list(columns))
        return
    with tempfile.NamedTemporaryFile("w", suffix=".csv", encoding="utf-8", newline="") as file:
        rows = zip(*(np.asarray(column).tolist() for column in columns.values()), strict=True)
        csv.writer(file).writerows([list(columns), *rows])
        file.flush()
        call("dw_case_use_sample_file", case, os.fsencode(file.name))


def use_samples(case: ctypes.c_void_p, samples: Any, names: Sequence[str]) -> None:
    if isinstance(samples, str | os.PathLike):
        call("dw_case_use_sample_file", case, os.fsencode(samples))
    elif hasattr(samples, "items") and len(names) == 0:
        _use_columns(case, {str(name): column for name, column in samples.items()})
    elif samples is not None:
        _use_numbers(case, samples, names)
