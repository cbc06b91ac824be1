# A ripple that is to be warned of.
fluid: {model: water-if97}
well:
  branches:
    top: {length: 2388.7, inclination: 0.0, diameter: 0.235}
  feeds:
    f0: {branch: top, temperature: 396.2, pressure: 23138941, darcy_index: 7.3e-13}
  head: {min_pressure: 145908, max_rate: 14.9}
  friction: {factor: 0.057}
  slip: {model: none}
  mesh: {head_segment_length: 5.7, max_segment_length: 59}
time: {end: steady}
ensemble:
  members: 16
  seed: 645
  vary:
    well.feeds.f0.temperature: {uniform: [386.2, 399.2]}
    well.feeds.f0.pressure: {uniform: [21981994, 24295888]}
    well.feeds.f0.darcy_index: {loguniform: [3.7e-13, 1.5e-12]}
