# Steady injection into steam.
fluid: {model: water-co2}
well:
  branches:
    top: {length: 1514.8, inclination: 0.0, diameter: 0.140}
    lower: {length: 1325.2, inclination: 56.0, parent: top, diameter: 0.128}
    side: {length: 874.3, inclination: 82.5, parent: top, start: 810.0, diameter: 0.118}
  feeds:
    f0: {branch: lower, enthalpy: 2983257, ncg_fraction: 0.0085, pressure: 1312932, darcy_index: 1.1e-12}
    f1: {branch: top, depth: 1167.1, enthalpy: 2868039, ncg_fraction: 0.0019, pressure: 953535, darcy_index: 4.9e-12}
    f2: {branch: side, enthalpy: 2958934, ncg_fraction: 0.00051, pressure: 1179671, darcy_index: 1.8e-12}
  head: {injection_rate: 4.9, injection_temperature: 342, max_pressure: 6771981}
  rock: {temperature: 290, gradient: 0.06743}
  mesh: {head_segment_length: 10.7, max_segment_length: 31}
time: {end: steady}
ensemble:
  members: 16
  seed: 241
  vary:
    well.feeds.f0.pressure: {uniform: [1247286, 1378579]}
    well.feeds.f0.darcy_index: {loguniform: [5.3e-13, 2.1e-12]}
    well.feeds.f1.pressure: {uniform: [905859, 1001212]}
    well.feeds.f1.darcy_index: {loguniform: [2.4e-12, 9.7e-12]}
    well.feeds.f2.pressure: {uniform: [1120687, 1238654]}
    well.feeds.f2.darcy_index: {loguniform: [8.8e-13, 3.5e-12]}
