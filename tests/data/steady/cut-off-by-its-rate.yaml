# The well dies if it is started at its rate limit, which lies in a gap of its survey.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 1844.4, inclination: 0.0, diameter: 0.136}
    lower: {length: 1105.3, inclination: 39.4, parent: top, diameter: 0.106}
    side: {length: 972.6, inclination: 35.1, parent: top, start: 1177.1, diameter: 0.101}
  feeds:
    f0: {branch: lower, temperature: 540.386, pressure: 24432069, darcy_index: 9.74802e-12}
    f1: {branch: top, depth: 1386.9, temperature: 344.128, pressure: 14781939, darcy_index: 3.49808e-12}
    f2: {branch: side, temperature: 524.453, pressure: 19068138, darcy_index: 1.76285e-12}
  head: {min_pressure: 261964, max_rate: 6.9}
  rock: {temperature: 290, gradient: 0.09231}
  mesh: {head_segment_length: 14.5, max_segment_length: 71}
time: {end: steady}
