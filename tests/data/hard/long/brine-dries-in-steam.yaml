# Injected brine dries to a crust in hot steam, which then wets it again.
fluid: {model: brine}
well:
  branches:
    top: {length: 539.5, inclination: 0.0, diameter: 0.131}
    lower: {length: 622.7, inclination: 36.3, parent: top, diameter: 0.111}
  feeds:
    f0: {branch: lower, enthalpy: 2855071, ncg_fraction: 0.0044, pressure: 3137600, darcy_index: 7.4e-13}
  head: {injection_rate: 10.0, injection_salt_fraction: 0.0853, injection_temperature: 398, max_pressure: 3241489}
  initial: {head_pressure: 3033472, temperature: 540, gradient: 0.00000}
  rock: {temperature: 290, gradient: 0.21772}
  friction: {factor: 0.046}
  mesh: {head_segment_length: 14.8, max_segment_length: 67}
time: {end: 25851}
ensemble:
  members: 16
  seed: 13101
  vary:
    well.feeds.f0.pressure: {uniform: [2980720, 3294480]}
    well.feeds.f0.darcy_index: {loguniform: [3.7e-13, 1.5e-12]}
