# Member 9 flows only while hot water falls down its main leg.
fluid: {model: water-air}
well:
  branches:
    top: {length: 1491.7, inclination: 0.0, diameter: 0.198}
    lower: {length: 1609.6, inclination: 25.6, parent: top, diameter: 0.163}
    side: {length: 628.8, inclination: 69.9, parent: top, start: 779.9, diameter: 0.173}
  feeds:
    f0: {branch: lower, temperature: 444.8, pressure: 27055511, darcy_index: 1.5e-12}
    f1: {branch: top, depth: 1070.0, temperature: 321.2, pressure: 10257982, darcy_index: 5.2e-13}
    f2: {branch: side, temperature: 451.6, pressure: 10188048, darcy_index: 6.6e-13}
  head: {min_pressure: 285997, max_rate: 33.1}
  friction: {factor: 0.058}
  slip: {flooding_multiplier: 0}
time: {end: steady}
ensemble:
  members: 10
  seed: 77
  vary:
    well.feeds.f0.temperature: {uniform: [434.8, 447.8]}
    well.feeds.f0.pressure: {uniform: [25702736, 28408287]}
    well.feeds.f0.darcy_index: {loguniform: [7.3e-13, 2.9e-12]}
    well.feeds.f1.temperature: {uniform: [311.2, 324.2]}
    well.feeds.f1.pressure: {uniform: [9745083, 10770881]}
    well.feeds.f1.darcy_index: {loguniform: [2.6e-13, 1e-12]}
    well.feeds.f2.temperature: {uniform: [441.6, 454.6]}
    well.feeds.f2.pressure: {uniform: [9678646, 10697450]}
    well.feeds.f2.darcy_index: {loguniform: [3.3e-13, 1.3e-12]}
