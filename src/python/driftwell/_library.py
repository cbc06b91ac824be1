"""The C API through ctypes, which releases the GIL during every call."""

import ctypes
import os
from ctypes import c_char_p, c_int, c_size_t, c_uint64, c_void_p
from pathlib import Path

Progress = ctypes.CFUNCTYPE(c_int, c_void_p, c_uint64, c_uint64)

_P, _S = c_void_p, c_char_p
_SIGNATURES: dict[str, tuple[type | None, list[type]]] = {
    "dw_version": (_S, []),
    "dw_case_read": (c_int, [_S, _P, _P]),
    "dw_text_free": (None, [_P]),
    "dw_case_parse": (c_int, [_S, _S, _P, _P]),
    "dw_case_describe": (c_int, [_P, _P, _P]),
    "dw_case_use_sample_file": (c_int, [_P, _S, _P]),
    "dw_case_set": (c_int, [_P, _S, _S, _P]),
    "dw_case_use_samples": (c_int, [_P, _P, c_size_t, _P, c_size_t, _P]),
    "dw_case_notes": (_S, [_P]),
    "dw_case_free": (None, [_P]),
    "dw_options_create": (_P, []),
    "dw_options_set": (c_int, [_P, _S, _S, _P]),
    "dw_options_on_progress": (None, [_P, Progress, _P]),
    "dw_options_free": (None, [_P]),
    "dw_run": (c_int, [_P, _P, _P, _P]),
    "dw_output_curve": (c_int, [_P, _P, _P, _P]),
    "dw_wellbore_table": (c_int, [_P, _P, _P, _P]),
    "dw_fit": (c_int, [_P, _P, _P, _P]),
    "dw_result_open": (c_int, [_S, _P, _P]),
    "dw_result_info": (_S, [_P, _S]),
    "dw_result_table": (_P, [_P, _S]),
    "dw_result_free": (None, [_P]),
    "dw_table_rows": (c_uint64, [_P]),
    "dw_table_columns": (c_int, [_P]),
    "dw_table_name": (_S, [_P, c_int]),
    "dw_table_is_text": (c_int, [_P, c_int]),
    "dw_table_read": (c_int, [_P, c_int, c_uint64, c_size_t, _P, _P]),
    "dw_table_text": (c_int, [_P, c_int, c_uint64, _P, c_size_t, _P]),
}

c = ctypes.CDLL(
    os.environ.get("DRIFTWELL_LIBRARY", str(Path(__file__).with_name("libdriftwell.so")))
)
for _name, (_result, _arguments) in _SIGNATURES.items():
    getattr(c, _name).restype = _result
    getattr(c, _name).argtypes = _arguments


class Error(Exception):
    """A run could not be done."""


class InputError(Error, ValueError):
    """A case, sample or option is wrong. Nothing was run or written."""


def call(name: str, *arguments: object) -> None:
    """Calls a function whose last argument is a dw_error, and raises if it fails."""
    message = ctypes.create_string_buffer(1024)
    status = getattr(c, name)(*arguments, message)
    if status != 0:
        raise (InputError if status == 1 else Error)(message.value.decode(errors="replace"))
