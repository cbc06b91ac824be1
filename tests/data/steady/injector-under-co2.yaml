# An injector with too little pressure for its steam cap, whose CO2 gathers under the cold wellhead.
fluid: {model: water-co2}
well:
  branches:
    top: {length: 917.1, inclination: 0.0, diameter: 0.236}
    lower: {length: 558.7, inclination: 63.1, parent: top, diameter: 0.207}
    side: {length: 488.0, inclination: 37.3, parent: top, start: 575.6, diameter: 0.200}
  feeds:
    f2: {branch: top, depth: 328.1, enthalpy: 2037563, ncg_fraction: 0.0035, pressure: 8487103, productivity_index: 1e-05}
    f0: {branch: lower, temperature: 551.96, ncg_fraction: 0.011, pressure: 13686200, darcy_index: 1.66453e-12}
    f1: {branch: side, temperature: 389.747, ncg_fraction: 0.00083, pressure: 12852000, darcy_index: 2.82926e-12}
  head: {injection_rate: 59.9, injection_temperature: 353, max_pressure: 2811955}
  rock: {temperature: 290, gradient: 0.24104}
  mesh: {head_segment_length: 5.2, max_segment_length: 54}
time: {end: steady}
