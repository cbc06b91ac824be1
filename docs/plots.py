"""Draws validation.png. Usage: python docs/plots.py build/driftwell. Needs matplotlib."""

import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes

ROOT = Path(__file__).resolve().parent.parent
BAR = 1e5


def read(path: Path) -> Any:
    return np.genfromtxt(path, delimiter=",", names=True)


def run(case: str, table: str) -> Any:
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.argv[1], "run", f"{ROOT}/cases/{case}.yaml", "-o", folder]
        subprocess.run(command, check=True, capture_output=True)
        return read(Path(folder, f"{table}.csv"))


def mark(axes: Axes, x: Any, y: Any, label: str) -> None:
    axes.plot(x, y, "o", color="#c2410c", markersize=4, fillstyle="none", label=label)
    axes.legend(frameon=False)


def compare(axes: Axes, case: str, column: str, label: str, unit: float, days: bool) -> None:
    ours, theirs = run(case, "history"), read(ROOT / f"tests/data/{case}-history.csv")
    time_unit = 86400 if days else 1
    axes.plot(ours["time_s"] / time_unit, ours[column] / unit, label="driftwell")
    mark(axes, theirs["time_s"] / time_unit, theirs[column] / unit, "ComPASS")
    axes.set(title=f"{case}.yaml", xlabel="Days" if days else "Seconds", ylabel=label)


def compare_log(axes: Axes) -> None:
    ours = run("cerro-prieto-m90", "profile")
    log = np.loadtxt(ROOT / "cases/cerro-prieto-m90-log.csv", delimiter=",", skiprows=2)
    axes.plot(ours["pressure_Pa"] / BAR, ours["measured_depth_m"], label="driftwell")
    mark(axes, log[:, 1] + 1.01325, log[:, 0], "Measured")
    axes.set(title="cerro-prieto-m90.yaml", xlabel="Pressure, bar", ylabel="Depth, m")
    axes.invert_yaxis()


def main() -> None:
    figure = plt.figure(figsize=(12, 7), layout="constrained")
    axes = [figure.add_subplot(2, 3, k + 1) for k in range(6)]
    compare(axes[0], "chair", "head_pressure_Pa", "Wellhead pressure, bar", BAR, False)
    compare(axes[1], "chair", "head_mass_rate_kg_s", "Mass rate, kg/s", 1, False)
    compare(axes[2], "cross-flow", "head_mass_rate_kg_s", "Mass rate, kg/s", 1, False)
    compare(axes[3], "reservoir", "head_pressure_Pa", "Wellhead pressure, bar", BAR, True)
    compare(axes[4], "reservoir", "gas_volume_m3", "Gas in the well, m³", 1, True)
    compare_log(axes[5])
    figure.savefig(ROOT / "docs/validation.png", dpi=80)


if __name__ == "__main__":
    main()
