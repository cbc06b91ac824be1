# Air in a branched well that is shut in.
fluid: {model: water-air}
well:
  branches:
    top: {length: 2546.4, inclination: 0.0, diameter: 0.167}
    side: {length: 483.1, inclination: 23.8, parent: top, start: 1596.2, diameter: 0.135}
  feeds:
    f0: {branch: top, temperature: 513.4, pressure: 23088085, darcy_index: 2.8e-12}
    f1: {branch: side, temperature: 503.3, pressure: 18929399, darcy_index: 2.1e-12}
  head: {min_pressure: 436513, max_rate: 32.2, schedule: [{time: 6937, state: shut}]}
  initial: {head_pressure: 436513, temperature: 309, gradient: 0.05854}
  mesh: {head_segment_length: 13.8, max_segment_length: 60}
time: {end: 17178}
ensemble:
  members: 16
  seed: 812
  vary:
    well.feeds.f0.temperature: {uniform: [503.4, 516.4]}
    well.feeds.f0.pressure: {uniform: [21933681, 24242490]}
    well.feeds.f0.darcy_index: {loguniform: [1.4e-12, 5.5e-12]}
    well.feeds.f1.temperature: {uniform: [493.3, 506.3]}
    well.feeds.f1.pressure: {uniform: [17982929, 19875869]}
    well.feeds.f1.darcy_index: {loguniform: [1e-12, 4.2e-12]}
