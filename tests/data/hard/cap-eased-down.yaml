# A cap that must be eased down to its limit.
fluid: {model: water-if97}
well:
  branches:
    top: {length: 1102.3, inclination: 0.0, diameter: 0.216}
    lower: {length: 1614.9, inclination: 42.9, parent: top, diameter: 0.156}
  feeds:
    f1: {branch: top, depth: 378.7, enthalpy: 2751230, pressure: 2606224, productivity_index: 2.7e-05}
    f0: {branch: lower, temperature: 530.7, pressure: 16925312, darcy_index: 2.1e-12}
  head: {min_pressure: 2051003}
  mesh: {head_segment_length: 4.0, max_segment_length: 74}
time: {end: steady}
ensemble:
  members: 16
  seed: 730
  vary:
    well.feeds.f0.temperature: {uniform: [520.7, 533.7]}
    well.feeds.f0.pressure: {uniform: [16079046, 17771578]}
    well.feeds.f0.darcy_index: {loguniform: [1e-12, 4.2e-12]}
