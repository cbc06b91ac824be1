# The curve steps down by a tenth where the side feed turns, close to the limit.
fluid: {model: water-air}
well:
  branches:
    top: {length: 187.5, inclination: 0.0, diameter: 0.258}
    lower: {length: 154.7, inclination: 64.5, parent: top, diameter: 0.238}
    side: {length: 77.4, inclination: 30.3, parent: top, start: 113.4, diameter: 0.191}
  feeds:
    f0: {branch: lower, gas_saturation: 0.67, pressure: 1762185.8, darcy_index: 5.9208648e-12}
    f1: {branch: side, gas_saturation: 0.62, pressure: 1123325.3, darcy_index: 1.6942957e-12}
  head: {min_pressure: 642100, max_rate: 59.4}
  rock: {temperature: 290, gradient: 0.78212}
  mesh: {head_segment_length: 10.5, max_segment_length: 31}
time: {end: steady}
