# Depths count from the shallowest logged point, 10 m below the real wellhead.
title: Utah State 14-2
well:
  branches:
    main: {length: 903 m, diameter: 0.22656 m}
  head:
    flowing: {pressure: 27 barg, rate: 40.9 kg/s, enthalpy: 1648 kJ/kg}
  log: utah-14-2-log.csv
observations:
  survey: {log: utah-14-2-log.csv, pressure_error: 0.5 bar}
ensemble:
  members: 1000
  vary:
    well.head.flowing.rate: {normal: [40.9 kg/s, 2 kg/s]}
    well.head.flowing.enthalpy: {uniform: [1000 kJ/kg, 2000 kJ/kg]}
    well.friction.roughness: {loguniform: [0.01 mm, 1 mm]}
    well.slip.model: {values: [shi, dix, rouhani-axelsson]}
    well.friction.two_phase: {values: [mixture, mass-flux]}
