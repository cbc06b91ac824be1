# A short two-phase well, whose curve has a dip just past the state with the highest rate.
well:
  branches:
    main: {length: 240 m, diameter: 0.22 m}
  feeds:
    deep: {pressure: 11.0 bar, enthalpy: 990 kJ/kg, productivity_index: 2.3 t/h/bar}
  head: {min_pressure: 5.164 bar}
  rock:
    temperature:
      - {vertical_depth: 0 m, temperature: 15 degC}
      - {vertical_depth: 240 m, temperature: 200 degC}
    elapsed: 30 d
time: {end: steady}
