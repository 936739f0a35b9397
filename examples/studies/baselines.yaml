# What does optimising for secrecy gain over the usual baselines, on a campus with path loss?
formatVersion: 1
title: Secrecy on a campus
seed: 1
trials: 300
channels:
  model: geometric
  links: 8
  area: 400 m
  linkDistance: [10 m, 40 m]
  pathLossExponent: 3.5
  shadowing: 6 dB
network: {noise: -95 dBm, maxPower: 20 dBm, totalPower: 25 dBm}
objective: sum-secrecy
methods: [newton, ignore-eavesdropper, full-power]
sweep:
  eavesdroppers: [1, 2, 4, 8, 16]
