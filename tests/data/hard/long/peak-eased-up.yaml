# A peak that must be eased up.
fluid: {model: water-air}
well:
  branches:
    top: {length: 1573.4, inclination: 0.0, diameter: 0.345}
  feeds:
    f0: {branch: top, temperature: 575.2, pressure: 12289382, darcy_index: 9.9e-13}
    f1: {branch: top, depth: 1118.0, gas_saturation: 0.46, pressure: 8774201, darcy_index: 5e-12}
  head: {min_pressure: 179164, max_rate: 75.1}
  mesh: {head_segment_length: 5.2, max_segment_length: 35}
time: {end: steady}
ensemble:
  members: 16
  seed: 612
  vary:
    well.feeds.f0.temperature: {uniform: [565.2, 578.2]}
    well.feeds.f0.pressure: {uniform: [11674913, 12903851]}
    well.feeds.f0.darcy_index: {loguniform: [4.9e-13, 2e-12]}
    well.feeds.f1.pressure: {uniform: [8335491, 9212911]}
    well.feeds.f1.darcy_index: {loguniform: [2.5e-12, 1e-11]}
