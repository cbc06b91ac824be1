# Its boiling feed flows only once the cold one above has started to take fluid.
fluid: {model: water-if97}
well:
  branches:
    top: {length: 329.7, inclination: 0.0, diameter: 0.116}
  feeds:
    f0: {branch: top, gas_saturation: 0.43, pressure: 3075343, darcy_index: 5.5209e-13}
    f1: {branch: top, depth: 236.2, temperature: 326.214, pressure: 2380160, darcy_index: 1.9748e-12}
  head: {min_pressure: 869687}
  mesh: {head_segment_length: 11.7, max_segment_length: 54}
time: {end: steady}
