# An injector whose seed leads nowhere.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 379.7, inclination: 0.0, diameter: 0.080}
    lower: {length: 299.5, inclination: 40.8, parent: top, diameter: 0.080}
  feeds:
    f0: {branch: lower, temperature: 470.6, pressure: 5608593, darcy_index: 8e-12}
  head: {injection_rate: 1.9, injection_temperature: 298, max_pressure: 3339551}
  slip: {flooding_multiplier: 0}
  mesh: {head_segment_length: 9.7, max_segment_length: 53}
time: {end: steady}
ensemble:
  members: 16
  seed: 2098
  vary:
    well.feeds.f0.temperature: {uniform: [460.6, 473.6]}
    well.feeds.f0.pressure: {uniform: [5328164, 5889023]}
    well.feeds.f0.darcy_index: {loguniform: [4e-12, 1.6e-11]}
