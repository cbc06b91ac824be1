# A weak steam well with heat loss, whose deep feed may drown.
fluid: {model: water-air}
well:
  branches:
    top: {length: 1744.2, inclination: 0.0, diameter: 0.273}
  feeds:
    f0: {branch: top, enthalpy: 2835283, pressure: 1731770, darcy_index: 1.039e-12}
    f1: {branch: top, depth: 1238.3, enthalpy: 2937599, pressure: 1568395, darcy_index: 2.238e-13}
  head: {min_pressure: 561606, max_rate: 6.2}
  rock: {temperature: 290, gradient: 0.16369}
  mesh: {head_segment_length: 2.7, max_segment_length: 48}
time: {end: steady}
