# The slip dies away along the whole of this short well at once, which puts a hump on its curve.
fluid: {model: water-air}
well:
  branches:
    top: {length: 154.6, inclination: 0.0, diameter: 0.198}
    lower: {length: 171.5, inclination: 51.5, parent: top, diameter: 0.180}
  feeds:
    f0: {branch: lower, gas_saturation: 0.27, pressure: 3379955, darcy_index: 6.5033e-13}
  head: {min_pressure: 1323246, max_rate: 33.2}
  friction: {factor: 0.0032}
  mesh: {head_segment_length: 2.6, max_segment_length: 44}
time: {end: steady}
