# Cold water goes down past zones that give steam.
fluid: {model: water-co2}
well:
  branches:
    top: {length: 1520.7, inclination: 0.0, diameter: 0.117}
    down: {length: 558.6, inclination: 73.8, parent: top, diameter: 0.082}
    up: {length: 558.6, inclination: 104.1, parent: down, diameter: 0.110}
    toe: {length: 558.6, inclination: 83.6, parent: up, diameter: 0.102}
    side: {length: 767.4, inclination: 81.8, parent: top, start: 887.3, diameter: 0.109}
  feeds:
    f0: {branch: toe, enthalpy: 2973092, ncg_fraction: 0.016, pressure: 3824729, darcy_index: 2.61193e-12}
    f1: {branch: top, depth: 1284.6, enthalpy: 2911430, ncg_fraction: 0.00032, pressure: 3721770, darcy_index: 6.93929e-13}
    f2: {branch: side, enthalpy: 2890204, ncg_fraction: 0.00036, pressure: 3655365, darcy_index: 4.80957e-12}
  head: {injection_rate: 17.5, injection_temperature: 349, max_pressure: 2143434}
  friction: {factor: 0.0038}
  mesh: {head_segment_length: 15.8, max_segment_length: 72}
time: {end: steady}
