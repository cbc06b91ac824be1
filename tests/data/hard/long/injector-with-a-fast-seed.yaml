# An injector whose seed takes over twice its set rate.
fluid: {model: water-co2}
well:
  branches:
    top: {length: 1619.9, inclination: 0.0, diameter: 0.082}
    lower: {length: 1046.9, inclination: 34.2, parent: top, diameter: 0.080}
  feeds:
    f2: {branch: top, depth: 858.1, enthalpy: 2260420, ncg_fraction: 0.0088, pressure: 4333168, productivity_index: 3.6e-06}
    f0: {branch: lower, temperature: 548.1, ncg_fraction: 0.00059, pressure: 17220409, darcy_index: 6e-12}
    f1: {branch: top, depth: 1265.1, temperature: 342.5, ncg_fraction: 0.015, pressure: 5876313, darcy_index: 9e-12}
  head: {injection_rate: 1.6, injection_temperature: 408, max_pressure: 7258419}
  rock: {temperature: 290, gradient: 0.10525}
  mesh: {head_segment_length: 4.6, max_segment_length: 63}
time: {end: steady}
ensemble:
  members: 16
  seed: 401
  vary:
    well.feeds.f0.temperature: {uniform: [538.1, 551.1]}
    well.feeds.f0.pressure: {uniform: [16359389, 18081430]}
    well.feeds.f0.darcy_index: {loguniform: [3e-12, 1.2e-11]}
    well.feeds.f1.temperature: {uniform: [332.5, 345.5]}
    well.feeds.f1.pressure: {uniform: [5582498, 6170129]}
    well.feeds.f1.darcy_index: {loguniform: [4.5e-12, 1.8e-11]}
