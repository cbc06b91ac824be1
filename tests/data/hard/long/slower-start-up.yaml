# A second state that a start-up finds.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 572.0, inclination: 0.0, diameter: 0.209}
    down: {length: 139.4, inclination: 86.8, parent: top, diameter: 0.174}
    up: {length: 139.4, inclination: 102.3, parent: down, diameter: 0.156}
    toe: {length: 139.4, inclination: 96.8, parent: up, diameter: 0.171}
  feeds:
    f1: {branch: top, depth: 331.3, enthalpy: 2212614, pressure: 2476107, productivity_index: 9.3e-06}
    f0: {branch: toe, gas_saturation: 0.33, pressure: 4004758, darcy_index: 6e-12}
  head: {min_pressure: 1954109, max_rate: 51.0}
  slip: {flooding_multiplier: 0}
  mesh: {head_segment_length: 16.4, max_segment_length: 67}
time: {end: steady}
ensemble:
  members: 16
  seed: 828
  vary:
    well.feeds.f0.pressure: {uniform: [3804520, 4204995]}
    well.feeds.f0.darcy_index: {loguniform: [3e-12, 1.2e-11]}
