# Problem 6 of the Geothermal Model Intercomparison Study (Stanford, 1980).
title: A field in three dimensions, with a boiling layer under its cap

reservoir:
  grid:
    layout: centres
    x: {from: 0 km, to: 5 km, cells: 5}
    y: {from: 0 km, to: 4 km, cells: 5}
    depth: {lines: [0 m, 300 m, 600 m, 900 m, 1200 m, 1800 m]}
  rock: {permeability: 1e-13 m2, permeability_z: 2e-15 m2, porosity: 0.2, conductivity: 1 W/m/K}
  zones:
    aquifer: {top: 300 m, bottom: 1200 m, permeability: 2e-13 m2, permeability_z: 5e-14 m2, porosity: 0.25}
    boiling: {top: 300 m, bottom: 600 m, initial: {gas_saturation: 0.1}}
  relative_permeability: {model: corey, liquid_residual: 0.3, gas_residual: 0.1}
  sides: {top: fixed, bottom: fixed, east: fixed}
  initial:
    pressure: 64.2 bar
    depth: 450 m
    temperature:
      - {vertical_depth: 0 m, temperature: 100 degC}
      - {vertical_depth: 150 m, temperature: 160 degC}
      - {vertical_depth: 450 m, temperature: 280 degC}
      - {vertical_depth: 1800 m, temperature: 280 degC}
  sources:
    wells:
      {x: 500 m, y: 400 m, depth: 1050 m, rate: -1000 kg/s,
       schedule: [{time: 730 d, rate: -2500 kg/s}, {time: 1460 d, rate: -4000 kg/s}, {time: 2190 d, rate: -6000 kg/s}]}
  gauges:
    wells: {x: 500 m, y: 400 m, depth: 1050 m}
    above: {x: 500 m, y: 400 m, depth: 750 m}
  physics: {potential_energy: false}   # as in the study

time: {end: 2500 d, first_step: 18.25 d, growth: 1}   # the steps of AUTOUGH2's run
