# Problem 4 of the Geothermal Model Intercomparison Study (Stanford, 1980).
title: A column that boils as it is drained from below

reservoir:
  grid:
    layout: centres
    x: {from: 0 m, to: 100 m, cells: 1}
    y: {from: 0 m, to: 100 m, cells: 1}
    depth: {from: 0 m, to: 2000 m, cells: 20}
  rock: {permeability: 1e-13 m2, porosity: 0.25, conductivity: 1 W/m/K, heat_capacity: 2.5 MJ/m3/K}
  zones:
    cap: {bottom: 1000 m, permeability: 5e-15 m2, porosity: 0.15}
  relative_permeability: {model: corey, liquid_residual: 0.3, gas_residual: 0.05}
  sides: {top: fixed}
  initial:
    pressure: 1.013 bar
    temperature:
      - {vertical_depth: 0 m, temperature: 10 degC}
      - {vertical_depth: 1000 m, temperature: 290 degC}
      - {vertical_depth: 2000 m, temperature: 310 degC}
  sources:
    well: {depth: 1950 m, rate: -1 kg/s}
  gauges: {550m: {depth: 550 m}, 1050m: {depth: 1050 m}, 1550m: {depth: 1550 m}, 1950m: {depth: 1950 m}}
  physics: {potential_energy: false}   # as in the study

time: {end: 14600 d, first_step: 1e5 s, growth: 2, max_step: 182.5 d}   # as AUTOUGH2's run
