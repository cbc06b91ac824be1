# The survey shows a hump at which the well collapses, at any rate.
fluid: {model: water-air}
well:
  branches:
    top: {length: 1047.5, inclination: 0.0, diameter: 0.327}
    lower: {length: 962.0, inclination: 26.0, parent: top, diameter: 0.326}
    side: {length: 617.3, inclination: 27.5, parent: top, start: 629.1, diameter: 0.275}
  feeds:
    f0: {branch: lower, temperature: 550.083, pressure: 17122200, darcy_index: 2.11207e-13}
    f1: {branch: top, depth: 825.0, temperature: 356.914, pressure: 7821820, darcy_index: 1.19429e-11}
    f2: {branch: side, gas_saturation: 0.54, pressure: 7994130, darcy_index: 1.23837e-12}
  head: {min_pressure: 176188}
  mesh: {head_segment_length: 19.7, max_segment_length: 58}
time: {end: steady}
