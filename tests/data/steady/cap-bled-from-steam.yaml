# A cap that flows only if it is started gently, and full of steam.
fluid: {model: water-air}
well:
  branches:
    top: {length: 1904.9, inclination: 0.0, diameter: 0.148}
    down: {length: 298.0, inclination: 81.1, parent: top, diameter: 0.138}
    up: {length: 298.0, inclination: 90.5, parent: down, diameter: 0.128}
    toe: {length: 298.0, inclination: 78.2, parent: up, diameter: 0.142}
  feeds:
    f2: {branch: top, depth: 1007.1, enthalpy: 2199377, pressure: 2133539, productivity_index: 6.9e-06}
    f0: {branch: toe, temperature: 491.42, pressure: 8568764, darcy_index: 5.6292e-12}
    f1: {branch: top, depth: 1370.9, gas_saturation: 0.65, pressure: 3029510, darcy_index: 8.9333e-12}
  head: {min_pressure: 1675723}
  rock: {temperature: 290, gradient: 0.10256}
  mesh: {head_segment_length: 17.0, max_segment_length: 41}
time: {end: steady}
