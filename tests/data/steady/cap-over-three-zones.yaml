# A steam cap flows over water that passes between three other zones.
fluid: {model: water-if97}
well:
  branches:
    top: {length: 3433.9, inclination: 0.0, diameter: 0.328}
    side: {length: 1019.0, inclination: 71.5, parent: top, start: 2056.9, diameter: 0.306}
  feeds:
    f3: {branch: top, depth: 1226.9, enthalpy: 2481059, pressure: 1988119, productivity_index: 9.5e-06}
    f0: {branch: top, temperature: 475.17, pressure: 21342801, darcy_index: 3.138e-12}
    f1: {branch: top, depth: 2982.9, temperature: 469.35, pressure: 17356822, darcy_index: 1.3053e-12}
    f2: {branch: side, temperature: 349.13, pressure: 12382033, darcy_index: 3.7298e-13}
  head: {min_pressure: 1308187}
  slip: {flooding_multiplier: 0}
  mesh: {head_segment_length: 17.4, max_segment_length: 48}
time: {end: steady}
