# The well asks for six times what the rock gives. It unloads, dies and refills every quarter of an hour.
reservoir:
  grid:
    x: {from: -300, to: 300, cells: 6}
    y: {from: -300, to: 300, cells: 6}
    depth: {from: 1075, to: 1135, cells: 1}
  rock: {permeability: 1.5e-14, porosity: 0.06}
  sides: {lateral: fixed}
  initial: {pressure: 81 bar, depth: 1075, temperature: 473 K}
well:
  location: {depth: 414}
  mesh: {head_segment_length: 10, max_segment_length: 60}
  branches: {main: {length: 721, diameter: 0.25, skin: 3.2}}
  head: {max_rate: 46.5, min_pressure: 11.3 bar}
time: {end: 10 yr, tolerance: 3e-4}
