# Sheng et al., Figs. 12 to 14. The three mean gains are our choice; the rest is the paper's.
formatVersion: 1
title: Max-min efficiency against the power limit
seed: 1
feasibleTrials: 2
channels:
  {model: rayleigh, links: 10, directGain: 0 dB, crossGain: -20 dB, eavesdropperGain: -10 dB}
network: {noise: 1 mW, amplifierEfficiency: 0.4, circuitPower: 5 mW, minSecrecyRate: 0.4}
objective: max-min-efficiency
methods: [path-following, newton]
sweep:
  maxPower: [10 mW, 20 mW, 30 mW, 40 mW, 50 mW]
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
