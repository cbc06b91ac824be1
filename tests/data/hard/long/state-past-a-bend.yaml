# A state past the bend of its curve.
fluid: {model: water-air}
well:
  branches:
    top: {length: 848.3, inclination: 0.0, diameter: 0.155}
    lower: {length: 785.6, inclination: 15.9, parent: top, diameter: 0.109}
    side: {length: 537.1, inclination: 72.0, parent: top, start: 550.6, diameter: 0.150}
  feeds:
    f0: {branch: lower, temperature: 492.8, pressure: 13315587, darcy_index: 6.9e-12}
    f1: {branch: top, depth: 597.2, temperature: 501.3, pressure: 4776284, darcy_index: 6.6e-12}
    f2: {branch: side, temperature: 330.6, pressure: 5529387, darcy_index: 2.1e-13}
  head: {min_pressure: 1300026, max_rate: 26.5}
  rock: {temperature: 290, gradient: 0.13294}
  mesh: {head_segment_length: 7.2, max_segment_length: 61}
time: {end: steady}
ensemble:
  members: 16
  seed: 1007
  vary:
    well.feeds.f0.temperature: {uniform: [482.8, 495.8]}
    well.feeds.f0.pressure: {uniform: [12649807, 13981366]}
    well.feeds.f0.darcy_index: {loguniform: [3.5e-12, 1.4e-11]}
    well.feeds.f1.temperature: {uniform: [491.3, 504.3]}
    well.feeds.f1.pressure: {uniform: [4537470, 5015098]}
    well.feeds.f1.darcy_index: {loguniform: [3.3e-12, 1.3e-11]}
    well.feeds.f2.temperature: {uniform: [320.6, 333.6]}
    well.feeds.f2.pressure: {uniform: [5252918, 5805856]}
    well.feeds.f2.darcy_index: {loguniform: [1e-13, 4.1e-13]}
