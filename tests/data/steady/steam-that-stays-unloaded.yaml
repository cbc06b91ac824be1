# Weak steam that lifts its condensate only if it is throttled from wide open.
fluid: {model: water-co2}
well:
  branches:
    top: {length: 648.5, inclination: 0.0, diameter: 0.324}
    down: {length: 171.8, inclination: 87.9, parent: top, diameter: 0.267}
    up: {length: 171.8, inclination: 97.9, parent: down, diameter: 0.312}
    toe: {length: 171.8, inclination: 83.0, parent: up, diameter: 0.319}
  feeds:
    f0: {branch: toe, enthalpy: 2875699, ncg_fraction: 0.0011, pressure: 3353340, darcy_index: 3.20163e-13}
  head: {min_pressure: 758506}
  rock: {temperature: 290, gradient: 0.34324}
  friction: {factor: 0.0014}
  mesh: {head_segment_length: 5.5, max_segment_length: 63}
time: {end: steady}
