# A steady injector with two feeds and air.
fluid: {model: water-air}
well:
  branches:
    top: {length: 252.3, inclination: 0.0, diameter: 0.181}
    lower: {length: 305.6, inclination: 10.4, parent: top, diameter: 0.179}
  feeds:
    f0: {branch: lower, temperature: 493.7, pressure: 7646348, darcy_index: 6.8e-13}
    f1: {branch: top, depth: 195.4, temperature: 492.8, pressure: 4677938, darcy_index: 7.6e-12}
  head: {injection_rate: 48.2, injection_temperature: 399, max_pressure: 2708396}
  mesh: {head_segment_length: 12.0, max_segment_length: 31}
time: {end: steady}
ensemble:
  members: 16
  seed: 5287
  vary:
    well.feeds.f0.temperature: {uniform: [483.7, 496.7]}
    well.feeds.f0.pressure: {uniform: [7264031, 8028665]}
    well.feeds.f0.darcy_index: {loguniform: [3.4e-13, 1.4e-12]}
    well.feeds.f1.temperature: {uniform: [482.8, 495.8]}
    well.feeds.f1.pressure: {uniform: [4444041, 4911835]}
    well.feeds.f1.darcy_index: {loguniform: [3.8e-12, 1.5e-11]}
