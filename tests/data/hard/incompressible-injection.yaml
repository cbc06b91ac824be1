# An incompressible well that is shut, and then injected into.
fluid: {model: immiscible}
well:
  branches:
    top: {length: 2586.6, inclination: 0.0, diameter: 0.092}
  feeds:
    f0: {branch: top, temperature: 466.6, gas_saturation: 0.10, pressure: 28014253, darcy_index: 6.5e-12}
    f1: {branch: top, depth: 2184.1, temperature: 459.2, gas_saturation: 0.18, pressure: 24066429, darcy_index: 4.2e-12}
  head: {min_pressure: 1234176, schedule: [{time: 889, state: shut}, {time: 1262, injection_rate: 8.5, injection_temperature: 334, max_pressure: 2148815}]}
  initial: {head_pressure: 1234176, temperature: 291, gradient: 0.03401}
  rock: {temperature: 290, gradient: 0.06832}
time: {end: 2040}
ensemble:
  members: 16
  seed: 1134
  vary:
    well.feeds.f0.temperature: {uniform: [456.6, 469.6]}
    well.feeds.f0.pressure: {uniform: [26613541, 29414966]}
    well.feeds.f0.darcy_index: {loguniform: [3.2e-12, 1.3e-11]}
    well.feeds.f1.temperature: {uniform: [449.2, 462.2]}
    well.feeds.f1.pressure: {uniform: [22863108, 25269750]}
    well.feeds.f1.darcy_index: {loguniform: [2.1e-12, 8.5e-12]}
