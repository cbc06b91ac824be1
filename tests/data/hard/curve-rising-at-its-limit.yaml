# A curve that rises just at the limit.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 358.5, inclination: 0.0, diameter: 0.206}
    down: {length: 79.2, inclination: 80.0, parent: top, diameter: 0.156}
    up: {length: 79.2, inclination: 101.9, parent: down, diameter: 0.157}
    toe: {length: 79.2, inclination: 85.8, parent: up, diameter: 0.175}
  feeds:
    f0: {branch: toe, gas_saturation: 0.37, pressure: 4606535, darcy_index: 7.3e-13}
    f1: {branch: top, depth: 289.8, temperature: 316.4, pressure: 4018635, darcy_index: 1.2e-12}
  head: {min_pressure: 181853}
  rock: {temperature: 290, gradient: 0.60616}
  mesh: {head_segment_length: 13.0, max_segment_length: 66}
time: {end: steady}
ensemble:
  members: 16
  seed: 428
  vary:
    well.feeds.f0.pressure: {uniform: [4376208, 4836862]}
    well.feeds.f0.darcy_index: {loguniform: [3.7e-13, 1.5e-12]}
    well.feeds.f1.temperature: {uniform: [306.4, 319.4]}
    well.feeds.f1.pressure: {uniform: [3817703, 4219567]}
    well.feeds.f1.darcy_index: {loguniform: [6.2e-13, 2.5e-12]}
