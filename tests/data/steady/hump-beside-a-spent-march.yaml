# Its top lies between a march that does not reach the wellhead and a ripple.
fluid: {model: water-air}
well:
  branches:
    top: {length: 1871.7, inclination: 0.0, diameter: 0.158}
    lower: {length: 1200.4, inclination: 65.5, parent: top, diameter: 0.135}
  feeds:
    f0: {branch: lower, temperature: 444.267, pressure: 19446700, darcy_index: 2.65432e-12}
  head: {min_pressure: 156152}
  rock: {temperature: 290, gradient: 0.07023}
  mesh: {head_segment_length: 6.2, max_segment_length: 55}
time: {end: steady}
