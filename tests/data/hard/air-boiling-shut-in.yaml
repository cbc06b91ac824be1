# A boiling well with air that is shut in.
fluid: {model: water-air}
well:
  branches:
    top: {length: 236.4, inclination: 0.0, diameter: 0.237}
    down: {length: 42.1, inclination: 81.1, parent: top, diameter: 0.186}
    up: {length: 42.1, inclination: 94.9, parent: down, diameter: 0.217}
    toe: {length: 42.1, inclination: 77.1, parent: up, diameter: 0.228}
  feeds:
    f0: {branch: toe, gas_saturation: 0.70, pressure: 1877825, darcy_index: 2.8e-13}
    f1: {branch: top, depth: 180.6, gas_saturation: 0.22, pressure: 1152111, darcy_index: 1e-12}
  head: {min_pressure: 473746, schedule: [{time: 4676, state: shut}]}
  initial: {head_pressure: 473746, temperature: 320, gradient: 0.61961}
  friction: {factor: 0.044}
  mesh: {head_segment_length: 6.2, max_segment_length: 67}
time: {end: 9485}
ensemble:
  members: 16
  seed: 547
  vary:
    well.feeds.f0.pressure: {uniform: [1783934, 1971717]}
    well.feeds.f0.darcy_index: {loguniform: [1.4e-13, 5.7e-13]}
    well.feeds.f1.pressure: {uniform: [1094506, 1209717]}
    well.feeds.f1.darcy_index: {loguniform: [5.1e-13, 2.1e-12]}
