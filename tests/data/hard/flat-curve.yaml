# A flat curve with two humps.
fluid: {model: water-if97}
well:
  branches:
    top: {length: 1542.3, inclination: 0.0, diameter: 0.260}
    lower: {length: 706.4, inclination: 13.2, parent: top, diameter: 0.212}
  feeds:
    f0: {branch: lower, temperature: 413.8, pressure: 22110468, darcy_index: 2.9e-12}
    f1: {branch: top, depth: 1371.5, temperature: 408.3, pressure: 11839950, darcy_index: 2.3e-12}
  head: {min_pressure: 256189}
  friction: {factor: 0.005}
  mesh: {head_segment_length: 2.6, max_segment_length: 40}
time: {end: steady}
ensemble:
  members: 16
  seed: 375
  vary:
    well.feeds.f0.temperature: {uniform: [403.8, 416.8]}
    well.feeds.f0.pressure: {uniform: [21004944, 23215991]}
    well.feeds.f0.darcy_index: {loguniform: [1.4e-12, 5.7e-12]}
    well.feeds.f1.temperature: {uniform: [398.3, 411.3]}
    well.feeds.f1.pressure: {uniform: [11247953, 12431948]}
    well.feeds.f1.darcy_index: {loguniform: [1.2e-12, 4.6e-12]}
