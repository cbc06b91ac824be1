# A steam well with two states, at four fifths of each other's rate.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 165.8, inclination: 0.0, diameter: 0.153}
    lower: {length: 245.6, inclination: 29.8, parent: top, diameter: 0.110}
    side: {length: 156.0, inclination: 31.3, parent: top, start: 92.9, diameter: 0.121}
  feeds:
    f0: {branch: lower, gas_saturation: 0.47, pressure: 2768444.6, darcy_index: 6.0055623e-13}
    f1: {branch: side, gas_saturation: 0.13, pressure: 1538586.7, darcy_index: 6.5225894e-13}
  head: {min_pressure: 1256966, max_rate: 9.5}
  rock: {temperature: 290, gradient: 0.67763}
  mesh: {head_segment_length: 4.3, max_segment_length: 53}
time: {end: steady}
