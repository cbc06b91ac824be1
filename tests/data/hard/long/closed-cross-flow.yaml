# Cross flow under a level.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 2339.8, inclination: 0.0, diameter: 0.311}
    side: {length: 557.0, inclination: 64.9, parent: top, start: 1437.2, diameter: 0.226}
  feeds:
    f0: {branch: top, temperature: 528.5, pressure: 21752923, darcy_index: 7.2e-13}
    f1: {branch: side, temperature: 388.4, pressure: 13139706, darcy_index: 8.1e-12}
  head: {min_pressure: 166415, state: shut, max_rate: 67.7}
  rock: {temperature: 290, gradient: 0.10556}
  friction: {factor: 0.033}
time: {end: steady}
ensemble:
  members: 16
  seed: 893
  vary:
    well.feeds.f0.temperature: {uniform: [518.5, 531.5]}
    well.feeds.f0.pressure: {uniform: [20665277, 22840569]}
    well.feeds.f0.darcy_index: {loguniform: [3.6e-13, 1.4e-12]}
    well.feeds.f1.temperature: {uniform: [378.4, 391.4]}
    well.feeds.f1.pressure: {uniform: [12482721, 13796691]}
    well.feeds.f1.darcy_index: {loguniform: [4.1e-12, 1.6e-11]}
