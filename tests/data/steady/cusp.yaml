# The curve peaks in a cusp, where the cold zone starts to flow.
well:
  branches:
    main:
      length: 2290 m
      inclination: 15
      casing:
      - {to: 1050 m, diameter: 12.415 in}
      - {to: 1832 m, diameter: 9.95 in, roughness: 0.3 mm}
      - {diameter: 8.835 in, roughness: 0.3 mm}
  feeds:
    a: {depth: 1151 m, pressure: 81.6 bar, temperature: 97 degC, productivity_index: 4.79 kg/s/bar}
    b: {depth: 1632 m, pressure: 115.1 bar, temperature: 282 degC, productivity_index: 1.39 kg/s/bar}
    c: {depth: 2125 m, pressure: 172.3 bar, temperature: 297 degC, productivity_index: 0.43 kg/s/bar}
  head: {min_pressure: 3 bar}
time: {end: steady}
