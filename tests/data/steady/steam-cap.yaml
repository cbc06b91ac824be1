# A strong steam zone over a weak water zone, whose leg stands still below it.
well:
  branches:
    main: {length: 1600 m, casing: [{to: 600 m, diameter: 0.315 m}, {diameter: 0.2 m, roughness: 0.3 mm}]}
  feeds:
    cap: {depth: 700 m, pressure: 34.4 bar, enthalpy: 2790 kJ/kg, productivity_index: 5.7 kg/s/bar}
    deep: {pressure: 85.6 bar, temperature: 255 degC, productivity_index: 0.51 kg/s/bar}
  head: {min_pressure: 14 bar}
  rock:
    temperature:
      - {vertical_depth: 0 m, temperature: 20 degC}
      - {vertical_depth: 600 m, temperature: 230 degC}
      - {vertical_depth: 3500 m, temperature: 260 degC}
time: {end: steady}
