# Two indoor links and one eavesdropper whose channel is known.
formatVersion: 1
gains:                    # linear power gains: a row for each user, a column for each transmitter
  - [4.0e-9, 6.0e-11]
  - [1.5e-10, 2.5e-9]
noise: -94 dBm
maxPower: 20 mW
amplifierEfficiency: 0.35
circuitPower: 50 mW
eavesdroppers:
  - gains: [3.0e-10, 8.0e-11]
