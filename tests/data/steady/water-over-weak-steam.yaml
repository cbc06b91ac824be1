# Steam lifts the water of a cool feed above it, at a narrow range of rates.
well:
  branches:
    main:
      length: 1800.0
      inclination: 0
      casing:
      - {to: 700.0, diameter: 0.315}
      - {diameter: 0.16}
  feeds:
    a: {depth: 790.0, pressure: 31.6 bar, temperature: 133 degC, productivity_index: 2.17 kg/s/bar}
    c: {depth: 1800.0, pressure: 35.4 bar, enthalpy: 2830 kJ/kg, productivity_index: 0.23 kg/s/bar}
  head: {min_pressure: 5.8 bar}
time: {end: steady}
