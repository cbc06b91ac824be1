# A leg of this steam well turns just past the limit.
fluid: {model: water-co2}
well:
  branches:
    top: {length: 1800.4, inclination: 0.0, diameter: 0.118}
    lower: {length: 2058.0, inclination: 64.2, parent: top, diameter: 0.112}
    side: {length: 1080.4, inclination: 36.1, parent: top, start: 1155.8, diameter: 0.088}
  feeds:
    f0: {branch: lower, enthalpy: 2892158, ncg_fraction: 0.00014, pressure: 3760442, darcy_index: 2.5932e-13}
    f1: {branch: side, enthalpy: 2908663, ncg_fraction: 0.0098, pressure: 3048746, darcy_index: 6.1967e-12}
  head: {min_pressure: 2779477}
  mesh: {head_segment_length: 17.5, max_segment_length: 33}
time: {end: steady}
