# Its cold feeds quench any steam, and then take ever more iterations to rise through what is left.
fluid: {model: water-air}
well:
  branches:
    top: {length: 1720.1, inclination: 0.0, diameter: 0.274}
    lower: {length: 2264.0, inclination: 49.0, parent: top, diameter: 0.236}
    side: {length: 1305.3, inclination: 29.7, parent: top, start: 1022.3, diameter: 0.199}
  feeds:
    f0: {branch: lower, temperature: 339.66 K, pressure: 30676637, darcy_index: 8.9547e-12}
    f1: {branch: top, depth: 1375.2, temperature: 325.43 K, pressure: 10212682, darcy_index: 3.5449e-12}
    f2: {branch: side, temperature: 381.73 K, pressure: 19964932, darcy_index: 1.3555e-13}
  head: {min_pressure: 365247}
time: {end: steady}
