# Its peak is 18.2 bar on the default mesh, and 18.9 on a fine one.
fluid: {model: water-if97}
well:
  branches:
    top: {length: 290.0, diameter: 0.2205}
    low:
      parent: top
      length: 1340.0
      inclination: 40
      casing:
      - {to: 347, diameter: 0.2205}
      - {to: 407, diameter: 0.127}
      - {to: 610.0, diameter: 0.2205}
      - {diameter: 0.159, roughness: 0.3 mm}
  feeds:
    f0: {depth: 774, pressure: 60.5 bar, temperature: 135 degC, productivity_index: 11.9 t/h/bar, branch: low}
    f1: {depth: 1117, pressure: 75.4 bar, temperature: 287 degC, productivity_index: 0.9 t/h/bar, branch: low}
    f2: {depth: 1195, pressure: 80.5 bar, temperature: 288 degC, productivity_index: 11.0 t/h/bar, branch: low}
    f3: {depth: 1262, pressure: 81.4 bar, temperature: 293 degC, productivity_index: 2.8 t/h/bar, branch: low}
  head: {min_pressure: 15.6 bar}
  rock:
    temperature:
    - {vertical_depth: 0, temperature: 20 degC}
    - {vertical_depth: 610.0, temperature: 243 degC}
    - {vertical_depth: 1640.0, temperature: 293 degC}
time: {end: steady}
