# The rock condenses much of this well's steam, which runs back down it.
fluid: {model: water-co2}
well:
  branches:
    top: {length: 1397.3, inclination: 0.0, diameter: 0.343}
    lower: {length: 841.0, inclination: 43.5, parent: top, diameter: 0.248}
  feeds:
    f0: {branch: lower, enthalpy: 2955281, ncg_fraction: 0.0002, pressure: 2395355, darcy_index: 5.7457e-13}
  head: {min_pressure: 488024}
  rock: {temperature: 290, gradient: 0.14482}
  friction: {factor: 0.003}
time: {end: steady}
