# A steam cap whose gas gathers under the wellhead, and holds the limit with no flow.
fluid: {model: water-co2}
well:
  branches:
    top: {length: 1798.1, inclination: 0.0, diameter: 0.098}
    lower: {length: 1457.2, inclination: 12.9, parent: top, diameter: 0.095}
  feeds:
    f2: {branch: top, depth: 866.1, enthalpy: 2387844, ncg_fraction: 0.014, pressure: 2226285, productivity_index: 3.5e-06}
    f0: {branch: lower, temperature: 497.898, ncg_fraction: 0.0067, pressure: 21355785, darcy_index: 4.8668e-12}
    f1: {branch: top, depth: 1509.5, temperature: 493.849, ncg_fraction: 0.001, pressure: 6930935, darcy_index: 3.5253e-12}
  head: {min_pressure: 1731916}
  rock: {temperature: 290, gradient: 0.06749}
  mesh: {head_segment_length: 15.6, max_segment_length: 64}
time: {end: steady}
