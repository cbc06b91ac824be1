# A new well is tested with cold water at three rates. The pumps stop, the level falls, and the well
# warms up for a day. The report shows the gauge, and temperature against depth and time.
title: Completion test and warm-up

fluid:
  model: water-air

well:
  branches:
    main:
      length: 2000 m
      casing: [{to: 800 m, od: 13 3/8 in, weight: 68 lb/ft, cement: 5 cm}]
      diameter: 8.5 in            # the open hole below it
  feeds:
    reservoir: {pressure: 140 bar, temperature: 270 degC, productivity_index: 4 kg/s/bar}
  gauges:
    tool: {depth: 1900 m}         # its pressure and temperature join the history
  initial: {state: static}        # with the level that the reservoir holds up
  head:
    injection_rate: 15 kg/s
    injection_temperature: 20 degC
    schedule:
      - {time: 1 h, injection_rate: 30 kg/s}
      - {time: 2 h, injection_rate: 45 kg/s}
      - {time: 3 h, state: shut, over: 30 s}
  rock:
    model: radial                 # the rock remembers that it was cooled
    temperature:
      - {vertical_depth: 0 m, temperature: 20 degC}
      - {vertical_depth: 400 m, temperature: 60 degC}
      - {vertical_depth: 1000 m, temperature: 230 degC}
      - {vertical_depth: 2000 m, temperature: 270 degC}

time:
  end: 27 h
  report_every: 30 min            # profiles.csv has the well at each of these times
