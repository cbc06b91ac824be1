# The water in its last 500 m stands, and boils.
fluid: {model: water-if97}
well:
  branches:
    top: {length: 340.0, diameter: 0.2205}
    low:
      parent: top
      length: 1700.0
      inclination: 0
      casing:
      - {to: 670.0, diameter: 0.2205}
      - {diameter: 0.159, roughness: 0.3 mm}
  feeds:
    f0: {depth: 1134, pressure: 62.8 bar, temperature: 273 degC, productivity_index: 1.2 t/h/bar, branch: low}
    f1: {depth: 1292, pressure: 74.8 bar, temperature: 286 degC, productivity_index: 1.3 t/h/bar, branch: low}
    f2: {depth: 1506, pressure: 91.4 bar, temperature: 253 degC, productivity_index: 1.4 t/h/bar, branch: low}
  head: {min_pressure: 5.2 bar}
  rock:
    temperature:
    - {vertical_depth: 0, temperature: 20 degC}
    - {vertical_depth: 670.0, temperature: 253 degC}
    - {vertical_depth: 2050.0, temperature: 303 degC}
time: {end: steady}
