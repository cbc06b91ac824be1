# A climb stops on a ripple just short of the limit, which the hump beyond it holds.
fluid: {model: water-if97}
well:
  branches:
    top: {length: 1180.8, inclination: 0.0, diameter: 0.340}
    down: {length: 315.2, inclination: 81.4, parent: top, diameter: 0.295}
    up: {length: 315.2, inclination: 104.7, parent: down, diameter: 0.267}
    toe: {length: 315.2, inclination: 79.5, parent: up, diameter: 0.334}
  feeds:
    f0: {branch: toe, temperature: 432.757, pressure: 12049390, darcy_index: 1.4044e-12}
    f1: {branch: top, depth: 945.4, temperature: 423.261, pressure: 7557218, darcy_index: 2.4474e-12}
  head: {min_pressure: 293469, max_rate: 145.7}
  rock: {temperature: 290, gradient: 0.11834}
  slip: {model: none}
  mesh: {head_segment_length: 7.6, max_segment_length: 32}
time: {end: steady}
