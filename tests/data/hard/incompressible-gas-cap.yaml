# An incompressible gas gathers under a shut wellhead.
fluid: {model: immiscible}
well:
  branches:
    top: {length: 2859.1, inclination: 0.0, diameter: 0.299}
    side: {length: 580.0, inclination: 41.2, parent: top, start: 1810.8, diameter: 0.232}
  feeds:
    f0: {branch: top, temperature: 398.3, gas_saturation: 0.08, pressure: 31431699, darcy_index: 6e-12}
    f1: {branch: side, temperature: 395.4, gas_saturation: 0.39, pressure: 25430242, darcy_index: 9.3e-13}
  head: {min_pressure: 713076, schedule: [{time: 1642, state: shut}]}
  initial: {head_pressure: 713076, temperature: 316, gradient: 0.01183}
  slip: {flooding_multiplier: 0}
time: {end: 4346}
ensemble:
  members: 16
  seed: 559
  vary:
    well.feeds.f0.temperature: {uniform: [388.3, 401.3]}
    well.feeds.f0.pressure: {uniform: [29860114, 33003284]}
    well.feeds.f0.darcy_index: {loguniform: [3e-12, 1.2e-11]}
    well.feeds.f1.temperature: {uniform: [385.4, 398.4]}
    well.feeds.f1.pressure: {uniform: [24158730, 26701754]}
    well.feeds.f1.darcy_index: {loguniform: [4.7e-13, 1.9e-12]}
