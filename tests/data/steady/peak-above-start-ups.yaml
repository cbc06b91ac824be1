# Its highest branch is found by start-ups, and collapses when it is throttled.
fluid: {model: water-air}
well:
  branches:
    top: {length: 1502.9, inclination: 0.0, diameter: 0.138}
    side: {length: 468.6, inclination: 74.9, parent: top, start: 904.9, diameter: 0.136}
  feeds:
    f2: {branch: top, depth: 779.8, enthalpy: 2063143, pressure: 7254134, productivity_index: 1.4e-05}
    f0: {branch: top, gas_saturation: 0.06, pressure: 11403688, darcy_index: 1.8211e-12}
    f1: {branch: side, temperature: 313.19, pressure: 7580029, darcy_index: 8.0952e-13}
  head: {min_pressure: 4382796}
  friction: {factor: 0.0055}
  slip: {flooding_multiplier: 0}
  mesh: {head_segment_length: 17.0, max_segment_length: 62}
time: {end: steady}
