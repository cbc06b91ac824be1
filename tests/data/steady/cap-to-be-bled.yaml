# A steam cap that drowns unless it is started at a low rate.
fluid: {model: water-co2}
well:
  branches:
    top: {length: 3466.6, inclination: 0.0, diameter: 0.185}
  feeds:
    f2: {branch: top, depth: 1765.0, enthalpy: 2085123, ncg_fraction: 0.0012, pressure: 8731585, productivity_index: 2.2e-05}
    f0: {branch: top, temperature: 580.07, ncg_fraction: 0.003, pressure: 21659780, darcy_index: 1.1573e-12}
    f1: {branch: top, depth: 2491.8, temperature: 569.513, ncg_fraction: 0.016, pressure: 14130773, darcy_index: 9.3696e-12}
  head: {min_pressure: 4988622, max_rate: 36.2}
  rock: {temperature: 290, gradient: 0.08475}
  mesh: {head_segment_length: 8.3, max_segment_length: 34}
time: {end: steady}
