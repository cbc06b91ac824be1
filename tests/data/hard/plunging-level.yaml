# A level that falls so fast that it empties the top cell.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 1090.9, inclination: 0.0, diameter: 0.326}
    lower: {length: 747.7, inclination: 58.4, parent: top, diameter: 0.271}
    side: {length: 321.6, inclination: 44.8, parent: top, start: 664.2, diameter: 0.303}
  feeds:
    f0: {branch: lower, temperature: 492.9, pressure: 11713672, darcy_index: 9.3e-12}
    f1: {branch: top, depth: 932.1, temperature: 492.4, pressure: 6900118, darcy_index: 8.4e-12}
    f2: {branch: side, temperature: 367.8, pressure: 6796854, darcy_index: 2.6e-12}
  head: {min_pressure: 617709, max_rate: 128.6}
  initial: {head_pressure: 617709, temperature: 296, gradient: 0.11004}
  friction: {factor: 0.0034}
  mesh: {head_segment_length: 3.9, max_segment_length: 32}
time: {end: 2102}
ensemble:
  members: 9
  seed: 2738
  vary:
    well.feeds.f0.temperature: {uniform: [482.9, 495.9]}
    well.feeds.f0.pressure: {uniform: [11127988, 12299355]}
    well.feeds.f0.darcy_index: {loguniform: [4.6e-12, 1.9e-11]}
    well.feeds.f1.temperature: {uniform: [482.4, 495.4]}
    well.feeds.f1.pressure: {uniform: [6555112, 7245124]}
    well.feeds.f1.darcy_index: {loguniform: [4.2e-12, 1.7e-11]}
    well.feeds.f2.temperature: {uniform: [357.8, 370.8]}
    well.feeds.f2.pressure: {uniform: [6457011, 7136697]}
    well.feeds.f2.darcy_index: {loguniform: [1.3e-12, 5.1e-12]}
