# Air is pressed into a well until the compressor stops. The level then creeps up under gas that is
# not quite saturated, and only the cell above it may be wetted.
fluid: {model: water-air}
well:
  branches:
    top: {length: 201, casing: [{diameter: 0.315}]}
    main: {parent: top, length: 871, inclination: 25.2, diameter: 0.2205, casing: [{to: 357, diameter: 0.315}]}
  feeds:
    f0: {branch: main, depth: 1072, pressure: 7770430, temperature: 540.4, productivity_index: 2.8e-05}
    f1: {branch: main, depth: 860, pressure: 6471631, temperature: 528.1, productivity_index: 6.9e-05}
  rock:
    model: radial
    temperature:
      - {vertical_depth: 0, temperature: 288.1}
      - {vertical_depth: 44, temperature: 327.7}
      - {vertical_depth: 124, temperature: 399.9}
      - {vertical_depth: 228, temperature: 457.2}
      - {vertical_depth: 351, temperature: 482.6}
      - {vertical_depth: 491, temperature: 503.3}
      - {vertical_depth: 646, temperature: 521.1}
      - {vertical_depth: 814, temperature: 536.9}
      - {vertical_depth: 994, temperature: 551.2}
  initial: {state: static}
  head:
    injection_rate: 0.33
    injection_enthalpy: 30 kJ/kg
    injection_ncg_fraction: 1
    max_pressure: 10 bar
    schedule:
      - {time: 37262, state: open, over: 15}
time: {end: 44462}
ensemble:
  members: 4
  seed: 583
  vary:
    well.feeds.f0.pressure: {uniform: [7537317, 8003543]}
    well.feeds.f0.temperature: {uniform: [530.4, 543.4]}
    well.feeds.f0.productivity_index: {loguniform: [1.4e-05, 5.6e-05]}
    well.feeds.f1.pressure: {uniform: [6277482, 6665780]}
    well.feeds.f1.temperature: {uniform: [518.1, 531.1]}
    well.feeds.f1.productivity_index: {loguniform: [3.4e-05, 0.00014]}
