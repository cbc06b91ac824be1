# Problem 5b of the Geothermal Model Intercomparison Study (Stanford, 1980). For 5a, add
# --set reservoir.sources.injector=null
title: Production and injection in a layer with a hot corner

reservoir:
  grid:
    layout: centres
    x: {from: 0 m, to: 300 m, cells: 12}
    y: {from: 0 m, to: 200 m, cells: 8}
    depth: {from: 0 m, to: 100 m, cells: 1}
  rock: {permeability: 2.5e-14 m2, porosity: 0.35, conductivity: 1 W/m/K, heat_capacity: 2.5 MJ/m3/K}
  relative_permeability: {model: corey, liquid_residual: 0.3, gas_residual: 0.1}
  initial: {pressure: 36 bar, temperature: 160 degC, depth: 50 m, file: 5-temperatures.csv}
  boundaries:
    east: {temperature: 160 degC}
  sources:
    producer: {x: 62.5 m, y: 62.5 m, rate: -5 kg/s}
    injector: {x: 162.5 m, y: 137.5 m, temperature: 80 degC, schedule: [{time: 365 d, rate: 3 kg/s}]}
  gauges:
    producer: {x: 62.5 m, y: 62.5 m}

time: {end: 3650 d, first_step: 18.25 d, growth: 1}   # the steps of AUTOUGH2's run
