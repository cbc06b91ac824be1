# A steam well that is shut, and then quenched.
fluid: {model: water-co2}
well:
  branches:
    top: {length: 653.3, inclination: 0.0, diameter: 0.178}
  feeds:
    f0: {branch: top, enthalpy: 2965765, ncg_fraction: 0.00012, pressure: 2391029, darcy_index: 9.1e-12}
    f1: {branch: top, depth: 524.4, enthalpy: 2915459, ncg_fraction: 0.01, pressure: 2083819, darcy_index: 8.8e-13}
  head: {min_pressure: 214502, max_rate: 3.0, schedule: [{time: 2600, state: shut}, {time: 4422, injection_rate: 14.8, injection_temperature: 310, max_pressure: 3438688}]}
  initial: {head_pressure: 2325696, temperature: 540, gradient: 0.00000}
  rock: {temperature: 290, gradient: 0.45093}
time: {end: 7713}
ensemble:
  members: 16
  seed: 1361
  vary:
    well.feeds.f0.pressure: {uniform: [2271478, 2510581]}
    well.feeds.f0.darcy_index: {loguniform: [4.5e-12, 1.8e-11]}
    well.feeds.f1.pressure: {uniform: [1979628, 2188010]}
    well.feeds.f1.darcy_index: {loguniform: [4.4e-13, 1.8e-12]}
