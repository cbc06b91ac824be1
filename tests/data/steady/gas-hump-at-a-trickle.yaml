# CO2 lifts a narrow hump at a fiftieth of the widest rate.
fluid: {model: water-co2}
well:
  branches:
    top: {length: 1390.3, inclination: 0.0, diameter: 0.342}
  feeds:
    f0: {branch: top, temperature: 414.317, ncg_fraction: 0.019, pressure: 11043100, darcy_index: 3.37528e-13}
    f1: {branch: top, depth: 1059.4, temperature: 412.753, ncg_fraction: 0.00023, pressure: 7514690, darcy_index: 1.39597e-12}
  head: {min_pressure: 188837, max_rate: 168.3}
  rock: {temperature: 290, gradient: 0.09631}
  friction: {factor: 0.0011}
  slip: {model: none}
  mesh: {head_segment_length: 8.3, max_segment_length: 59}
time: {end: steady}
