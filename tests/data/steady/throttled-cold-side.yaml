# The throttled rate comes twice: with the cold side branch, and with the hot zones.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 931.3, inclination: 0.0, diameter: 0.151}
    lower: {length: 708.4, inclination: 65.5, parent: top, diameter: 0.141}
    side: {length: 326.0, inclination: 43.9, parent: top, start: 585.6, diameter: 0.130}
  feeds:
    f0: {branch: lower, temperature: 554.139, pressure: 12340065, darcy_index: 1.64838e-12}
    f1: {branch: top, depth: 785.8, gas_saturation: 0.45, pressure: 7968476, darcy_index: 3.07339e-12}
    f2: {branch: side, temperature: 336.845, pressure: 9035175, darcy_index: 1.37256e-11}
  head: {min_pressure: 1411779, max_rate: 9.5}
  friction: {factor: 0.025}
  slip: {model: none}
  mesh: {head_segment_length: 6.8, max_segment_length: 37}
time: {end: steady}
