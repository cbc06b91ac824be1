# The survey's first place has a thief, and a slower one without leads to a faster state.
fluid: {model: water-air}
well:
  branches:
    top: {length: 1004.6, inclination: 0.0, diameter: 0.176}
    lower: {length: 1334.3, inclination: 60.6, parent: top, diameter: 0.136}
  feeds:
    f0: {branch: lower, temperature: 435.78, pressure: 17501195, darcy_index: 8.8413e-13}
    f1: {branch: top, depth: 825.1, temperature: 424.81, pressure: 10391062, darcy_index: 2.8882e-12}
  head: {min_pressure: 2571364}
  mesh: {head_segment_length: 16.4, max_segment_length: 77}
time: {end: steady}
