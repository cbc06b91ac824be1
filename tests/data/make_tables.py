"""Writes the tables of fluid properties here. Needs iapws, CoolProp, pyrestoolbox and SciPy."""

from math import pi
from pathlib import Path

from CoolProp.CoolProp import PropsSI
from iapws import IAPWS97
from iapws._iapws import _Tension
from pyrestoolbox.brine import CO2_Brine_Mixture
from scipy.integrate import solve_ivp


def write(name, header, rows):
    lines = [",".join("" if x is None else f"{x:.13g}" for x in row) for row in rows]
    (Path(__file__).parent / name).write_text("\n".join([header, *lines]) + "\n")


def water():
    for t in (274, 300, 350, 400, 450, 500, 550, 600, 620, 700, 850, 1070):
        for p in (1e3, 2e4, 1e5, 5e5, 2e6, 6e6, 12e6, 16e6, 25e6, 60e6):
            w = IAPWS97(P=p / 1e6, T=t)
            if w.region in (1, 2):
                yield p, t, w.rho, 1e3 * w.h, w.mu, _Tension(t) if t < 623 else None


def solubility():
    for celsius in (25, 50, 100, 150, 200, 250, 300):
        boiling = 10 * IAPWS97(T=celsius + 273.15, x=0).P
        for bar in (5, 10, 25, 50, 75, 100, 125):
            if bar > boiling + 4 and (bar <= 50 or celsius >= 100):
                mixture = CO2_Brine_Mixture(pres=bar, temp=celsius, ppm=0, metric=True)
                yield 1e5 * bar, celsius + 273.15, mixture.x[0]


def gas(name):
    zero = PropsSI("H", "P", 1.0, "T", 273.15, name)
    for t in (300, 375, 450, 525, 600):
        for p in (1e5, 1e6, 3e6):
            density, enthalpy, viscosity = (PropsSI(key, "P", p, "T", t, name) for key in "DHV")
            yield p, t, density, enthalpy - zero, viscosity


def supercritical_well():
    """60 kg/s up 3,000 m of 0.22 m pipe with f = 0.02 to 200 bar, with no slip or heat loss."""
    flux = 60 / (0.25 * pi * 0.22**2)
    for feed in (1.7e6, 1.9e6, 2.05e6, 2.11e6, 2.2e6, 2.4e6, 2.7e6):

        def gradient(depth, p, feed=feed):
            density = PropsSI("D", "P", p[0], "H", feed - 9.81 * (3000 - depth), "Water")
            return 9.81 * density + 0.02 * flux**2 / (2 * 0.22 * density)

        bottom = solve_ivp(gradient, (0, 3000), [2e7], rtol=1e-8, max_step=50).y[0, -1]
        yield feed, bottom, PropsSI("T", "P", bottom, "H", feed, "Water")


STATE = "pressure,temperature,density,enthalpy,viscosity"
write("iapws-grid.csv", STATE + ",surface_tension", water())
write("co2-solubility.csv", "pressure,temperature,mole_fraction", solubility())
write("supercritical-well.csv", "enthalpy,pressure,temperature", supercritical_well())
write("co2-gas.csv", STATE, gas("CO2"))
write("air-gas.csv", STATE, gas("Air"))
