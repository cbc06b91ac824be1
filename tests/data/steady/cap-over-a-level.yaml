# Wet steam flows from a cap, and the water of a depleted zone stands 200 m below it.
well:
  branches:
    main:
      length: 1300 m
      casing: [{to: 450 m, diameter: 8.681 in}, {diameter: 6.276 in, roughness: 0.3 mm}]
  feeds:
    a: {depth: 520 m, pressure: 22 bar, enthalpy: 2700 kJ/kg, productivity_index: 1.59 kg/s/bar}
    b: {depth: 1250 m, pressure: 59.2 bar, temperature: 227 degC, productivity_index: 1.54 kg/s/bar}
  head: {min_pressure: 9.8 bar}
time: {end: steady}
