# A hump between flat samples.
fluid: {model: water-air}
well:
  branches:
    top: {length: 192.4, inclination: 0.0, diameter: 0.300}
    lower: {length: 182.1, inclination: 27.7, parent: top, diameter: 0.286}
  feeds:
    f0: {branch: lower, gas_saturation: 0.37, pressure: 2757190, darcy_index: 4.1e-12}
  head: {min_pressure: 1160336, max_rate: 74.1}
  rock: {temperature: 290, gradient: 0.67914}
  mesh: {head_segment_length: 8.5, max_segment_length: 67}
time: {end: steady}
ensemble:
  members: 16
  seed: 2297
  vary:
    well.feeds.f0.pressure: {uniform: [2619331, 2895050]}
    well.feeds.f0.darcy_index: {loguniform: [2.1e-12, 8.2e-12]}
