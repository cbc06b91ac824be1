# Its cold feeds quench any steam, and then take ever more iterations to rise through what is left.
fluid: {model: water-air}
well:
  branches:
    top: {length: 1720.1, inclination: 0.0, diameter: 0.274}
    lower: {length: 2264.0, inclination: 49.0, parent: top, diameter: 0.236}
    side: {length: 1305.3, inclination: 29.7, parent: top, start: 1022.3, diameter: 0.199}
  feeds:
    f0: {branch: lower, temperature: 339.14 K, pressure: 29914607, darcy_index: 3.3641e-12}
    f1: {branch: top, depth: 1375.2, temperature: 330.97 K, pressure: 10049861, darcy_index: 4.9134e-12}
    f2: {branch: side, temperature: 387.26 K, pressure: 19593540, darcy_index: 2.1821e-13}
  head: {min_pressure: 365247}
time: {end: steady}
