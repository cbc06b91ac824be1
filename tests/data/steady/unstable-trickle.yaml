# A hot feed could trickle past a cold one, but that state erupts and is quenched.
fluid: {model: water-analytic}
well:
  branches:
    top: {length: 2205.5, inclination: 0.0, diameter: 0.236}
    down: {length: 440.2, inclination: 78.0, parent: top, diameter: 0.184}
    up: {length: 440.2, inclination: 102.1, parent: down, diameter: 0.199}
    toe: {length: 440.2, inclination: 91.0, parent: up, diameter: 0.230}
  feeds:
    f0: {branch: toe, temperature: 551.265, pressure: 18673768, darcy_index: 4.8451e-13}
    f1: {branch: top, depth: 1872.2, temperature: 386.232, pressure: 16203102, darcy_index: 1.8786e-12}
  head: {min_pressure: 837656}
  friction: {factor: 0.01}
  mesh: {head_segment_length: 13.6, max_segment_length: 78}
time: {end: steady}
