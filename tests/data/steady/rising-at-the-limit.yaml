# The first state that is solved lies on the rising side of a narrow hump.
fluid: {model: immiscible}
well:
  branches:
    top: {length: 706.8, inclination: 0.0, diameter: 0.180}
  feeds:
    f0: {branch: top, temperature: 490.15, gas_saturation: 0.27, pressure: 9669230, darcy_index: 2.4982e-13}
    f1: {branch: top, depth: 516.3, temperature: 488.26, gas_saturation: 0.57, pressure: 7659104, darcy_index: 1.7098e-12}
  head: {min_pressure: 3933824}
  mesh: {head_segment_length: 12.5, max_segment_length: 72}
time: {end: steady}
