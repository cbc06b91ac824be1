# Above its main hump, this well flows only from its deep feed, and slowly.
fluid: {model: water-co2}
well:
  branches:
    top: {length: 1461.8, inclination: 0.0, diameter: 0.334}
    down: {length: 685.0, inclination: 84.2, parent: top, diameter: 0.247}
    up: {length: 685.0, inclination: 102.9, parent: down, diameter: 0.326}
    toe: {length: 685.0, inclination: 71.7, parent: up, diameter: 0.280}
  feeds:
    f1: {branch: top, depth: 738.0, enthalpy: 2144547, ncg_fraction: 0.0027, pressure: 1518465, productivity_index: 3e-06}
    f0: {branch: toe, temperature: 468.22, ncg_fraction: 0.016, pressure: 7862023, darcy_index: 6.7414e-12}
  head: {min_pressure: 622432}
  slip: {model: none}
  mesh: {head_segment_length: 8.4, max_segment_length: 56}
time: {end: steady}
