title: A steady run stored with format 1
well:
  branches: {main: {length: 1200 m, diameter: 0.2 m, segments: 6}}
  feeds: {deep: {pressure: 125 bar, temperature: 230 degC, darcy_index: 2e-12 m3}}
  head: {min_pressure: 6 bar}
time: {end: steady}
ensemble:
  members: 12
  seed: 7
  vary:
    well.feeds.deep.pressure: {uniform: [120 bar, 130 bar]}
