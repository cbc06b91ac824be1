# Brine falls into hot steam at under 1 bar, and dries to a crust with hardly any water.
fluid: {model: brine}
well:
  branches:
    top: {length: 1665.4, inclination: 0.0, diameter: 0.297}
    down: {length: 399.2, inclination: 78.9, parent: top, diameter: 0.242}
    up: {length: 399.2, inclination: 101.2, parent: down, diameter: 0.281}
    toe: {length: 399.2, inclination: 97.0, parent: up, diameter: 0.274}
    side: {length: 572.6, inclination: 45.7, parent: top, start: 907.7, diameter: 0.294}
  feeds:
    f0: {branch: toe, enthalpy: 2973765, ncg_fraction: 0.00021, pressure: 3083353.3212004607, darcy_index: 6.9187016184031301e-13}
    f1: {branch: side, enthalpy: 2959868, ncg_fraction: 0.0081, pressure: 2954982.5144149084, darcy_index: 6.1847370930789539e-13}
  head: {injection_rate: 98.9, injection_salt_fraction: 0.0407, injection_temperature: 318, max_pressure: 7964719}
  initial: {head_pressure: 2829787, temperature: 540, gradient: 0.00000}
time: {end: 1500}
