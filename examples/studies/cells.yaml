# How much secrecy does a seven-cell downlink keep as an eavesdropper walks out from its centre?
formatVersion: 1
title: An eavesdropper crosses a cellular downlink
seed: 1
trials: 100
channels:
  model: multi-cell
  cells: 7
  usersPerCell: 2
  cellRadius: 100 m
  minDistance: 10 m
  shadowing: 4 dB
  fading: nakagami
  nakagamiM: 2
network: {bandwidth: 10 MHz, noise: -165 dBm/Hz, maxPower: 30 dBm} # for each base station
objective: sum-secrecy
methods: [newton, wmmse]
sweep:
  eavesdropperPosition: [[10, 0], [50, 0], [90, 0], [130, 0], [170, 0], [210, 0], [250, 0], [290, 0]]
figures:
  - {kind: sweep, yUnit: Mbit/s}
  - {kind: layout, trial: 1, at: {eavesdropperPosition: [90, 0]}}
