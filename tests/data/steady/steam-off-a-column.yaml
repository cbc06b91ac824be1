# Above 22.5 bar its water passes from one feed to another, and only steam leaves.
fluid: {model: water-if97}
well:
  branches:
    top: {length: 340.0, diameter: 0.315}
    low:
      parent: top
      length: 1620.0
      inclination: 30
      casing:
      - {to: 710.0, diameter: 0.315}
      - {diameter: 0.224, roughness: 0.3 mm}
  feeds:
    f0: {depth: 751, pressure: 27.4 bar, temperature: 220 degC, productivity_index: 3.2 t/h/bar, branch: low}
    f1: {depth: 1623, pressure: 88.2 bar, temperature: 270 degC, productivity_index: 3.3 t/h/bar, branch: low}
    f2: {depth: 1707, pressure: 94.2 bar, temperature: 273 degC, productivity_index: 8.0 t/h/bar, branch: low}
    f3: {depth: 1890, pressure: 105.4 bar, temperature: 276 degC, productivity_index: 5.1 t/h/bar, branch: low}
  head: {min_pressure: 7.2 bar}
time: {end: steady}
