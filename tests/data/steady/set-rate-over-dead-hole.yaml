# It geysers from a seed that is not close to its steady state.
well:
  branches:
    main:
      length: 2730 m
      casing: [{to: 1207 m, diameter: 12.415 in}, {diameter: 8.835 in, roughness: 0.3 mm}]
  feeds:
    f0: {depth: 1681 m, rate: 10 kg/s, enthalpy: 800 kJ/kg}
  head: {min_pressure: 2 bar}
time: {end: steady}
