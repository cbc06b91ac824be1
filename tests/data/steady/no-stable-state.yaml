# Throttled, it holds its pressure. Opened, its deep leg turns, cools and kills it.
fluid: {model: water-co2}
well:
  branches:
    top: {length: 1265.9, inclination: 0.0, diameter: 0.139}
    lower: {length: 1000.1, inclination: 13.5, parent: top, diameter: 0.119}
  feeds:
    f0: {branch: lower, temperature: 392.474, ncg_fraction: 0.0042, pressure: 21674234, darcy_index: 1.3003e-11}
    f1: {branch: top, depth: 920.4, temperature: 391.243, ncg_fraction: 0.017, pressure: 9250659, darcy_index: 7.66046e-12}
  head: {min_pressure: 667964, max_rate: 6.7}
  rock: {temperature: 290, gradient: 0.04927}
  friction: {factor: 0.0017}
  mesh: {head_segment_length: 11.1, max_segment_length: 38}
time: {end: steady}
