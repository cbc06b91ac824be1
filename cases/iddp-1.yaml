# IDDP-1 at Krafla, Iceland: a superhot well, which gave dry steam at up to 450 degC.
#
#   driftwell curve cases/iddp-1.yaml -o curve    its output curve, and the pressure of most power
#
# docs/validation.md compares the curve with the six measured points of Ingason et al. (2014). The
# feed's pressure and index are Scott's (2026) fit to those same points, so that is no blind test.
#
# For a deeper well that is supercritical, add
#   --set well.branches.main.length=3500 --set "well.feeds.deep.pressure=300 bar"
#   --set "well.feeds.deep.temperature=420 degC"
title: IDDP-1, a superhot well

well:
  branches:
    main: {length: 2100 m, diameter: 0.217 m}
  feeds:
    deep: {pressure: 161.1 bar, temperature: 500 degC, darcy_index: 3961 mD.m}
  head: {min_pressure: 41 bar}

surface: {plant: single-flash}    # the steam goes straight to the turbine

time: {end: steady}
