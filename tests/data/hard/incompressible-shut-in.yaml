# An incompressible well that is shut and reopened.
fluid: {model: immiscible}
well:
  branches:
    top: {length: 2828.6, inclination: 0.0, diameter: 0.278}
  feeds:
    f0: {branch: top, temperature: 326.9, gas_saturation: 0.53, pressure: 30687676, darcy_index: 5.3e-12}
  head: {min_pressure: 352571, max_rate: 77.7, schedule: [{time: 9566, state: shut}, {time: 15693, state: open}]}
  initial: {head_pressure: 352571, temperature: 357, gradient: 0.00000}
time: {end: 25691, max_step: 40, growth: 1.2}
ensemble:
  members: 16
  seed: 284
  vary:
    well.feeds.f0.temperature: {uniform: [316.9, 329.9]}
    well.feeds.f0.pressure: {uniform: [29153292, 32222060]}
    well.feeds.f0.darcy_index: {loguniform: [2.7e-12, 1.1e-11]}
