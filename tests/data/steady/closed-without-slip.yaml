# A shut, boiling well under cold rock, with no slip.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 833.5, inclination: 0.0, diameter: 0.238}
  feeds:
    f0: {branch: top, gas_saturation: 0.11, pressure: 5934660, darcy_index: 6.73846e-13}
  head: {min_pressure: 150843, state: shut}
  rock: {temperature: 290, gradient: 0.32118}
  friction: {factor: 0.0032}
  slip: {model: none}
  mesh: {head_segment_length: 9.5, max_segment_length: 49}
time: {end: steady}
