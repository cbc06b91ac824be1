"""Results as arrays, and as pandas and xarray have them."""

import ctypes
import importlib
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._library import c, call

Table = dict[str, NDArray[Any]]

# Each table, and what its rows are.
_TABLES = {
    "members": "member",
    "history": "time_s",
    "profile": "node",
    "profiles": "row",
    "inflows": "feed",
    "reservoir": "node",
    "reservoir_series": "row",
    "curve": "row",
    "bands": "head_pressure_Pa",
    "statistics": "row",
    "sensitivity": "row",
    "outcomes": "row",
    "history_bands": "time_s",
    "profile_bands": "node",
    "posterior": "draw",
    "prior": "draw",
    "estimates": "input",
    "matches": "row",
    "misfits": "row",
    "evidence": "closure",
    "log": "row",
}

_FACTS = {
    str: "title case design version backend deaths input_notes input_warnings warnings",
    int: "seed nodes threads runs runs_dead runs_failed",
    float: "seconds log_evidence",
}


@dataclass(frozen=True)
class Result:
    """The CSV files' tables by name, in SI units. `result[column]` reads the members."""

    tables: dict[str, Table]
    notes: list[str]
    facts: dict[str, Any] = field(default_factory=dict)

    def __getitem__(self, column: str) -> NDArray[Any]:
        return self.tables["members"][column]

    def to_pandas(self, table: str = "members") -> Any:
        """Gives a table as a DataFrame."""
        return importlib.import_module("pandas").DataFrame(self.tables[table])

    def to_xarray(self, table: str = "members") -> Any:
        """Gives a table as a Dataset. A curve, and the profiles over time, have two dimensions."""
        frame = self.to_pandas(table)
        index = [_TABLES[table]]
        if "member" in frame:
            frame["member"] = frame["member"].astype(int)
        if table == "curve":
            index = ["member", "head_pressure_Pa"]
        elif table == "profiles":
            frame["node"] = frame.groupby("time_s").cumcount()
            index = ["time_s", "node"]
        elif index[0] not in frame:
            frame[index[0]] = np.arange(len(frame))
        return frame.set_index(index).to_xarray().assign_attrs(self.facts)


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


def read_result(result: ctypes.c_void_p, notes: bytes) -> Result:
    found = {name: c.dw_result_table(result, name.encode()) for name in _TABLES}
    facts = {
        name: kind(text.decode(errors="replace"))
        for kind, names in _FACTS.items()
        for name in names.split()
        if (text := c.dw_result_info(result, name.encode()))
    }
    return Result(
        {name: _table(table) for name, table in found.items() if table},
        (notes + c.dw_result_info(result, b"notes")).decode(errors="replace").splitlines(),
        facts,
    )
