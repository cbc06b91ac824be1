# The cap alone holds more than the hump of the whole well does.
well:
  branches:
    main:
      length: 2300 m
      inclination: 15
      casing:
      - {to: 800 m, diameter: 12.415 in}
      - {diameter: 8.835 in, roughness: 0.3 mm}
  feeds:
    a: {depth: 900 m, pressure: 42 bar, enthalpy: 2500 kJ/kg, productivity_index: 0.4 kg/s/bar, ncg_fraction: 2.5 wt%}
    b: {depth: 1500 m, pressure: 78 bar, temperature: 265 degC, productivity_index: 1.2 kg/s/bar, ncg_fraction: 0.8 wt%}
    c: {depth: 2200 m, pressure: 130 bar, temperature: 290 degC, productivity_index: 0.8 kg/s/bar, ncg_fraction: 0.5 wt%}
  head: {min_pressure: 11 bar}
  rock:
    temperature:
    - {vertical_depth: 0 m, temperature: 20 degC}
    - {vertical_depth: 850 m, temperature: 245 degC}
    - {vertical_depth: 2300 m, temperature: 295 degC}
time: {end: steady}
fluid: {model: water-co2}
