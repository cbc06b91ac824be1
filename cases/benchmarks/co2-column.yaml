# The column of O'Sullivan, Bodvarsson, Pruess and Blakeley (1985).
title: The natural state of a column that is fed hot water with 1% of CO2

fluid: {model: water-co2}

reservoir:
  grid:
    layout: centres
    x: {from: 0 m, to: 100 m, cells: 1}
    y: {from: 0 m, to: 100 m, cells: 1}
    depth: {lines: [0 m, 300 m, 1000 m], largest: 35 m}
  rock: {permeability: 2e-14 m2, porosity: 0.1, conductivity: 2 W/m/K, heat_capacity: 2.34 MJ/m3/K}
  zones:
    cap: {bottom: 300 m, permeability: 5e-16 m2}
  relative_permeability: {model: linear, liquid_residual: 0.35, gas_full: 0.7}
  sides: {top: fixed}
  initial: {pressure: 1 bar, temperature: 10 degC}
  sources:
    upflow: {in: bottom, rate: 0.02 kg/s, enthalpy: 1300 kJ/kg, ncg_fraction: 1 wt%}
  physics: {potential_energy: false}   # as in the paper

time: {end: steady}
