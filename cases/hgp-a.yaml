# A measured well, from its wellhead down. The default closures miss its log by a fifth.
#
#   driftwell fit cases/hgp-a.yaml -o fit    which closure, roughness and readings match it
#   driftwell run cases/hgp-a.yaml -o out --set ensemble=null
#
# Measured by Ambastha and Gudmundsson (1986); see docs/validation.md.
title: HGP-A, flowing at 13.9 kg/s
well:
  branches:
    main:
      length: 1316 m
      casing:
        - {to: 680 m, diameter: 0.24445 m}
        - {diameter: 0.17779 m}
  head:
    flowing: {pressure: 3.2 barg, rate: 13.9 kg/s, enthalpy: 1966 kJ/kg}
  log: hgp-a-log.csv
observations:
  survey: {log: hgp-a-log.csv, pressure_error: 0.2 bar}
ensemble:
  members: 1000
  vary:
    well.head.flowing.rate: {normal: [13.9 kg/s, 0.7 kg/s]}
    well.head.flowing.enthalpy: {normal: [1966 kJ/kg, 50 kJ/kg]}
    well.friction.roughness: {loguniform: [0.01 mm, 1 mm]}
    well.slip.model: {values: [shi, dix, rouhani-axelsson]}
    well.friction.two_phase: {values: [mixture, mass-flux]}
