# A steady well with no slip that surges or dies.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 554.4, inclination: 0.0, diameter: 0.233}
    down: {length: 102.6, inclination: 85.9, parent: top, diameter: 0.201}
    up: {length: 102.6, inclination: 90.6, parent: down, diameter: 0.202}
    toe: {length: 102.6, inclination: 95.3, parent: up, diameter: 0.206}
  feeds:
    f0: {branch: toe, temperature: 409.0, pressure: 4537131, darcy_index: 7.1e-12}
  head: {min_pressure: 293458, max_rate: 68.4}
  friction: {factor: 0.0036}
  slip: {model: none}
time: {end: steady}
ensemble:
  members: 16
  seed: 453
  vary:
    well.feeds.f0.temperature: {uniform: [399.0, 412.0]}
    well.feeds.f0.pressure: {uniform: [4310275, 4763988]}
    well.feeds.f0.darcy_index: {loguniform: [3.5e-12, 1.4e-11]}
