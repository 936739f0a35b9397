formatVersion: 1
seed: 11
trials: 3
channels: {model: rayleigh, links: 2, crossGain: -20 dB, eavesdropperGain: -10 dB}
network: {noise: 1 mW}
sweep: {maxPower: [10 mW, 20 mW]}
cases: {Free: {}, Hopeless: {minSecrecyRate: 30}}
