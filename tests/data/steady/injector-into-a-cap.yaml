# Cold water falls into the steam of a cap, and chugs.
well:
  branches:
    main:
      length: 2960 m
      inclination: 15
      casing:
      - {to: 1000 m, diameter: 12.415 in}
      - {to: 2368 m, diameter: 8.835 in, roughness: 0.3 mm}
      - {diameter: 6.276 in, roughness: 0.3 mm}
    leg: {parent: main, start: 950 m, length: 1434 m, inclination: 55, diameter: 8.835 in}
  feeds:
    a: {branch: main, depth: 1379 m, pressure: 29 bar, enthalpy: 2700 kJ/kg, darcy_index: 7.78e-12}
    b: {branch: main, depth: 1600 m, pressure: 28.2 bar, temperature: 228 degC, darcy_index: 3.51e-12}
    c: {branch: main, depth: 2110 m, pressure: 57 bar, temperature: 233 degC, darcy_index: 1.04e-11}
    d: {branch: leg, depth: 2384 m, pressure: 36.5 bar, temperature: 227 degC, darcy_index: 4.39e-12}
  head: {injection_rate: 15 kg/s, injection_temperature: 25 degC}
  rock:
    temperature:
    - {vertical_depth: 0 m, temperature: 20 degC}
    - {vertical_depth: 966 m, temperature: 220 degC}
    - {vertical_depth: 3300 m, temperature: 251 degC}
time: {end: steady}
