# Problem 1 of the Geothermal Model Intercomparison Study (Stanford, 1980).
title: Avdonin's radial cooling front

reservoir:
  grid:
    layout: rings
    x: {from: 0 m, to: 1000 m, cells: 40}
    depth: {from: 0 m, to: 100 m, cells: 1}
  rock: {permeability: 1e-12 m2, porosity: 0.2, conductivity: 20 W/m/K, heat_capacity: 2.5 MJ/m3/K}
  sides: {lateral: fixed}
  initial: {pressure: 50 bar, temperature: 170 degC, depth: 50 m}
  sources:
    well: {x: 0 m, rate: 10 kg/s, temperature: 160 degC}

time: {end: 1e9 s}
