# Steam and water pass each other at the fixed sides, in cells that are 10 times as wide as they are thick.
reservoir:
  grid:
    x: {from: -1000, to: 1000, cells: 4}
    y: {from: -1000, to: 1000, cells: 4}
    depth: {from: 1150, to: 1350, cells: 4}
  rock: {permeability: 3e-13, porosity: 0.1, compressibility: 1e-9}
  sides: {lateral: fixed}
  initial: {pressure: 48 bar, depth: 1150, gas_saturation: 0.75}
  gauges: {middle: {x: 0, y: 0, depth: 1150}}
time: {end: 150 d}
