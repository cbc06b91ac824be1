# A throttled steady well that surges or dies.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 1658.1, inclination: 0.0, diameter: 0.199}
    lower: {length: 1705.8, inclination: 31.8, parent: top, diameter: 0.166}
  feeds:
    f0: {branch: lower, temperature: 430.0, pressure: 27304322, darcy_index: 9.7e-12}
  head: {min_pressure: 243503, max_rate: 20.0}
  slip: {flooding_multiplier: 0}
  mesh: {head_segment_length: 5.0, max_segment_length: 50}
time: {end: steady}
ensemble:
  members: 16
  seed: 6038
  vary:
    well.feeds.f0.temperature: {uniform: [420.0, 433.0]}
    well.feeds.f0.pressure: {uniform: [25939106, 28669538]}
    well.feeds.f0.darcy_index: {loguniform: [4.8e-12, 1.9e-11]}
