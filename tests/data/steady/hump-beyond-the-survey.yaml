# The survey shows only the slow end of the branch that holds most.
fluid: {model: water-air}
well:
  branches:
    top: {length: 1842.4, inclination: 0.0, diameter: 0.250}
    lower: {length: 1891.2, inclination: 57.0, parent: top, diameter: 0.189}
    side: {length: 1163.9, inclination: 30.9, parent: top, start: 1007.9, diameter: 0.209}
  feeds:
    f0: {branch: lower, temperature: 551.72, pressure: 23908970, darcy_index: 1.5107e-12}
    f1: {branch: side, temperature: 558.16, pressure: 17131922, darcy_index: 4.6497e-12}
  head: {min_pressure: 3592711}
  rock: {temperature: 290, gradient: 0.09703}
time: {end: steady}
