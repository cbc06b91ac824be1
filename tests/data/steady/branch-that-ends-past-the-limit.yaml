# A long step of a climb passes the end of the fastest branch.
fluid: {model: immiscible}
well:
  branches:
    top: {length: 506.3, inclination: 0.0, diameter: 0.210}
    lower: {length: 572.2, inclination: 40.3, parent: top, diameter: 0.197}
    side: {length: 341.2, inclination: 55.2, parent: top, start: 271.7, diameter: 0.164}
  feeds:
    f0: {branch: lower, temperature: 522.81, gas_saturation: 0.52, pressure: 12067438, darcy_index: 3.9107e-12}
    f1: {branch: top, depth: 453.3, temperature: 354.99, gas_saturation: 0.16, pressure: 7877756, darcy_index: 2.7152e-12}
    f2: {branch: side, temperature: 535.86, gas_saturation: 0.47, pressure: 8280906, darcy_index: 5.5597e-13}
  head: {min_pressure: 7989813}
  mesh: {head_segment_length: 6.5, max_segment_length: 45}
time: {end: steady}
