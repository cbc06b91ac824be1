# A steady well that is dead, and drains.
fluid: {model: water-if97}
well:
  branches:
    top: {length: 444.3, inclination: 0.0, diameter: 0.190}
    lower: {length: 250.9, inclination: 49.5, parent: top, diameter: 0.174}
  feeds:
    f0: {branch: lower, temperature: 488.8, pressure: 5584168, darcy_index: 1.5e-12}
  head: {min_pressure: 984472}
  friction: {factor: 0.0014}
  mesh: {head_segment_length: 9.3, max_segment_length: 47}
time: {end: steady}
ensemble:
  members: 16
  seed: 320
  vary:
    well.feeds.f0.temperature: {uniform: [478.8, 491.8]}
    well.feeds.f0.pressure: {uniform: [5304959, 5863376]}
    well.feeds.f0.darcy_index: {loguniform: [7.7e-13, 3.1e-12]}
