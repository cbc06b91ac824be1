# A boiling well with air that is shut, and then injected into.
fluid: {model: water-air}
well:
  branches:
    top: {length: 320.6, inclination: 0.0, diameter: 0.098}
    lower: {length: 217.2, inclination: 66.1, parent: top, diameter: 0.086}
    side: {length: 119.8, inclination: 83.7, parent: top, start: 188.6, diameter: 0.081}
  feeds:
    f0: {branch: lower, gas_saturation: 0.18, pressure: 2512197, darcy_index: 4.4e-13}
    f1: {branch: top, depth: 242.6, gas_saturation: 0.58, pressure: 1061802, darcy_index: 1.8e-12}
    f2: {branch: side, gas_saturation: 0.09, pressure: 839942, darcy_index: 4.5e-12}
  head: {min_pressure: 743117, schedule: [{time: 8883, state: shut}, {time: 16050, injection_rate: 7.9, injection_temperature: 393, max_pressure: 3308544}]}
  initial: {head_pressure: 743117, temperature: 294, gradient: 0.33925}
  friction: {factor: 0.0019}
  slip: {flooding_multiplier: 0}
  mesh: {head_segment_length: 14.1, max_segment_length: 58}
time: {end: 28740, max_step: 40, growth: 1.2}
ensemble:
  members: 16
  seed: 4202
  vary:
    well.feeds.f0.pressure: {uniform: [2386587, 2637807]}
    well.feeds.f0.darcy_index: {loguniform: [2.2e-13, 8.9e-13]}
    well.feeds.f1.pressure: {uniform: [1008712, 1114892]}
    well.feeds.f1.darcy_index: {loguniform: [9.1e-13, 3.7e-12]}
    well.feeds.f2.pressure: {uniform: [797945, 881939]}
    well.feeds.f2.darcy_index: {loguniform: [2.3e-12, 9e-12]}
