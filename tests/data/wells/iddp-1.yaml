title: IDDP-1, superheated steam
well:
  branches:
    main: {length: 2100 m, diameter: 0.217 m}
  head: {min_pressure: 4.1 MPa}
  feeds: {deep: {depth: 2100 m}}
time: {end: steady}
observations:
  discharge: {curve: iddp-1-curve.csv, rate_error: 3 kg/s}
ensemble:
  members: 1000
  vary:
    well.feeds.deep.pressure: {uniform: [10 MPa, 30 MPa]}
    well.feeds.deep.temperature: {uniform: [420 degC, 650 degC]}
    well.feeds.deep.darcy_index: {loguniform: [300 mD.m, 50000 mD.m]}
