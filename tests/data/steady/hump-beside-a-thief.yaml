# The zone that lifts the well loses most of its flow to a cold one, so its hump is narrow.
fluid: {model: water-if97}
well:
  branches:
    top: {length: 3345.8, inclination: 0.0, diameter: 0.084}
  feeds:
    f0: {branch: top, temperature: 552.086, pressure: 25769587, darcy_index: 1.01764e-12}
    f1: {branch: top, depth: 3000.5, temperature: 355.749, pressure: 18659642, darcy_index: 2.58984e-12}
  head: {min_pressure: 248011}
  rock: {temperature: 290, gradient: 0.08571}
  mesh: {head_segment_length: 16.9, max_segment_length: 49}
time: {end: steady}
