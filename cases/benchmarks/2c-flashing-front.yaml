# Problem 2 of the Geothermal Model Intercomparison Study (Stanford, 1980).
title: A flashing front

reservoir:
  grid:
    layout: rings
    x: {lines: [0, 0.3, 0.7, 1.3, 2.068, 3.043, 4.28, 5.85, 7.842, 10.37, 13.58, 17.65, 22.82,
                29.38, 37.71, 48.28, 61.69, 78.72, 100.3, 127.7, 162.5, 206.7,
                262.8, 333.9, 424.2, 538.8, 684.2, 868.8, 1103, 1400, 1778, 2256,
                2864, 3636]}
    depth: {from: 0 m, to: 100 m, cells: 1}
  rock: {permeability: 1e-14 m2, porosity: 0.2, conductivity: 0 W/m/K, heat_capacity: 2.65 MJ/m3/K}
  relative_permeability: {model: corey, liquid_residual: 0.3, gas_residual: 0.05}
  initial: {pressure: 90 bar, temperature: 300 degC, depth: 50 m}
  sources:
    well: {x: 0 m, rate: -14 kg/s}

time: {end: 1 d}
