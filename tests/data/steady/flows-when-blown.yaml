# Its start-ups against the limit all die.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 3990.1, inclination: 0.0, diameter: 0.090}
    side: {length: 1207.0, inclination: 83.9, parent: top, start: 2202.4, diameter: 0.084}
  feeds:
    f0: {branch: top, temperature: 525.883, pressure: 32977000, darcy_index: 3.27371e-13}
    f1: {branch: top, depth: 3497.2, temperature: 369.394, pressure: 28900300, darcy_index: 4.09504e-12}
    f2: {branch: side, temperature: 523.985, pressure: 19961400, darcy_index: 1.55612e-12}
  head: {min_pressure: 229014, max_rate: 9.4}
  rock: {temperature: 290, gradient: 0.06062}
time: {end: steady}
