# Rounding leaves a single-unknown well with less than no air.
fluid: {model: water-air}
reservoir:
  grid:
    x: {from: -1000, to: 1900, lines: [0, 450, 900], smallest: 69, growth: 2.5}
    y: {from: -1200, to: 1200, lines: [0], smallest: 69, growth: 2.5}
    depth: {from: 465, to: 805, cells: 4}
  rock: {permeability: 5.2e-14, permeability_z: 8.1e-15, porosity: 0.11, compressibility: 0}
  sides: {lateral: closed, bottom: closed}
  initial: {pressure: 7592021, depth: 465, temperature: 556.6, gradient: 0.022}
wells:
  w0:
    location: {x: 0, depth: 0}
    model: single-unknown
    snap_to_grid: 0
    mesh: {head_segment_length: 10, max_segment_length: 60}
    branches:
      main: {length: 669, diameter: 0.28, skin: 2.3}
      side: {parent: main, start: 550, length: 150, diameter: 0.15, inclination: 90, azimuth: 0}
    head: {max_rate: 17.0, min_pressure: 167497, schedule: [{time: 80754752, state: shut}, {time: 85338222, state: open}]}
  w1:
    location: {x: 450, depth: 0}
    model: multi-segment
    snap_to_grid: 0
    mesh: {head_segment_length: 10, max_segment_length: 60}
    branches:
      main: {length: 669, diameter: 0.19, skin: 2.1}
    head: {injection_rate: 7.2, injection_temperature: 416, max_pressure: 13592021}
  w2:
    location: {x: 900, depth: 0}
    model: single-unknown
    snap_to_grid: 0
    mesh: {head_segment_length: 10, max_segment_length: 60}
    branches:
      main: {length: 669, diameter: 0.28, skin: 3.1}
    head: {max_rate: 30.6, min_pressure: 617019}
time: {end: 205317916, tolerance: 3e-4}
ensemble:
  members: 2
  seed: 207
  vary: {reservoir.rock.porosity: {uniform: [0.04, 0.2]}}
