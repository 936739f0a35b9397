# What do secrecy floors cost on channels from a file?
# recorded.mat holds 60 synthetic networks of four links, which `hushlink generate` drew.
formatVersion: 1
title: Floors on recorded channels
channels:
  gains: {file: recorded.mat, variable: gains} # 4 x 4 x 60
  eavesdroppers:
    - gains: {file: recorded.mat, variable: eavesdropper} # 4 x 60
network: {noise: -90 dBm, maxPower: 10 dBm, amplifierEfficiency: 0.4, circuitPower: 5 mW}
objective: sum-efficiency
methods: [newton, full-power]
sweep:
  minSecrecyRate: [0.5, 1, 2, 3]
