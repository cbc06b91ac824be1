# Steam that the rock quenches.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 3600.9, inclination: 0.0, diameter: 0.124}
  feeds:
    f0: {branch: top, enthalpy: 3115241, pressure: 2027341, darcy_index: 5.8e-13}
    f1: {branch: top, depth: 2570.0, enthalpy: 3114753, pressure: 1924251, darcy_index: 4.8e-13}
  head: {min_pressure: 631571}
  rock: {temperature: 290, gradient: 0.06476}
  friction: {factor: 0.018}
  slip: {model: none}
  mesh: {head_segment_length: 16.3, max_segment_length: 36}
time: {end: steady}
ensemble:
  members: 16
  seed: 588
  vary:
    well.feeds.f0.pressure: {uniform: [1925974, 2128709]}
    well.feeds.f0.darcy_index: {loguniform: [2.9e-13, 1.2e-12]}
    well.feeds.f1.pressure: {uniform: [1828039, 2020464]}
    well.feeds.f1.darcy_index: {loguniform: [2.4e-13, 9.7e-13]}
