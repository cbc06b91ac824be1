# It flows only while hot water from the side branch runs down into the deep feed.
fluid: {model: water-air}
well:
  branches:
    top: {length: 2446.6, inclination: 0.0, diameter: 0.084}
    lower: {length: 1457.9, inclination: 20.3, parent: top, diameter: 0.080}
    side: {length: 887.8, inclination: 36.1, parent: top, start: 1544.1, diameter: 0.080}
  feeds:
    f0: {branch: lower, temperature: 556.665, pressure: 27837700, darcy_index: 5.72284e-12}
    f1: {branch: top, depth: 1954.0, temperature: 319.692, pressure: 14919700, darcy_index: 1.13023e-12}
    f2: {branch: side, temperature: 553.001, pressure: 16388000, darcy_index: 1.5356e-12}
  head: {min_pressure: 1115132}
  rock: {temperature: 290, gradient: 0.07354}
  mesh: {head_segment_length: 19.7, max_segment_length: 31}
time: {end: steady}
