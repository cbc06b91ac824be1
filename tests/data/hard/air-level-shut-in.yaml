# Air over a level that moves, and is shut in.
fluid: {model: water-air}
well:
  branches:
    top: {length: 2654.4, inclination: 0.0, diameter: 0.215}
  feeds:
    f0: {branch: top, temperature: 476.1, pressure: 22232972, darcy_index: 4.1e-13}
  head: {min_pressure: 252224, max_rate: 60.4, schedule: [{time: 6253, state: shut}]}
  initial: {head_pressure: 252224, temperature: 331, gradient: 0.04169, water_level: 56}
  rock: {temperature: 290, gradient: 0.07352}
  mesh: {head_segment_length: 19.5, max_segment_length: 78}
time: {end: 13077}
ensemble:
  members: 16
  seed: 402
  vary:
    well.feeds.f0.temperature: {uniform: [466.1, 479.1]}
    well.feeds.f0.pressure: {uniform: [21121324, 23344621]}
    well.feeds.f0.darcy_index: {loguniform: [2e-13, 8.1e-13]}
