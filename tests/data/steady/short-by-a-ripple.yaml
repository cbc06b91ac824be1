# A well that falls short of its limit by less than the ripples of its mesh.
fluid: {model: water-if97}
well:
  branches:
    top: {length: 1790.4, inclination: 0.0, diameter: 0.144}
  feeds:
    f0: {branch: top, temperature: 427.578, pressure: 14876814, darcy_index: 7.1262e-13}
    f1: {branch: top, depth: 1589.5, temperature: 434.552, pressure: 11203490, darcy_index: 4.3704e-12}
  head: {min_pressure: 149026, max_rate: 22.3}
  mesh: {head_segment_length: 18.7, max_segment_length: 77}
time: {end: steady}
