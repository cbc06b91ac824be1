# Under a steam cap, water rises from the deepest zone into the one above.
well:
  branches:
    main:
      length: 1300 m
      casing:
      - {to: 450 m, diameter: 8.681 in}
      - {diameter: 6.276 in, roughness: 0.3 mm}
  feeds:
    a: {depth: 520 m, pressure: 21.2 bar, enthalpy: 2600 kJ/kg, productivity_index: 1.83 kg/s/bar}
    b: {depth: 900 m, pressure: 28.9 bar, temperature: 211 degC, productivity_index: 1.56 kg/s/bar}
    c: {depth: 1250 m, pressure: 56.6 bar, temperature: 233 degC, productivity_index: 2.51 kg/s/bar}
  head: {min_pressure: 8.4 bar}
time: {end: steady}
