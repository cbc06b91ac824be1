# Its curve has a narrow cusp where the gas stops slipping.
fluid: {model: immiscible}
well:
  branches:
    top: {length: 1691.3, inclination: 0.0, diameter: 0.115}
  feeds:
    f0: {branch: top, temperature: 470.523, gas_saturation: 0.44, pressure: 19512021, darcy_index: 1.2923e-12}
  head: {min_pressure: 14906420}
  mesh: {head_segment_length: 18.5, max_segment_length: 44}
time: {end: steady}
