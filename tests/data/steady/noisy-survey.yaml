# Its marches never settle, and it holds little more than half of its limit.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 161.8, inclination: 0.0, diameter: 0.184}
    lower: {length: 231.6, inclination: 53.8, parent: top, diameter: 0.136}
    side: {length: 116.6, inclination: 59.6, parent: top, start: 97.6, diameter: 0.177}
  feeds:
    f0: {branch: lower, gas_saturation: 0.41, pressure: 2087050, darcy_index: 6.30708e-13}
    f1: {branch: side, gas_saturation: 0.52, pressure: 659581, darcy_index: 4.81996e-13}
  head: {min_pressure: 1429228, max_rate: 31.0}
  slip: {flooding_multiplier: 0}
  mesh: {head_segment_length: 8.0, max_segment_length: 58}
time: {end: steady}
