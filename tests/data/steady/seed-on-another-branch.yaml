# The survey has the side branch flowing, and its seed does not.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 419.5, inclination: 0.0, diameter: 0.219}
    lower: {length: 199.3, inclination: 31.8, parent: top, diameter: 0.160}
    side: {length: 180.3, inclination: 23.3, parent: top, start: 243.3, diameter: 0.183}
  feeds:
    f0: {branch: lower, gas_saturation: 0.25, pressure: 4104351, darcy_index: 2.2098e-12}
    f1: {branch: side, gas_saturation: 0.58, pressure: 2555804, darcy_index: 1.5668e-12}
  head: {min_pressure: 1339032, max_rate: 68.1}
  rock: {temperature: 290, gradient: 0.38376}
time: {end: steady}
