# The deep leg may lift itself or hardly flow, at one pressure of the wellhead.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 2748.8, inclination: 0.0, diameter: 0.201}
    side: {length: 959.8, inclination: 30.6, parent: top, start: 1552.8, diameter: 0.173}
  feeds:
    f0: {branch: top, temperature: 513.643, pressure: 22529570, darcy_index: 2.2196e-12}
    f1: {branch: top, depth: 2122.8, temperature: 359.091, pressure: 18254971, darcy_index: 5.2266e-13}
    f2: {branch: side, temperature: 521.23, pressure: 20216683, darcy_index: 2.8217e-12}
  head: {min_pressure: 1174441, max_rate: 25.9}
  mesh: {head_segment_length: 16.8, max_segment_length: 38}
time: {end: steady}
