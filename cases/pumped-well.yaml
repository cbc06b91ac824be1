# The producer of a saline doublet in a sedimentary basin. Its water stands below the wellhead, and
# a submersible pump lifts it to a binary plant.
#
#   driftwell run cases/pumped-well.yaml -o out
#
# The well is the casing, in which the level rises and falls. The pump has a tubing of its own.
title: A pumped well of a saline doublet

fluid:
  model: brine

well:
  branches:
    main:
      length: 3200 m
      casing:
        - {to: 1000 m, diameter: 12.415 in}
        - {diameter: 8.681 in}
  feeds:
    aquifer: {pressure: 305 bar, temperature: 150 degC, productivity_index: 2.5 kg/s/bar, salt_fraction: 10 wt%, ncg_fraction: 0.1 wt%}
    esp:
      depth: 800 m
      pump:
        shutoff_head: 950 m       # three points of the maker's curve, at rated speed
        design_flow: 80 L/s
        design_head: 700 m
        max_flow: 140 L/s
        speed: 95 %
        efficiency: 0.78
        tubing_diameter: 6.276 in
        delivery_pressure: 18 bar # which keeps the CO2 dissolved
  head: {state: shut}             # the annulus's valve
  rock: {temperature: 10 degC, gradient: 43.75 K/km}

surface: {plant: binary}          # the net power is less the pump's

time: {end: steady}

ensemble:
  members: 200
  vary:
    well.feeds.aquifer.productivity_index: {lognormal: [2.5 kg/s/bar, 0.3]}
    well.feeds.aquifer.temperature: {normal: [150 degC, 3 K]}
    well.feeds.aquifer.pressure: {normal: [305 bar, 3 bar]}
