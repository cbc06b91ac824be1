# The deep feed lifts the well only at a rate so low that the cold one takes water.
fluid: {model: water-air}
well:
  branches:
    top: {length: 1915.4, inclination: 0.0, diameter: 0.348}
    lower: {length: 1173.5, inclination: 28.3, parent: top, diameter: 0.277}
  feeds:
    f0: {branch: lower, temperature: 463.285, pressure: 26595707, darcy_index: 4.978e-13}
    f1: {branch: top, depth: 1718.7, temperature: 315.758, pressure: 15670027, darcy_index: 6.4392e-12}
  head: {min_pressure: 263473, max_rate: 125.2}
  mesh: {head_segment_length: 14.1, max_segment_length: 78}
time: {end: steady}
