# An undulating well that keeps less water if it is throttled from wide open.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 310.4, inclination: 0.0, diameter: 0.126}
    down: {length: 133.6, inclination: 72.5, parent: top, diameter: 0.117}
    up: {length: 133.6, inclination: 103.3, parent: down, diameter: 0.090}
    toe: {length: 133.6, inclination: 88.2, parent: up, diameter: 0.089}
  feeds:
    f0: {branch: toe, gas_saturation: 0.58, pressure: 1917840, darcy_index: 6.20931e-13}
  head: {min_pressure: 674975}
  mesh: {head_segment_length: 10.2, max_segment_length: 65}
time: {end: steady}
