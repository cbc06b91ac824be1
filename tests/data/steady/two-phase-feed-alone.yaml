# The deep feed drives hot water into the two-phase one, unless cold water runs down to it.
fluid: {model: water-air}
well:
  branches:
    top: {length: 646.7, inclination: 0.0, diameter: 0.161}
    lower: {length: 629.2, inclination: 33.0, parent: top, diameter: 0.129}
    side: {length: 280.1, inclination: 84.6, parent: top, start: 406.2, diameter: 0.130}
  feeds:
    f0: {branch: lower, temperature: 535.35 K, pressure: 10507611, darcy_index: 1.1718e-11}
    f1: {branch: top, depth: 496.0, temperature: 328.78 K, pressure: 4868456, darcy_index: 2.2049e-13}
    f2: {branch: side, gas_saturation: 0.57, pressure: 4519931, darcy_index: 1.6305e-12}
  head: {min_pressure: 34.5 bar, max_rate: 25.4}
  slip: {model: none}
  mesh: {head_segment_length: 9.8, max_segment_length: 47}
time: {end: steady}
