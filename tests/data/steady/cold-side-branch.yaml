# A cold side branch floods the well, but for a narrow range in which the hot zone feeds it.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 1401.4, inclination: 0.0, diameter: 0.136}
    lower: {length: 2036.7, inclination: 16.7, parent: top, diameter: 0.097}
    side: {length: 1369.6, inclination: 54.9, parent: top, start: 818.5, diameter: 0.119}
  feeds:
    f0: {branch: lower, temperature: 572.811, pressure: 28040101, darcy_index: 1.70471e-11}
    f1: {branch: side, temperature: 341.51, pressure: 14348961, darcy_index: 4.65626e-12}
  head: {min_pressure: 650179, max_rate: 19.7}
  rock: {temperature: 290, gradient: 0.08677}
  mesh: {head_segment_length: 5.2, max_segment_length: 66}
time: {end: steady}
