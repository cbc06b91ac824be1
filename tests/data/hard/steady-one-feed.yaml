# A steady well that surges or dies.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 610.6, inclination: 0.0, diameter: 0.232}
    down: {length: 255.3, inclination: 73.3, parent: top, diameter: 0.185}
    up: {length: 255.3, inclination: 104.7, parent: down, diameter: 0.181}
    toe: {length: 255.3, inclination: 77.6, parent: up, diameter: 0.232}
  feeds:
    f0: {branch: toe, temperature: 419.6, pressure: 6995185, darcy_index: 2.7e-12}
  head: {min_pressure: 280218}
time: {end: steady}
ensemble:
  members: 16
  seed: 78
  vary:
    well.feeds.f0.temperature: {uniform: [409.6, 422.6]}
    well.feeds.f0.pressure: {uniform: [6645426, 7344945]}
    well.feeds.f0.darcy_index: {loguniform: [1.4e-12, 5.4e-12]}
