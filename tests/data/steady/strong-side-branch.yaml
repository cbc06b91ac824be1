# The side branch alone lifts the well, at a low rate, while the main hole takes water.
fluid: {model: water-if97}
well:
  branches:
    top: {length: 680.1, inclination: 0.0, diameter: 0.080}
    lower: {length: 404.6, inclination: 23.3, parent: top, diameter: 0.080}
    side: {length: 380.7, inclination: 22.8, parent: top, start: 403.5, diameter: 0.080}
  feeds:
    f0: {branch: lower, temperature: 446.227, pressure: 9453178, darcy_index: 2.4284e-13}
    f1: {branch: top, depth: 596.0, temperature: 367.681, pressure: 5371022, darcy_index: 1.8096e-12}
    f2: {branch: side, temperature: 447.487, pressure: 7014592, darcy_index: 8.21348e-12}
  head: {min_pressure: 304756}
  slip: {model: none}
  mesh: {head_segment_length: 9.0, max_segment_length: 76}
time: {end: steady}
