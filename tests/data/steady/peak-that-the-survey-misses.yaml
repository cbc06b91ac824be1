# The survey's highest place is a trickle that the well cannot keep up.
fluid: {model: water-if97}
well:
  branches:
    top: {length: 580.9, inclination: 0.0, diameter: 0.130}
    down: {length: 122.1, inclination: 74.0, parent: top, diameter: 0.093}
    up: {length: 122.1, inclination: 92.0, parent: down, diameter: 0.108}
    toe: {length: 122.1, inclination: 99.9, parent: up, diameter: 0.091}
  feeds:
    f0: {branch: toe, temperature: 529.71, pressure: 7082799, darcy_index: 4.5216e-13}
    f1: {branch: top, depth: 468.7, temperature: 313.09, pressure: 6119954, darcy_index: 8.7964e-12}
  head: {min_pressure: 589524, max_rate: 6.6}
  mesh: {head_segment_length: 14.1, max_segment_length: 65}
time: {end: steady}
