# A steady well with a side branch that surges or dies.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 1723.4, inclination: 0.0, diameter: 0.251}
    down: {length: 280.0, inclination: 72.6, parent: top, diameter: 0.217}
    up: {length: 280.0, inclination: 103.0, parent: down, diameter: 0.219}
    toe: {length: 280.0, inclination: 75.9, parent: up, diameter: 0.195}
    side: {length: 986.8, inclination: 44.7, parent: top, start: 974.8, diameter: 0.194}
  feeds:
    f0: {branch: toe, temperature: 480.0, pressure: 16283867, darcy_index: 2.3e-13}
    f1: {branch: side, temperature: 483.0, pressure: 15127788, darcy_index: 8.6e-13}
  head: {min_pressure: 169811, max_rate: 71.7}
  rock: {temperature: 290, gradient: 0.10661}
  friction: {factor: 0.0039}
time: {end: steady}
ensemble:
  members: 16
  seed: 3413
  vary:
    well.feeds.f0.temperature: {uniform: [470.0, 483.0]}
    well.feeds.f0.pressure: {uniform: [15469674, 17098061]}
    well.feeds.f0.darcy_index: {loguniform: [1.2e-13, 4.6e-13]}
    well.feeds.f1.temperature: {uniform: [473.0, 486.0]}
    well.feeds.f1.pressure: {uniform: [14371399, 15884178]}
    well.feeds.f1.darcy_index: {loguniform: [4.3e-13, 1.7e-12]}
