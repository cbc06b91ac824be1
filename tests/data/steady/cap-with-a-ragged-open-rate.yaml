# Open, this cap gives from 0.1 to 2 kg/s by turns. Throttled, it gives 3.
fluid: {model: water-if97}
well:
  branches:
    top: {length: 1743.3, inclination: 0.0, diameter: 0.241}
    lower: {length: 1949.9, inclination: 40.6, parent: top, diameter: 0.172}
  feeds:
    f1: {branch: top, depth: 783.4, enthalpy: 2494572, pressure: 4039905, productivity_index: 6.3e-06}
    f0: {branch: lower, temperature: 516.927, pressure: 24874300, darcy_index: 8.87394e-12}
  head: {min_pressure: 2056237}
  rock: {temperature: 290, gradient: 0.07497}
  mesh: {head_segment_length: 14.3, max_segment_length: 72}
time: {end: steady}
