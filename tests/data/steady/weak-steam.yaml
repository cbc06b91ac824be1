# A steam well that loses much heat, and whose surveys do not reach its higher pressures.
fluid: {model: water-co2}
well:
  branches:
    top: {length: 1684.8, inclination: 0.0, diameter: 0.306}
    lower: {length: 1487.7, inclination: 46.6, parent: top, diameter: 0.304}
  feeds:
    f0: {branch: lower, enthalpy: 2964857, ncg_fraction: 0.011, pressure: 2429730, darcy_index: 4.2589e-13}
  head: {min_pressure: 154525, max_rate: 20.3}
  rock: {temperature: 290, gradient: 0.10463}
  friction: {factor: 0.047}
  slip: {flooding_multiplier: 0}
  mesh: {head_segment_length: 6.4, max_segment_length: 47}
time: {end: steady}
