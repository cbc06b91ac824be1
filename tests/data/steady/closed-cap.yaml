# A shut steam cap, whose survey jumps across the state with no flow.
fluid: {model: water-co2}
well:
  branches:
    top: {length: 3105.2, inclination: 0.0, diameter: 0.253}
  feeds:
    f1: {branch: top, depth: 1055.9, enthalpy: 2445851, ncg_fraction: 0.0011, pressure: 4457160, productivity_index: 7.5e-06}
    f0: {branch: top, temperature: 535.119, ncg_fraction: 0.002, pressure: 19874000, darcy_index: 1.15689e-12}
  head: {min_pressure: 1058462, state: shut, max_rate: 35.9}
  mesh: {head_segment_length: 2.2, max_segment_length: 54}
time: {end: steady}
