# A crust of salt takes up water from the steam around it.
fluid: {model: brine}
well:
  branches:
    top: {length: 1605.7, inclination: 0.0, diameter: 0.080}
    down: {length: 483.5, inclination: 76.4, parent: top, diameter: 0.080}
    up: {length: 483.5, inclination: 99.2, parent: down, diameter: 0.080}
    toe: {length: 483.5, inclination: 85.7, parent: up, diameter: 0.080}
    side: {length: 720.3, inclination: 60.4, parent: top, start: 950.3, diameter: 0.080}
  feeds:
    f0: {branch: toe, enthalpy: 2916141, ncg_fraction: 0.0096, pressure: 2502875, darcy_index: 1.7e-12}
    f1: {branch: side, enthalpy: 2847614, ncg_fraction: 0.00014, pressure: 1854197, darcy_index: 1.3e-12}
  head: {min_pressure: 490804, max_rate: 1.1, schedule: [{time: 2200, state: shut}, {time: 3446, injection_rate: 5.5, injection_salt_fraction: 0.0183, injection_temperature: 426, max_pressure: 6349463}]}
  initial: {head_pressure: 2335109, temperature: 540, gradient: 0.00000}
  slip: {flooding_multiplier: 0}
  mesh: {head_segment_length: 10.0, max_segment_length: 78}
time: {end: 4458}
ensemble:
  members: 16
  seed: 22126
  vary:
    well.feeds.f0.pressure: {uniform: [2377731, 2628019]}
    well.feeds.f0.darcy_index: {loguniform: [8.4e-13, 3.4e-12]}
    well.feeds.f1.pressure: {uniform: [1761487, 1946907]}
    well.feeds.f1.darcy_index: {loguniform: [6.4e-13, 2.6e-12]}
