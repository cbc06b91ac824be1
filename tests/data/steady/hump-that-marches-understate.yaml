# The coarse mesh puts this hump a fifth too low.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 3169.9, inclination: 0.0, diameter: 0.127}
    side: {length: 972.5, inclination: 55.8, parent: top, start: 1923.5, diameter: 0.091}
  feeds:
    f0: {branch: top, temperature: 549.799, pressure: 24391400, darcy_index: 4.42201e-13}
    f1: {branch: side, temperature: 345.384, pressure: 20113100, darcy_index: 5.90737e-12}
  head: {min_pressure: 2152268}
  mesh: {head_segment_length: 9.4, max_segment_length: 34}
time: {end: steady}
