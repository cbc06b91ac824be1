well:
  branches: {main: {length: 2000 m, diameter: 0.22 m, segments: 10}}
  feeds: {deep: {pressure: 150 bar, temperature: 270 degC, productivity_index: 5 t/h/bar}}
  head: {min_pressure: 10 barg}
  log: ../inputs/logs/nulls.csv
time: {end: steady}
ensemble:
  members: 3
  vary: {well.feeds.deep.pressure: {uniform: [140 bar, 160 bar]}}
