# The side branch flows while the leg below the junction is about to turn.
fluid: {model: water-co2}
well:
  branches:
    top: {length: 3905.5, inclination: 0.0, diameter: 0.084}
    side: {length: 696.3, inclination: 39.0, parent: top, start: 2227.5, diameter: 0.083}
  feeds:
    f0: {branch: top, temperature: 468.674, ncg_fraction: 0.0093, pressure: 32989787, darcy_index: 4.22145e-13}
    f1: {branch: top, depth: 2943.0, temperature: 359.06, ncg_fraction: 0.00069, pressure: 26042168, darcy_index: 3.1715e-12}
    f2: {branch: side, temperature: 468.157, ncg_fraction: 0.0012, pressure: 25223508, darcy_index: 8.01279e-13}
  head: {min_pressure: 388866}
  friction: {factor: 0.026}
  slip: {model: none}
  mesh: {head_segment_length: 17.7, max_segment_length: 57}
time: {end: steady}
