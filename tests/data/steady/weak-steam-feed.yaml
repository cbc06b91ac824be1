# Above 23 bar only its weak steam feed gives anything.
fluid: {model: water-if97}
well:
  branches:
    top: {length: 310.0, diameter: 0.2205}
    low:
      parent: top
      length: 1520.0
      inclination: 30
      casing:
      - {to: 700.0, diameter: 0.2205}
      - {diameter: 0.159, roughness: 0.3 mm}
  feeds:
    f0: {depth: 916, pressure: 40.2 bar, productivity_index: 0.7 t/h/bar, enthalpy: 2626 kJ/kg, branch: low}
    f1: {depth: 1158, pressure: 55.7 bar, temperature: 265 degC, productivity_index: 18.1 t/h/bar, branch: low}
  head: {min_pressure: 8.0 bar}
time: {end: steady}
