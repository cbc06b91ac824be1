# The cell under the top feed holds a pool, and is just at its boiling point.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 447.5, inclination: 0.0, diameter: 0.322}
    lower: {length: 313.6, inclination: 44.1, parent: top, diameter: 0.321}
  feeds:
    f0: {branch: lower, temperature: 426.4, pressure: 8008794, darcy_index: 3.3e-13}
    f1: {branch: top, depth: 380.1, temperature: 437.9, pressure: 5433080, darcy_index: 1.5e-12}
  head: {min_pressure: 153783, max_rate: 87.6}
  mesh: {head_segment_length: 15.9, max_segment_length: 56}
time: {end: steady}
ensemble:
  members: 16
  seed: 203
  vary:
    well.feeds.f0.temperature: {uniform: [416.4, 429.4]}
    well.feeds.f0.pressure: {uniform: [7608355, 8409234]}
    well.feeds.f0.darcy_index: {loguniform: [1.7e-13, 6.6e-13]}
    well.feeds.f1.temperature: {uniform: [427.9, 440.9]}
    well.feeds.f1.pressure: {uniform: [5161426, 5704734]}
    well.feeds.f1.darcy_index: {loguniform: [7.4e-13, 3e-12]}
