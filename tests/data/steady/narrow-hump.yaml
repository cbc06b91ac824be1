# The deep zone lifts a little water before the cold one starts to flow.
fluid: {model: water-co2}
well:
  branches:
    top: {length: 2657.6, inclination: 0.0, diameter: 0.142}
  feeds:
    f0: {branch: top, temperature: 537.691, ncg_fraction: 0.012, pressure: 20222812, darcy_index: 4.38662e-13}
    f1: {branch: top, depth: 2243.5, temperature: 382.729, ncg_fraction: 0.00013, pressure: 16928065, darcy_index: 1.50477e-12}
  head: {min_pressure: 854118, max_rate: 26.7}
time: {end: steady}
