well:
  branches: {main: {length: 1500 m, diameter: 0.22 m, segments: 15}}
  feeds: {deep: {pressure: 100 bar, temperature: 260 degC, productivity_index: 1 kg/s/bar}}
  head: {min_pressure: 6 bar}
time: {end: steady}
observations: {test: {curve: test.csv, rate_error: 2 kg/s}}
ensemble: {members: 20, vary: {well.feeds.deep.pressure: {uniform: [80 bar, 130 bar]}}}
