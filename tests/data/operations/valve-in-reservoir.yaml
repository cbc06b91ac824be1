reservoir:
  grid:
    x: {from: -1000 m, to: 1000 m, lines: [0 m], smallest: 100 m, growth: 2}
    y: {from: -1000 m, to: 1000 m, lines: [0 m], smallest: 100 m, growth: 2}
    depth: {from: 1900 m, to: 2000 m, cells: 2}
  rock: {permeability: 100 mD, porosity: 0.1}
  sides: {lateral: fixed}
  initial: {pressure: 200 bar, temperature: 150 degC}
well:
  branches: {main: {length: 2000 m, diameter: 0.22 m}}
  gauges: {g: {depth: 1800 m}}
  head: {min_pressure: 2 bar, opening: 0.05}
  rock: {model: radial, temperature: 15 degC, gradient: 70 K/km}
time: {end: 6 h, report_every: 10 min}
