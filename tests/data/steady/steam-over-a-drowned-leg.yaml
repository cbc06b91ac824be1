# A weak steam well that holds this pressure only with a leg drowned.
well:
  branches:
    main: {length: 2400 m, casing: [{to: 840 m, diameter: 0.315 m}, {diameter: 0.22 m}]}
  feeds:
    deep: {pressure: 14.8 bar, temperature: 203 degC, productivity_index: 0.24 t/h/bar}
    upper: {depth: 1190.0 m, pressure: 11.3 bar, temperature: 203 degC, productivity_index: 0.17 t/h/bar}
  head: {min_pressure: 4.862 bar}
  rock:
    temperature:
      - {vertical_depth: 0 m, temperature: 15 degC}
      - {vertical_depth: 2400 m, temperature: 203 degC}
    elapsed: 365 d
time: {end: steady}
