# The paper's coupled case: a producer in a reservoir that is 1 K short of boiling at its top.
title: A producer that boils its reservoir

fluid:
  model: water-analytic

reservoir:
  grid:
    x: {from: -1000 m, to: 1000 m, cells: 20}
    y: {from: -1000 m, to: 1000 m, cells: 20}
    depth: {from: 0 m, to: 200 m, cells: 10}
  rock: {permeability: 5e-14 m2, porosity: 0.15, conductivity: 2 W/m/K, heat_capacity: 1.6 MJ/m3/K}
  sides: {lateral: fixed}
  initial: {pressure: 40 bar, temperature: 523.4867 K}
  physics: {potential_energy: false}

well:
  location: {x: 0 m, y: 0 m, depth: 0 m}
  branches:
    # The wellhead's node, which takes the first 10 m, is closed to the rock.
    main: {length: 200 m, diameter: 0.2 m, max_segment_length: 20 m, open_from: 10 m}
  head: {min_pressure: 1 bar, max_rate: 200 t/h}
  friction: {factor: 0.06}
  slip: {model: shi, flooding_multiplier: 0}
  physics: {potential_energy: false, kinetic_energy: false, acceleration: false, conduction: false}

time: {end: 30 d, first_step: 0.5 s, max_step: 0.5 d, growth: 1.2}
