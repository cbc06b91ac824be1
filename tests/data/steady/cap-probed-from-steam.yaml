# Only a throttled start-up from steam finds the faster branch.
fluid: {model: water-if97}
well:
  branches:
    top: {length: 3300.9, inclination: 0.0, diameter: 0.259}
  feeds:
    f1: {branch: top, depth: 1595.6, enthalpy: 2350824, pressure: 1221936, productivity_index: 4.6e-06}
    f0: {branch: top, temperature: 480.19, pressure: 13780200, darcy_index: 1.86035e-12}
  head: {min_pressure: 210130, max_rate: 72.3}
  friction: {factor: 0.03}
  slip: {flooding_multiplier: 0}
  mesh: {head_segment_length: 2.4, max_segment_length: 48}
time: {end: steady}
