# Air in a branched well with a high limit.
fluid: {model: water-air}
well:
  branches:
    top: {length: 1888.5, inclination: 0.0, diameter: 0.234}
    lower: {length: 1528.2, inclination: 58.1, parent: top, diameter: 0.227}
    side: {length: 805.5, inclination: 23.2, parent: top, start: 1155.9, diameter: 0.226}
  feeds:
    f0: {branch: lower, temperature: 454.2, pressure: 24939030, darcy_index: 8.3e-12}
    f1: {branch: side, temperature: 447.6, pressure: 18031329, darcy_index: 2e-12}
  head: {min_pressure: 1474310}
  initial: {head_pressure: 1474310, temperature: 309, gradient: 0.03591}
  friction: {factor: 0.024}
  mesh: {head_segment_length: 12.4, max_segment_length: 62}
time: {end: 13344}
ensemble:
  members: 16
  seed: 697
  vary:
    well.feeds.f0.temperature: {uniform: [444.2, 457.2]}
    well.feeds.f0.pressure: {uniform: [23692078, 26185981]}
    well.feeds.f0.darcy_index: {loguniform: [4.2e-12, 1.7e-11]}
    well.feeds.f1.temperature: {uniform: [437.6, 450.6]}
    well.feeds.f1.pressure: {uniform: [17129763, 18932896]}
    well.feeds.f1.darcy_index: {loguniform: [9.9e-13, 4e-12]}
