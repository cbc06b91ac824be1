# A light column draws water from the bottom, and the heavy one that follows draws steam from the top.
reservoir:
  grid:
    x: {from: -1000, to: 1000, lines: [0], smallest: 100, growth: 3}
    y: {from: -1000, to: 1000, lines: [0], smallest: 100, growth: 3}
    depth: {from: 1350, to: 1750, cells: 4}
  rock: {permeability: 2.9e-13, permeability_z: 2e-14, porosity: 0.14}
  relative_permeability: {liquid_exponent: 3.5, gas_exponent: 1, liquid_residual: 0.3, gas_residual: 0.05}
  zones: {layer: {top: 1450, bottom: 1550, permeability: 2.7e-14}}
  sides: {lateral: fixed}
  initial: {pressure: 41.8 bar, depth: 1350, gas_saturation: 0.3}
well:
  location: {depth: 1090}
  model: single-unknown
  mesh: {head_segment_length: 10, max_segment_length: 60}
  branches: {main: {length: 660, diameter: 0.25}}
  head: {max_rate: 30, min_pressure: 2 bar}
time: {end: 1.3 yr, tolerance: 3e-4}
