# A curve whose later points show an earlier one a better state.
fluid: {model: water-if97}
well:
  branches:
    top: {length: 685.2, inclination: 0.0, diameter: 0.095}
    lower: {length: 797.1, inclination: 35.3, parent: top, diameter: 0.080}
  feeds:
    f0: {branch: lower, temperature: 439.9, pressure: 12284624, darcy_index: 2.4e-13}
  head: {min_pressure: 262398, max_rate: 2.2}
  mesh: {head_segment_length: 10.8, max_segment_length: 74}
time: {end: steady}
ensemble:
  members: 16
  seed: 1135
  vary:
    well.feeds.f0.temperature: {uniform: [429.9, 442.9]}
    well.feeds.f0.pressure: {uniform: [11670393, 12898855]}
    well.feeds.f0.darcy_index: {loguniform: [1.2e-13, 4.9e-13]}
