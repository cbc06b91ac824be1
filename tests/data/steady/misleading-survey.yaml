# The survey of this well is highest at a trickle, where the well itself holds far less.
fluid: {model: immiscible}
well:
  branches:
    top: {length: 1977.5, inclination: 0.0, diameter: 0.142}
    lower: {length: 1660.6, inclination: 42.9, parent: top, diameter: 0.132}
  feeds:
    f0: {branch: lower, temperature: 515.443, gas_saturation: 0.40, pressure: 32799869, darcy_index: 5.1259e-13}
    f1: {branch: top, depth: 1583.4, temperature: 517.626, gas_saturation: 0.41, pressure: 17234807, darcy_index: 4.5138e-13}
  head: {min_pressure: 933605, max_rate: 7.2}
  rock: {temperature: 290, gradient: 0.07358}
  friction: {factor: 0.001}
  slip: {model: none}
time: {end: steady}
