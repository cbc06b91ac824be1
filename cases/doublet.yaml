# A self-flowing producer, and an injector 600 m away that returns cooled water. How soon does the
# cold arrive? Both wells run from the surface, and are open where they are in the grid.
title: A doublet in layered rock, over 30 years

reservoir:
  grid:
    x: {from: -1500 m, to: 2100 m, lines: [0 m, 600 m], smallest: 40 m, growth: 1.6}
    y: {from: -1500 m, to: 1500 m, lines: [0 m], smallest: 40 m, growth: 1.6}
    depth: {lines: [1200 m, 1280 m, 1320 m, 1400 m], largest: 40 m}
  rock: {permeability: 40 mD, permeability_z: 5 mD, porosity: 0.1}
  zones:
    fractured: {top: 1280 m, bottom: 1320 m, permeability: 200 mD, porosity: 0.05}
  sides: {lateral: fixed}
  initial: {pressure: 115 bar, temperature: 240 degC, gradient: 30 K/km}

wells:
  producer:
    location: {x: 0 m, y: 0 m}
    branches:
      main: {length: 1400 m, diameter: 0.22 m}
    head: {min_pressure: 8 bar, max_rate: 40 kg/s}
    rock: {temperature: 15 degC, gradient: 185 K/km}
    initial: {temperature: 180 degC, gradient: 50 K/km}   # warmed up, and ready to flow
  injector:
    location: {x: 600 m, y: 0 m}
    model: single-unknown
    branches:
      main: {length: 1400 m, diameter: 0.22 m}
    # The well starts as hot as the reservoir, so the pump must overcome the pressure of its steam.
    head: {injection_rate: 35 kg/s, injection_temperature: 150 degC, max_pressure: 60 bar}

time: {end: 30 yr, tolerance: 3e-4}

ensemble:
  members: 100
  design: latin-hypercube
  vary:
    reservoir.rock.permeability: {lognormal: [40 mD, 0.4]}
    reservoir.zones.fractured.permeability: {loguniform: [60 mD, 600 mD]}
    reservoir.initial.temperature: {normal: [240 degC, 5 K]}
    wells.producer.branches.main.skin: {uniform: [-1, 4]}
    wells.injector.head.injection_rate: {uniform: [25 kg/s, 40 kg/s]}
