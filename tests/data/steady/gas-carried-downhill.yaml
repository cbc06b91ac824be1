# Gas that the liquid drags down a slope may gather there or not, and marches take it to.
fluid: {model: immiscible}
well:
  branches:
    top: {length: 1179.9, inclination: 0.0, diameter: 0.150}
    down: {length: 419.1, inclination: 76.9, parent: top, diameter: 0.125}
    up: {length: 419.1, inclination: 101.0, parent: down, diameter: 0.147}
    toe: {length: 419.1, inclination: 94.6, parent: up, diameter: 0.110}
  feeds:
    f0: {branch: toe, temperature: 344.169, gas_saturation: 0.02, pressure: 14462289, darcy_index: 7.064e-12}
  head: {min_pressure: 2390000}
  mesh: {head_segment_length: 5.2, max_segment_length: 74}
time: {end: steady}
