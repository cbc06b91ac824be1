"""Batch simulation of geothermal wells: a case goes in, and tables come out.

A case is the path of a file, or a dict with the same keys, whose files are found from the working
folder. `overrides` sets inputs as --set does. Other keywords are the command's options, such as
`threads=4` or `output="folder"`; without that, nothing is written. `progress(done, total)` is
called about ten times a second.
"""

import ctypes
import os
from collections.abc import Sequence
from contextlib import ExitStack

from ._case import Case, Overrides, Samples, open_case, use_samples
from ._library import Error, InputError, c, call
from ._result import Result, Table, read_result
from ._study import Watcher, study

__all__ = [
    "Error",
    "InputError",
    "Result",
    "Table",
    "check",
    "curve",
    "fit",
    "load",
    "run",
    "table",
]
__version__: str = c.dw_version().decode()


def run(
    case: Case,
    samples: Samples | None = None,
    names: Sequence[str] = (),
    *,
    overrides: Overrides | None = None,
    progress: Watcher | None = None,
    **options: object,
) -> Result:
    """Runs one well, or an ensemble.

    `samples` has a row for each member, and a column for each of `names`, which are inputs' paths
    with an optional unit: "well.head.min_pressure [bar]". It may also be a DataFrame or a dict with
    such columns, or the path of a file.
    """
    with open_case(case, overrides) as handle:
        use_samples(handle, samples, names)
        return study("dw_run", handle, progress, options)


def curve(
    case: Case,
    samples: Samples | None = None,
    names: Sequence[str] = (),
    *,
    overrides: Overrides | None = None,
    progress: Watcher | None = None,
    **options: object,
) -> Result:
    """Finds the output curve of one well, or of each member. `pressures` is a list, or text."""
    with open_case(case, overrides) as handle:
        use_samples(handle, samples, names)
        return study("dw_output_curve", handle, progress, options)


def table(
    case: Case,
    *,
    overrides: Overrides | None = None,
    progress: Watcher | None = None,
    **options: object,
) -> Result:
    """Finds a feed's pressure at each of `rates` and `enthalpies`, as one member each."""
    with open_case(case, overrides) as handle:
        return study("dw_wellbore_table", handle, progress, options)


def fit(
    case: Case,
    *,
    overrides: Overrides | None = None,
    progress: Watcher | None = None,
    **options: object,
) -> Result:
    """Fits the inputs that vary to the observations. `tables["posterior"]` serves as samples."""
    with open_case(case, overrides) as handle:
        return study("dw_fit", handle, progress, options)


def check(case: Case, *, overrides: Overrides | None = None) -> str:
    """Validates a case, and gives every input in SI units, as YAML."""
    text = ctypes.c_void_p()
    with open_case(case, overrides) as handle, ExitStack() as stack:
        stack.callback(c.dw_text_free, text)
        call("dw_case_describe", handle, ctypes.byref(text))
        return ctypes.string_at(text).decode(errors="replace")


def load(folder: str | os.PathLike[str]) -> Result:
    """Reads what a run, a curve or a fit has left in a folder."""
    result = ctypes.c_void_p()
    with ExitStack() as stack:
        stack.callback(c.dw_result_free, result)
        call("dw_result_open", os.fsencode(folder), ctypes.byref(result))
        facts = [c.dw_result_info(result, name) or b"" for name in (b"input_warnings", b"warnings")]
        return read_result(result, b"".join(facts))
