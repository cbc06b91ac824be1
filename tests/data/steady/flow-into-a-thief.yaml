# With little drawdown the upper zone takes all that the deep one gives.
fluid: {model: water-if97}
well:
  branches:
    top: {length: 1966.7, inclination: 0.0, diameter: 0.215}
    lower: {length: 1672.3, inclination: 32.2, parent: top, diameter: 0.213}
  feeds:
    f0: {branch: lower, temperature: 546.988, pressure: 30542615, darcy_index: 1.66022e-11}
    f1: {branch: top, depth: 1444.4, temperature: 535.466, pressure: 11570733, darcy_index: 1.65094e-11}
  head: {min_pressure: 957133}
  mesh: {head_segment_length: 15.0, max_segment_length: 41}
time: {end: steady}
