# A flashing well of hot brine, and the power that it gives a single-flash plant.
#
#   driftwell run   cases/brine-well.yaml -o out      P10, P50 and P90 in MW at the pressure below
#   driftwell curve cases/brine-well.yaml -o curve    the wellhead pressure that gives most
#
# The brine grows saltier as its steam leaves. A warning gives the depth if halite would settle.
title: Hot brine for a single-flash plant

fluid:
  model: brine                    # water, NaCl and CO2

well:
  branches:
    main:
      length: 1800 m
      casing:
        - {to: 800 m, diameter: 12.415 in}
        - {diameter: 8.835 in}
  feeds:
    # Both fractions are of the whole inflow, by mass.
    deep: {pressure: 150 bar, temperature: 290 degC, productivity_index: 8 t/h/bar, salt_fraction: 12 wt%, ncg_fraction: 0.2 wt%}
  head: {min_pressure: 4 bar}

surface:                          # the separator is at the wellhead's pressure, unless it is given one
  plant: single-flash
  condenser_temperature: 45 degC
  silica: 480 mg/kg               # in the whole discharge

time: {end: steady}

ensemble:
  members: 200
  vary:
    well.feeds.deep.temperature: {triangular: [270 degC, 290 degC, 300 degC]}
    well.feeds.deep.salt_fraction: {uniform: [8 wt%, 16 wt%]}
    well.feeds.deep.productivity_index: {lognormal: [8 t/h/bar, 0.4]}
