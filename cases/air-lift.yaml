# A well whose water stands below the wellhead. Air blown in at depth lifts the cold column out, hot
# water follows, and the well goes on by flashing.
title: Air lift of a well with a water level

fluid:
  model: water-air                # air lets a water level exist, and an open wellhead draws it in

well:
  branches:
    main: {length: 1200 m, diameter: 0.2 m}
  feeds:
    air: {depth: 500 m, gas_rate: 0.2 kg/s, temperature: 30 degC}
    reservoir: {pressure: 104 bar, temperature: 230 degC, productivity_index: 2 kg/s/bar}
  head: {min_pressure: 1 atm}
  initial: {temperature: 20 degC, gradient: 150 K/km, water_level: 90 m}
  mesh: {head_segment_length: 2 m, max_segment_length: 20 m}

time:
  end: 1 h
