# A flow test: open, throttle, shut in and reopen. While the wellhead is shut, the deep feed goes on
# flowing into the shallow one.
title: Flow test with a shut-in

well:
  branches:
    main: {length: 1500 m, diameter: 0.22 m}
  feeds:
    shallow: {depth: 1000 m, pressure: 92 bar, temperature: 230 degC, darcy_index: 1e-12 m3}
    deep: {pressure: 142 bar, temperature: 260 degC, darcy_index: 2e-12 m3}
  head:
    min_pressure: 8 bar
    max_rate: 70 kg/s
    schedule:                     # each change keeps what it does not mention
      - {time: 1 h, max_rate: 25 kg/s}
      - {time: 2 h, state: shut}
      - {time: 3 h, state: open, max_rate: 50 kg/s}
  initial:                        # at rest, with a temperature log
    head_pressure: 8 bar
    temperature:
      - {vertical_depth: 0 m, temperature: 90 degC}
      - {vertical_depth: 800 m, temperature: 215 degC}
      - {vertical_depth: 1500 m, temperature: 255 degC}

time:
  end: 4 h
  report_every: 30 min            # steps end on these times; the rest are chosen for accuracy
