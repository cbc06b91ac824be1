# An injector's level on a node.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 422.1, inclination: 0.0, diameter: 0.230}
    lower: {length: 440.9, inclination: 17.0, parent: top, diameter: 0.226}
    side: {length: 218.5, inclination: 25.7, parent: top, start: 260.7, diameter: 0.222}
  feeds:
    f0: {branch: lower, enthalpy: 3122070, pressure: 1195362, darcy_index: 1.2e-12}
    f1: {branch: side, enthalpy: 3095672, pressure: 1012595, darcy_index: 8.7e-13}
  head: {injection_rate: 18.7, injection_temperature: 297, max_pressure: 5593107}
time: {end: steady}
ensemble:
  members: 16
  seed: 2588
  vary:
    well.feeds.f0.pressure: {uniform: [1135594, 1255130]}
    well.feeds.f0.darcy_index: {loguniform: [5.8e-13, 2.3e-12]}
    well.feeds.f1.pressure: {uniform: [961965, 1063225]}
    well.feeds.f1.darcy_index: {loguniform: [4.4e-13, 1.7e-12]}
