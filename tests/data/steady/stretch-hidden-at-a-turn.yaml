# It gives 46 kg/s just before its deep feed turns into a thief, and again just after.
well:
  branches:
    main:
      length: 2633 m
      casing: [{to: 868 m, diameter: 12.415 in}, {diameter: 8.835 in, roughness: 0.3 mm}]
    side: {parent: main, start: 1316 m, length: 879 m, inclination: 50, diameter: 8.5 in}
  feeds:
    hot: {branch: main, depth: 2461 m, enthalpy: 1628 kJ/kg, pressure: 183 bar, productivity_index: 1.3053e-6}
    deep: {branch: main, temperature: 201 degC, pressure: 186.975 bar, productivity_index: 4.276e-5}
    side: {branch: side, temperature: 201 degC, pressure: 153.6 bar, productivity_index: 1.79 kg/s/bar}
  head: {min_pressure: 8.66 bar, max_rate: 20 kg/s}
time: {end: steady}
