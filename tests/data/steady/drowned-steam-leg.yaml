# A weak steam well that holds its pressure only once its deep leg has drowned.
fluid: {model: water-air}
well:
  branches:
    top: {length: 788.0, inclination: 0.0, diameter: 0.350}
  feeds:
    f0: {branch: top, enthalpy: 2884654, pressure: 1329341, darcy_index: 6.4253e-13}
    f1: {branch: top, depth: 694.4, enthalpy: 2996049, pressure: 1280015, darcy_index: 3.16307e-12}
  head: {min_pressure: 438446, max_rate: 23.9}
  rock: {temperature: 290, gradient: 0.18376}
  friction: {factor: 0.026}
  mesh: {head_segment_length: 18.9, max_segment_length: 47}
time: {end: steady}
