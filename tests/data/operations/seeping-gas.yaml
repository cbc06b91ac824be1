# CO2 seeps from a well that has stopped, at less than a tenth of a gram a second.
title: gas lift
fluid: {model: water-co2}
well:
  branches:
    top: {length: 350, casing: [{diameter: 0.315}]}
    main: {parent: top, length: 914, inclination: 22.9, diameter: 0.2205, casing: [{to: 440, diameter: 0.315}]}
  feeds:
    f0: {branch: main, depth: 1264, pressure: 8079744, temperature: 464.1, ncg_fraction: 0.0034, productivity_index: 7.3e-05}
    lift: {branch: main, depth: 516, temperature: 330, gas_rate: 0.29, schedule: [{time: 9305, gas_rate: 0}]}
  rock:
    model: radial
    temperature:
      - {vertical_depth: 0, temperature: 288.1}
      - {vertical_depth: 53, temperature: 302.1}
      - {vertical_depth: 150, temperature: 327.5}
      - {vertical_depth: 275, temperature: 360.4}
      - {vertical_depth: 423, temperature: 399.4}
      - {vertical_depth: 591, temperature: 443.6}
      - {vertical_depth: 777, temperature: 464.1}
      - {vertical_depth: 979, temperature: 464.1}
      - {vertical_depth: 1197, temperature: 464.1}
  initial: {state: static}
  head:
    min_pressure: 215635
time: {end: 18000}
ensemble:
  members: 4
  seed: 31
  vary:
    well.feeds.f0.pressure: {uniform: [7837352, 8322137]}
    well.feeds.f0.temperature: {uniform: [454.1, 467.1]}
    well.feeds.f0.productivity_index: {loguniform: [3.6e-05, 0.00015]}
