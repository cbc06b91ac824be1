# A cap that holds more when it is throttled, and drops off that branch as it is eased.
fluid: {model: water-co2}
well:
  branches:
    top: {length: 2964.7, inclination: 0.0, diameter: 0.103}
  feeds:
    f1: {branch: top, depth: 1696.4, enthalpy: 2449359, ncg_fraction: 0.0024, pressure: 3988460, productivity_index: 3.2e-06}
    f0: {branch: top, temperature: 531.328, ncg_fraction: 0.016, pressure: 13497287, darcy_index: 2.212e-12}
  head: {min_pressure: 1623411}
time: {end: steady}
