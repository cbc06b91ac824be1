# A cap that gives twice as much when it is throttled.
fluid: {model: water-co2}
well:
  branches:
    top: {length: 1281.4, inclination: 0.0, diameter: 0.155}
  feeds:
    f1: {branch: top, depth: 442.1, enthalpy: 2179251, ncg_fraction: 0.01, pressure: 1355797, productivity_index: 7.3e-06}
    f0: {branch: top, temperature: 476.92, ncg_fraction: 0.00078, pressure: 8454992, darcy_index: 2.9205e-12}
  head: {min_pressure: 932054, max_rate: 19.6}
  rock: {temperature: 290, gradient: 0.15021}
  mesh: {head_segment_length: 15.1, max_segment_length: 65}
time: {end: steady}
