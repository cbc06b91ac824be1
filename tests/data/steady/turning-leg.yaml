# The deep leg rises in the fastest state, and falls in a slower one.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 812.5, inclination: 0.0, diameter: 0.252}
    lower: {length: 1113.9, inclination: 39.5, parent: top, diameter: 0.210}
    side: {length: 514.4, inclination: 79.1, parent: top, start: 428.1, diameter: 0.245}
  feeds:
    f0: {branch: lower, temperature: 443.688, pressure: 15609286, darcy_index: 5.9147e-13}
    f1: {branch: side, temperature: 438.991, pressure: 5562422, darcy_index: 7.6078e-13}
  head: {min_pressure: 703992}
time: {end: steady}
