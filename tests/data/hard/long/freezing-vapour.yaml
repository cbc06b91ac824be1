# Vapour that expands over a falling level, with no slip and no rock to warm it.
fluid: {model: water-if97}
well:
  branches:
    top: {length: 1691.6, inclination: 0.0, diameter: 0.128}
    lower: {length: 1470.7, inclination: 53.4, parent: top, diameter: 0.109}
  feeds:
    f0: {branch: lower, temperature: 521.1, pressure: 19801661, darcy_index: 6.8e-12}
  head: {min_pressure: 354925, schedule: [{time: 1863, state: shut}]}
  initial: {head_pressure: 354925, temperature: 297, gradient: 0.04772}
  slip: {model: none}
time: {end: 4799}
ensemble:
  members: 3
  seed: 610
  vary:
    well.feeds.f0.temperature: {uniform: [511.1, 524.1]}
    well.feeds.f0.pressure: {uniform: [18811578, 20791744]}
    well.feeds.f0.darcy_index: {loguniform: [3.4e-12, 1.4e-11]}
