# A branch of the curve that only a start-up at a high pressure reaches.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 2400.3, inclination: 0.0, diameter: 0.324}
    side: {length: 769.5, inclination: 85.5, parent: top, start: 1347.1, diameter: 0.295}
  feeds:
    f3: {branch: top, depth: 880.0, enthalpy: 2281561, pressure: 9637270, productivity_index: 1.2e-05}
    f0: {branch: top, temperature: 568.81125, pressure: 21205713, darcy_index: 6.1240689e-12}
    f1: {branch: top, depth: 1690.3, temperature: 384.12669, pressure: 16109882, darcy_index: 7.2532067e-12}
    f2: {branch: side, temperature: 375.69255, pressure: 13143133, darcy_index: 2.7040177e-12}
  head: {min_pressure: 2793631, max_rate: 76.4}
  rock: {temperature: 290, gradient: 0.11933}
time: {end: steady}
