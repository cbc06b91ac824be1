# Near the top of its curve, this well may hold much water or little.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 1000.3, inclination: 0.0, diameter: 0.229}
    lower: {length: 1023.9, inclination: 62.7, parent: top, diameter: 0.176}
  feeds:
    f0: {branch: lower, gas_saturation: 0.61, pressure: 11835700, darcy_index: 4.56103e-13}
  head: {min_pressure: 5878660}
  rock: {temperature: 290, gradient: 0.19141}
  friction: {factor: 0.0011}
time: {end: steady}
