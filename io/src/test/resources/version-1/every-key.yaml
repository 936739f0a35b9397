formatVersion: 1
gains:
  - [4.0e-9, 6.0e-11, 0]
  - [1.5e-10, 2.5e-9, 3.1e-11]
  - [7.0e-12, 9.5e-11, 3.2e-9]
noise: [-94 dBm, 0.4 pW, -124 dBW]
maxPower: [20 mW, 0.01, 13 dBm]
minPower: 10 uW
totalPower: 30 mW
minSecrecyRate: [0.4, 0, 1 bit/s/Hz]
amplifierEfficiency: 40%
circuitPower: 5 mW
eavesdroppers:
  - gains: [3.0e-10, 8.0e-11, 1.7e-10]
    noise: 1 pW
  - gains: [-100 dB, -110 dB, -90 dB]
    noise: -90 dBm
    leakProbability: 0.05
gainError:
  delta: 0.1
  outageProbability: 0.2
  formula: paper
