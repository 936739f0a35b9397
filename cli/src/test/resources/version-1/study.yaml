title: A finished study
seed: 5
feasibleTrials: 3
channels: {model: rayleigh, links: 2, crossGain: -15 dB, eavesdropperGain: -10 dB}
network: {noise: 1 mW, maxPower: 20 mW, amplifierEfficiency: 0.4, circuitPower: 5 mW}
objective: sum-efficiency
methods: [newton, path-following, global, full-power]
sweep: {minSecrecyRate: [0.1, 1]}
