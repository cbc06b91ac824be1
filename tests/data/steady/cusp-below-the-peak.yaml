# The curve has a cusp where the side branch starts to take water, and then a dip.
fluid: {model: water-air}
well:
  branches:
    top: {length: 921.3, inclination: 0.0, diameter: 0.282}
    down: {length: 215.7, inclination: 77.5, parent: top, diameter: 0.265}
    up: {length: 215.7, inclination: 96.4, parent: down, diameter: 0.207}
    toe: {length: 215.7, inclination: 71.1, parent: up, diameter: 0.239}
    side: {length: 387.8, inclination: 38.7, parent: top, start: 572.0, diameter: 0.269}
  feeds:
    f0: {branch: toe, temperature: 521.322, pressure: 10637533, darcy_index: 1.4173e-11}
    f1: {branch: side, temperature: 522.425, pressure: 9167300, darcy_index: 3.5667e-12}
  head: {min_pressure: 2797688}
  friction: {factor: 0.052}
time: {end: steady}
