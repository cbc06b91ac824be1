# Water that barely overflows, from the foot of a long column that the rock cools.
fluid: {model: water-air}
well:
  branches:
    top: {length: 3906.0, inclination: 0.0, diameter: 0.150}
    side: {length: 1118.9, inclination: 79.4, parent: top, start: 2530.9, diameter: 0.141}
  feeds:
    f0: {branch: top, temperature: 372.967, pressure: 39166942, darcy_index: 5.99591e-13}
    f1: {branch: top, depth: 3262.8, temperature: 371.363, pressure: 25457164, darcy_index: 2.79049e-13}
    f2: {branch: side, temperature: 367.522, pressure: 28529497, darcy_index: 7.58281e-13}
  head: {min_pressure: 347772, max_rate: 31.9}
  rock: {temperature: 290, gradient: 0.02286}
time: {end: steady}
