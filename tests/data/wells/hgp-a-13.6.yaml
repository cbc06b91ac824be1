title: HGP-A, flowing at 13.6 kg/s
well:
  branches:
    main:
      length: 1316 m
      casing:
        - {to: 680 m, diameter: 0.24445 m}
        - {diameter: 0.17779 m}
  head:
    flowing: {pressure: 6 barg, rate: 13.6 kg/s, enthalpy: 1966 kJ/kg}
  log: hgp-a-13.6-log.csv
