# A well stands with cold water over hot, and will not start by itself. A compressor presses the
# level down, so that the water heats, and the valve is then opened. What pressure does it take?
title: Starting a well with compressed air

fluid:
  model: water-air

well:
  branches:
    main: {length: 2000 m, casing: [{to: 800 m, diameter: 0.315 m}], diameter: 0.2205 m}
  feeds:
    reservoir: {pressure: 140 bar, temperature: 270 degC, productivity_index: 4 kg/s/bar}
  initial: {state: static}        # each member has the level that its reservoir holds up
  head:
    injection_rate: 0.3 kg/s      # the compressor: dry air at about 30 degC
    injection_ncg_fraction: 1
    injection_enthalpy: 30 kJ/kg
    max_pressure: 30 bar
    schedule:
      - {time: 12 h, state: open, min_pressure: 1 atm, over: 10 s}
  rock:
    model: radial
    temperature:
      - {vertical_depth: 0 m, temperature: 20 degC}
      - {vertical_depth: 200 m, temperature: 60 degC}
      - {vertical_depth: 600 m, temperature: 220 degC}
      - {vertical_depth: 2000 m, temperature: 270 degC}

time:
  end: 14 h                       # a well that does not flow by then is dead

ensemble:
  members: 200
  seed: 1
  vary:
    well.head.max_pressure: {uniform: [5 bar, 55 bar]}      # the choice
    well.feeds.reservoir.pressure: {uniform: [134 bar, 146 bar]}     # what is not known
    well.feeds.reservoir.productivity_index: {loguniform: [2 kg/s/bar, 8 kg/s/bar]}
    well.rock.temperature.2.temperature: {uniform: [200 degC, 240 degC]}
