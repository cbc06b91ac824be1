# A seed that flows backwards.
fluid: {model: immiscible}
well:
  branches:
    top: {length: 2477.9, inclination: 0.0, diameter: 0.276}
    side: {length: 961.5, inclination: 29.7, parent: top, start: 1292.0, diameter: 0.218}
  feeds:
    f0: {branch: top, temperature: 545.3, gas_saturation: 0.59, pressure: 27426483, darcy_index: 2.5e-13}
    f1: {branch: side, temperature: 342.6, gas_saturation: 0.35, pressure: 23363722, darcy_index: 1.4e-12}
  head: {min_pressure: 761327}
  mesh: {head_segment_length: 8.4, max_segment_length: 51}
time: {end: steady}
ensemble:
  members: 16
  seed: 1739
  vary:
    well.feeds.f0.temperature: {uniform: [535.3, 548.3]}
    well.feeds.f0.pressure: {uniform: [26055159, 28797807]}
    well.feeds.f0.darcy_index: {loguniform: [1.2e-13, 5e-13]}
    well.feeds.f1.temperature: {uniform: [332.6, 345.6]}
    well.feeds.f1.pressure: {uniform: [22195535, 24531908]}
    well.feeds.f1.darcy_index: {loguniform: [7.2e-13, 2.9e-12]}
