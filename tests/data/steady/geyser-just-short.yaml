# Its curve falls just short of the limit, and it geysers when it is started.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 2159.4, inclination: 0.0, diameter: 0.286}
    lower: {length: 1615.2, inclination: 61.0, parent: top, diameter: 0.205}
  feeds:
    f0: {branch: lower, temperature: 412.965, pressure: 26982998, darcy_index: 4.6515e-12}
    f1: {branch: top, depth: 1740.1, temperature: 422.38, pressure: 12268552, darcy_index: 1.8701e-12}
  head: {min_pressure: 132859}
  friction: {factor: 0.0019}
time: {end: steady}
