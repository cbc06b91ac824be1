# A well with heat loss that is shut in for hours.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 1310.6, inclination: 0.0, diameter: 0.144}
  feeds:
    f0: {branch: top, temperature: 529.3, pressure: 10154643, darcy_index: 3.1e-13}
    f1: {branch: top, depth: 1147.3, temperature: 530.0, pressure: 8847831, darcy_index: 8.6e-12}
  head: {min_pressure: 933174, schedule: [{time: 14186, state: shut}]}
  initial: {head_pressure: 933174, temperature: 295, gradient: 0.16708}
  rock: {temperature: 290, gradient: 0.19076}
  friction: {factor: 0.0011}
  mesh: {head_segment_length: 7.9, max_segment_length: 38}
time: {end: 28681}
ensemble:
  members: 16
  seed: 2943
  vary:
    well.feeds.f0.temperature: {uniform: [519.3, 532.3]}
    well.feeds.f0.pressure: {uniform: [9646911, 10662375]}
    well.feeds.f0.darcy_index: {loguniform: [1.6e-13, 6.2e-13]}
    well.feeds.f1.temperature: {uniform: [520.0, 533.0]}
    well.feeds.f1.pressure: {uniform: [8405440, 9290223]}
    well.feeds.f1.darcy_index: {loguniform: [4.3e-12, 1.7e-11]}
