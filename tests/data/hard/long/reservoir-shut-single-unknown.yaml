# Newton's method leaves a shut single-unknown well with flows that nearly cancel.
fluid: {model: immiscible}
reservoir:
  grid:
    x: {from: -1000, to: 1900, lines: [0], smallest: 42, growth: 2.5}
    y: {from: -1200, to: 1200, lines: [0], smallest: 42, growth: 2.5}
    depth: {from: 1455, to: 1775, cells: 4}
  rock: {permeability: 2.4e-13, permeability_z: 1.9e-13, porosity: 0.20, compressibility: 1e-09}
  sides: {lateral: fixed, bottom: closed}
  initial: {pressure: 15612838, depth: 1455, temperature: 407.1, gradient: 0.031}
wells:
  w0:
    location: {x: 0, depth: 43}
    model: single-unknown
    snap_to_grid: 0
    mesh: {head_segment_length: 10, max_segment_length: 60}
    branches:
      main: {length: 1604, diameter: 0.25, skin: -0.6}
    head: {max_rate: 19.8, min_pressure: 350229, schedule: [{time: 12106046, state: shut}, {time: 15936512, state: open}]}
time: {end: 30213000, growth: 1.3}
ensemble:
  members: 2
  seed: 219
  vary: {reservoir.rock.porosity: {uniform: [0.04, 0.2]}}
