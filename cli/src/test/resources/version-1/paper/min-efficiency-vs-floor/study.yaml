# Sheng et al., Figs. 9 to 11 and Table III. The three mean gains are our choice; the rest is the paper's.
formatVersion: 1
title: Max-min efficiency against the secrecy floor
seed: 1
feasibleTrials: 2
channels:
  {model: rayleigh, links: 10, directGain: 0 dB, crossGain: -20 dB, eavesdropperGain: -10 dB}
network: {noise: 1 mW, amplifierEfficiency: 0.4, circuitPower: 5 mW, maxPower: 20 mW}
objective: max-min-efficiency
methods: [path-following, newton]
sweep:
  minSecrecyRate: [0.1 bit/s/Hz, 0.2 bit/s/Hz, 0.3 bit/s/Hz, 0.4 bit/s/Hz, 0.5 bit/s/Hz]
cases: # leakProbability is 1 - ε_EV
  Perfect CSI: {}
  Partial CSI (ε_EV = 0.1): {leakProbability: 0.9}
  Partial CSI (ε_EV = 0.6): {leakProbability: 0.4}
  Robust (ε_EV = 0.1):
    leakProbability: 0.9
    gainError: {delta: 0.1, outageProbability: 0.1, formula: paper}
  Robust (ε_EV = 0.6):
    leakProbability: 0.4
    gainError: {delta: 0.1, outageProbability: 0.1, formula: paper}
