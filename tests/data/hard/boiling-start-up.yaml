# The start-up of a well whose feed boils.
fluid: {model: water-if97}
well:
  branches:
    top: {length: 354.1, inclination: 0.0, diameter: 0.348}
    lower: {length: 319.3, inclination: 61.2, parent: top, diameter: 0.301}
  feeds:
    f0: {branch: lower, gas_saturation: 0.15, pressure: 5060652, darcy_index: 1e-12}
  head: {min_pressure: 215574, max_rate: 64.5}
  initial: {head_pressure: 215574, temperature: 342, gradient: 0.39337}
  mesh: {head_segment_length: 15.5, max_segment_length: 77}
time: {end: 2034}
ensemble:
  members: 16
  seed: 5745
  vary:
    well.feeds.f0.pressure: {uniform: [4807619, 5313685]}
    well.feeds.f0.darcy_index: {loguniform: [5.2e-13, 2.1e-12]}
