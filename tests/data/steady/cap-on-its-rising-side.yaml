# A steam cap whose only state at the limit is unstable.
fluid: {model: water-if97}
well:
  branches:
    top: {length: 1407.8, inclination: 0.0, diameter: 0.080}
    lower: {length: 1884.0, inclination: 69.3, parent: top, diameter: 0.080}
  feeds:
    f2: {branch: top, depth: 467.4, enthalpy: 2253932, pressure: 7330982, productivity_index: 2.2e-05}
    f0: {branch: lower, temperature: 549.376, pressure: 21021933, darcy_index: 6.5498e-13}
    f1: {branch: top, depth: 1042.6, temperature: 543.363, pressure: 12467224, darcy_index: 1.0184e-11}
  head: {min_pressure: 4919378, max_rate: 8.3}
  rock: {temperature: 290, gradient: 0.12925}
  friction: {factor: 0.026}
  mesh: {head_segment_length: 11.0, max_segment_length: 41}
time: {end: steady}
