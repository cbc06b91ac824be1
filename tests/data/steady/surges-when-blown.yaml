# It holds 5.7 bar at most, and surges at half its limit.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 294.0, inclination: 0.0, diameter: 0.334}
    down: {length: 59.0, inclination: 80.6, parent: top, diameter: 0.286}
    up: {length: 59.0, inclination: 95.1, parent: down, diameter: 0.243}
    toe: {length: 59.0, inclination: 92.8, parent: up, diameter: 0.250}
    side: {length: 174.4, inclination: 24.2, parent: top, start: 179.9, diameter: 0.260}
  feeds:
    f0: {branch: toe, gas_saturation: 0.16, pressure: 1607150, darcy_index: 6.00956e-13}
    f1: {branch: side, gas_saturation: 0.13, pressure: 1945070, darcy_index: 1.95513e-12}
  head: {min_pressure: 912563, max_rate: 33.4}
  slip: {flooding_multiplier: 0}
time: {end: steady}
