# An injector that takes more water at less pressure, as it quenches a cap.
fluid: {model: water-air}
well:
  branches:
    top: {length: 500.2, inclination: 0.0, diameter: 0.244}
  feeds:
    f2: {branch: top, depth: 211.0, enthalpy: 2172609, pressure: 5705047, productivity_index: 4.2e-06}
    f0: {branch: top, temperature: 529.244, pressure: 7429720, darcy_index: 8.83069e-12}
    f1: {branch: top, depth: 399.2, gas_saturation: 0.55, pressure: 5253670, darcy_index: 8.21614e-13}
  head: {injection_rate: 58.4, injection_temperature: 318, max_pressure: 3625374}
  slip: {model: none}
  mesh: {head_segment_length: 16.4, max_segment_length: 56}
time: {end: steady}
