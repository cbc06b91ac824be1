# A column of its water would inject a hundred times its rate.
fluid: {model: water-co2}
well:
  branches:
    top: {length: 3722.8, inclination: 0.0, diameter: 0.154}
    side: {length: 1342.5, inclination: 21.4, parent: top, start: 2124.2, diameter: 0.134}
  feeds:
    f0: {branch: top, enthalpy: 2820381, ncg_fraction: 0.00023, pressure: 1620973, darcy_index: 1.4191e-11}
    f1: {branch: top, depth: 2878.7, enthalpy: 2975331, ncg_fraction: 0.0016, pressure: 1306873, darcy_index: 3.9732e-12}
    f2: {branch: side, enthalpy: 2889455, ncg_fraction: 0.0063, pressure: 1616212, darcy_index: 1.9791e-13}
  head: {injection_rate: 33.5, injection_temperature: 396, max_pressure: 5711251}
  rock: {temperature: 290, gradient: 0.03846}
  mesh: {head_segment_length: 18.3, max_segment_length: 44}
time: {end: steady}
