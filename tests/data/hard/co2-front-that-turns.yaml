# Flow that turns at the edge of water with no CO2 in it.
fluid: {model: water-co2}
well:
  branches:
    top: {length: 1050.3, inclination: 0.0, diameter: 0.092}
    lower: {length: 485.0, inclination: 69.7, parent: top, diameter: 0.080}
  feeds:
    f0: {branch: lower, temperature: 527.7, ncg_fraction: 0.013, pressure: 10410836, darcy_index: 1.1e-12}
  head: {min_pressure: 1225426, schedule: [{time: 8456, state: shut}, {time: 12045, state: open}]}
  initial: {head_pressure: 1225426, temperature: 355, gradient: 0.04970}
  slip: {flooding_multiplier: 0}
  mesh: {head_segment_length: 18.1, max_segment_length: 55}
time: {end: 22687}
ensemble:
  members: 16
  seed: 1476
  vary:
    well.feeds.f0.temperature: {uniform: [517.7, 530.7]}
    well.feeds.f0.pressure: {uniform: [9890294, 10931378]}
    well.feeds.f0.darcy_index: {loguniform: [5.6e-13, 2.2e-12]}
