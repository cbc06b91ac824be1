# Its curve has a hump just before the steam feed turns into a thief.
fluid: {model: water-air}
well:
  branches:
    top: {length: 3412.5, inclination: 0.0, diameter: 0.342}
  feeds:
    f2: {branch: top, depth: 1537.9, enthalpy: 2372237, pressure: 1854069, productivity_index: 3.1e-06}
    f0: {branch: top, temperature: 476.22, pressure: 20209428, darcy_index: 8.7208e-13}
    f1: {branch: top, depth: 2511.5, temperature: 482.65, pressure: 12098654, darcy_index: 1.6499e-12}
  head: {min_pressure: 452634}
  slip: {model: none}
time: {end: steady}
