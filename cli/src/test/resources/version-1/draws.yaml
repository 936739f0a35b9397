title: Three draws
seed: 5
trials: 3
channels: {model: rayleigh, links: 2, crossGain: -15 dB, eavesdropperGain: -10 dB}
network: {noise: 1 mW, maxPower: 20 mW, amplifierEfficiency: 0.4, circuitPower: 5 mW}
