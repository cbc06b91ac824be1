# Under a steam cap, water falls from one zone into the deepest.
well:
  branches:
    main:
      length: 1300 m
      casing:
      - {to: 450 m, diameter: 8.681 in}
      - {diameter: 6.276 in, roughness: 0.3 mm}
  feeds:
    a: {depth: 520 m, pressure: 20.0 bar, gas_saturation: 0.9, darcy_index: 2.0e-11}
    b: {depth: 900 m, pressure: 35.8 bar, temperature: 212 degC, productivity_index: 2.19 kg/s/bar}
    c: {depth: 1250 m, pressure: 60.9 bar, temperature: 236 degC, productivity_index: 3.36 kg/s/bar}
  head: {min_pressure: 10.6 bar}
  rock:
    temperature:
    - {vertical_depth: 0 m, temperature: 15 degC}
    - {vertical_depth: 500 m, temperature: 215 degC}
    - {vertical_depth: 1300 m, temperature: 246 degC}
time: {end: steady}
