# An artesian well in tight rock gushes for a moment when it is opened, and then seeps.
reservoir:
  grid:
    x: {from: -1000 m, to: 1000 m, cells: 4}
    y: {from: -1000 m, to: 1000 m, cells: 4}
    depth: {from: 1990 m, to: 2000 m, cells: 1}
  rock: {permeability: 2 mD, porosity: 0.15}
  sides: {lateral: fixed}
  initial: {pressure: 199 bar, temperature: 20 degC}
well:
  branches: {main: {length: 2000 m, diameter: 0.3 m}}
  head: {state: shut, min_pressure: 2 bar, schedule: [{time: 100 s, state: open}]}
  initial: {head_pressure: 60 bar, temperature: 20 degC}
time: {end: 200 s}
