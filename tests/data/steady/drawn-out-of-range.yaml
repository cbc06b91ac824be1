# A dead well whose fluid leaves its range when it is drawn wide open.
fluid: {model: water-co2}
well:
  branches:
    top: {length: 3345.0, inclination: 0.0, diameter: 0.272}
    side: {length: 517.2, inclination: 20.1, parent: top, start: 1692.1, diameter: 0.240}
  feeds:
    f3: {branch: top, depth: 1128.1, enthalpy: 2203926, ncg_fraction: 0.012, pressure: 1294509, productivity_index: 7.5e-06}
    f0: {branch: top, temperature: 478.251, ncg_fraction: 0.016, pressure: 22318753, darcy_index: 1.7656e-12}
    f1: {branch: top, depth: 2476.3, temperature: 486.116, ncg_fraction: 0.01, pressure: 14342682, darcy_index: 3.2043e-13}
    f2: {branch: side, temperature: 480.63, ncg_fraction: 0.0038, pressure: 11909064, darcy_index: 3.3834e-12}
  head: {min_pressure: 868867}
time: {end: steady}
