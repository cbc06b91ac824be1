# Steady injection into steam, with a side branch.
fluid: {model: water-co2}
well:
  branches:
    top: {length: 766.2, inclination: 0.0, diameter: 0.092}
    down: {length: 217.9, inclination: 74.9, parent: top, diameter: 0.080}
    up: {length: 217.9, inclination: 97.6, parent: down, diameter: 0.080}
    toe: {length: 217.9, inclination: 74.4, parent: up, diameter: 0.080}
    side: {length: 521.1, inclination: 23.5, parent: top, start: 440.2, diameter: 0.080}
  feeds:
    f0: {branch: toe, enthalpy: 2895105, ncg_fraction: 0.00013, pressure: 3407398, darcy_index: 2.3e-13}
    f1: {branch: top, depth: 603.2, enthalpy: 2913126, ncg_fraction: 0.0015, pressure: 3151704, darcy_index: 5.1e-12}
    f2: {branch: side, enthalpy: 2913879, ncg_fraction: 0.0035, pressure: 3413938, darcy_index: 6.9e-12}
  head: {injection_rate: 8.4, injection_temperature: 306, max_pressure: 7862986}
  rock: {temperature: 290, gradient: 0.27744}
  mesh: {head_segment_length: 11.9, max_segment_length: 59}
time: {end: steady}
ensemble:
  members: 16
  seed: 4001
  vary:
    well.feeds.f0.pressure: {uniform: [3237028, 3577767]}
    well.feeds.f0.darcy_index: {loguniform: [1.2e-13, 4.6e-13]}
    well.feeds.f1.pressure: {uniform: [2994119, 3309289]}
    well.feeds.f1.darcy_index: {loguniform: [2.5e-12, 1e-11]}
    well.feeds.f2.pressure: {uniform: [3243241, 3584635]}
    well.feeds.f2.darcy_index: {loguniform: [3.5e-12, 1.4e-11]}
