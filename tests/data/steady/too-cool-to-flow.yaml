# It holds only 0.7 bar, and on a fine mesh it surges there.
well:
  branches:
    main:
      length: 1800 m
      casing:
      - {to: 400 m, diameter: 0.315 m}
      - {to: 1200 m, diameter: 0.2205 m}
      - {diameter: 0.159 m}
  feeds:
    a: {depth: 1300 m, pressure: 120 bar, temperature: 95 degC, productivity_index: 2 kg/s/bar}
    b: {depth: 1750 m, pressure: 163 bar, temperature: 125 degC, productivity_index: 3 kg/s/bar}
  head: {min_pressure: 1 atm}
  rock: {temperature: 10 degC, gradient: 65 K/km}
time: {end: steady}
