# A producer hovers at the brink of dying, in steps of half a minute.
fluid: {model: water-co2}
reservoir:
  grid:
    x: {from: -1000, to: 1900, lines: [0, 450, 900], smallest: 30, growth: 2.5}
    y: {from: -1200, to: 1200, lines: [0], smallest: 30, growth: 2.5}
    depth: {from: 694, to: 1094, cells: 4}
  scheme: vag
  rock: {permeability: 1.3e-14, permeability_z: 2.3e-15, porosity: 0.08, compressibility: 1e-09}
  relative_permeability: {liquid_exponent: 1.4, gas_exponent: 1.5, liquid_residual: 0.3, gas_residual: 0.05}
  sides: {lateral: closed, bottom: closed}
  initial: {pressure: 6955191, depth: 694, temperature: 401.4, gradient: 0.033, ncg_fraction: 0.00035}
wells:
  w0:
    location: {x: 0, depth: 148}
    model: multi-segment
    snap_to_grid: 0
    mesh: {head_segment_length: 10, max_segment_length: 60}
    branches:
      main: {length: 946, diameter: 0.15, skin: 0.5}
      side: {parent: main, start: 646, length: 150, diameter: 0.15, inclination: 90, azimuth: 0}
    head: {max_rate: 23.8, min_pressure: 246289}
  w1:
    location: {x: 450, depth: 148}
    model: multi-segment
    snap_to_grid: 0
    mesh: {head_segment_length: 10, max_segment_length: 60}
    branches:
      main: {length: 946, diameter: 0.22, skin: 3.4}
      side: {parent: main, start: 646, length: 150, diameter: 0.15, inclination: 90, azimuth: 0}
    head: {injection_rate: 15.2, injection_temperature: 366, max_pressure: 12955191}
  w2:
    location: {x: 900, depth: 148}
    model: single-unknown
    snap_to_grid: 1
    mesh: {head_segment_length: 10, max_segment_length: 60}
    branches:
      main: {length: 946, diameter: 0.19, skin: 2.7}
      side: {parent: main, start: 646, length: 150, diameter: 0.15, inclination: 70, azimuth: 200}
    head: {max_rate: 42.7, min_pressure: 210479, schedule: [{time: 37871244, state: shut}, {time: 42017750, state: open}]}
time: {end: 92730082, tolerance: 3e-4}
ensemble:
  members: 1
  seed: 841
  vary: {reservoir.rock.porosity: {uniform: [0.04, 0.2]}}
