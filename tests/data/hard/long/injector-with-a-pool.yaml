# Warm water that falls into its own vapour, above a level.
fluid: {model: water-if97}
well:
  branches:
    top: {length: 1033.7, inclination: 0.0, diameter: 0.134}
    lower: {length: 1437.9, inclination: 40.2, parent: top, diameter: 0.130}
  feeds:
    f0: {branch: lower, temperature: 470.8, pressure: 17507069, darcy_index: 3.8e-12}
  head: {injection_rate: 18.4, injection_temperature: 388, max_pressure: 3344472}
time: {end: steady}
ensemble:
  members: 16
  seed: 1365
  vary:
    well.feeds.f0.temperature: {uniform: [460.8, 473.8]}
    well.feeds.f0.pressure: {uniform: [16631715, 18382422]}
    well.feeds.f0.darcy_index: {loguniform: [1.9e-12, 7.5e-12]}
