# In the shut producer, the steam under the wellhead hovers at the brink of collapse.
fluid: {model: water-co2}
reservoir:
  grid:
    x: {from: -1000, to: 1900, lines: [0, 450], smallest: 21, growth: 2.5}
    y: {from: -1200, to: 1200, lines: [0], smallest: 21, growth: 2.5}
    depth: {from: 903, to: 1143, cells: 4}
  rock: {permeability: 2.3e-14, permeability_z: 2.3e-15, porosity: 0.08, compressibility: 1e-09}
  zones: {layer: {top: 963, bottom: 1023, permeability: 3.1e-16}}
  sides: {lateral: fixed, bottom: closed}
  initial: {pressure: 8671361, depth: 903, temperature: 467.0, gradient: 0.024, ncg_fraction: 0.00041}
wells:
  w0:
    location: {x: 0, depth: 185}
    model: multi-segment
    snap_to_grid: 0
    mesh: {head_segment_length: 10, max_segment_length: 60}
    branches:
      main: {length: 862, diameter: 0.17, skin: 0.3}
      side: {parent: main, start: 778, length: 150, diameter: 0.15, inclination: 90, azimuth: 0}
    head: {max_rate: 31.1, min_pressure: 696202, schedule: [{time: 307567934, state: shut}, {time: 437018350, state: open}]}
  w1:
    location: {x: 450, depth: 185}
    model: multi-segment
    snap_to_grid: 0
    mesh: {head_segment_length: 10, max_segment_length: 60}
    branches:
      main: {length: 958, diameter: 0.26, skin: 1.5}
    head: {injection_rate: 15.2, injection_temperature: 410, max_pressure: 14671361}
time: {end: 782304273, tolerance: 3e-4}
ensemble:
  members: 2
  seed: 306
  vary: {reservoir.rock.porosity: {uniform: [0.04, 0.2]}}
