# A steam cap over two legs, in each of which the water stands.
well:
  branches:
    main:
      length: 1500 m
      casing:
      - {to: 550 m, diameter: 12.415 in}
      - {diameter: 8.835 in, roughness: 0.3 mm}
    leg: {parent: main, start: 500 m, length: 850 m, inclination: 22, diameter: 8.5 in}
  feeds:
    a: {depth: 700 m, pressure: 27.4 bar, enthalpy: 2750 kJ/kg, productivity_index: 1.32 kg/s/bar, branch: main}
    b: {depth: 1450 m, pressure: 61.1 bar, temperature: 225 degC, productivity_index: 5.1 kg/s/bar, branch: main}
    c: {depth: 1300 m, pressure: 47.4 bar, temperature: 226 degC, productivity_index: 0.65 kg/s/bar, branch: leg}
  head: {min_pressure: 12.8 bar}
time: {end: steady}
