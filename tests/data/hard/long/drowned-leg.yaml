# A weak steam well whose curve goes on with a leg drowned.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 1290.0, inclination: 0.0, diameter: 0.268}
    lower: {length: 954.7, inclination: 21.8, parent: top, diameter: 0.218}
    side: {length: 516.2, inclination: 43.5, parent: top, start: 661.0, diameter: 0.268}
  feeds:
    f0: {branch: lower, enthalpy: 3066292, pressure: 2845712, darcy_index: 2e-12}
    f1: {branch: side, enthalpy: 3023922, pressure: 2308023, darcy_index: 6.4e-12}
  head: {min_pressure: 584367, max_rate: 21.9}
  rock: {temperature: 290, gradient: 0.08707}
  friction: {factor: 0.0038}
  slip: {flooding_multiplier: 0}
time: {end: steady}
ensemble:
  members: 16
  seed: 383
  vary:
    well.feeds.f0.pressure: {uniform: [2703427, 2987998]}
    well.feeds.f0.darcy_index: {loguniform: [9.9e-13, 4e-12]}
    well.feeds.f1.pressure: {uniform: [2192622, 2423424]}
    well.feeds.f1.darcy_index: {loguniform: [3.2e-12, 1.3e-11]}
