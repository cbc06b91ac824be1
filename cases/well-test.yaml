# Six inputs of a deviated well, fitted to a flowing log and an output curve.
#
#   driftwell fit cases/well-test.yaml -o fit
#   driftwell run cases/well-test.yaml -o forecast --samples fit/posterior.csv
#
# The readings are synthetic: driftwell's own, with noise of the errors below. Their well has
# 142 bar, 262 degC, 3.5 t/h/bar, a roughness of 0.2 mm, a liner of 8.4 in and rock of 2.2 W/m/K.
title: A deviated well, matched to its tests
well:
  branches:
    main:
      length: 2000 m
      inclination: 19
      casing:
        - {to: 900 m, diameter: 12.415 in}
        - {diameter: 8.835 in}
  feeds:
    deep: {pressure: 135 bar, temperature: 270 degC, productivity_index: 5 t/h/bar}
  head: {min_pressure: 10 barg}
  rock: {temperature: 15 degC, gradient: 0.13 K/m}
time: {end: steady}
observations:
  discharge: {curve: well-test-curve.csv, rate_error: 2 kg/s, enthalpy_error: 15 kJ/kg}
  flowing:
    log: well-test-log.csv
    pressure_error: 0.5 bar
    temperature_error: 2 K
    set: {well.head.min_pressure: 14 barg}
ensemble:
  members: 1000
  seed: 1
  vary:
    well.feeds.deep.pressure: {normal: [135 bar, 12 bar]}
    well.feeds.deep.temperature: {triangular: [240 degC, 270 degC, 285 degC]}
    well.feeds.deep.productivity_index: {lognormal: [5 t/h/bar, 0.8]}
    well.friction.roughness: {loguniform: [0.02 mm, 1 mm]}
    well.branches.main.casing.1.diameter: {uniform: [7.5 in, 8.835 in]}
    well.rock.conductivity: {uniform: [1.5 W/m/K, 3.5 W/m/K]}
