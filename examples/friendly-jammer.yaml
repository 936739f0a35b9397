# Two links and a friendly jammer against two eavesdroppers that collude. Colluding listeners are
# one eavesdropper with an antenna for each, which combines what they hear as best it can. The
# channels are made up.
# Try --max-power 20mW,20mW,1nW to see the secrecy that is left without the jammer.
formatVersion: 1
gains:
  - [4.0e-9, 3.0e-11, 2.0e-12]
  - [5.0e-11, 3.0e-9, 4.0e-12]
  - [0, 0, 0]                 # the jammer has no user
weights: [1, 1, 0]            # weight 0 makes link 3 a dedicated jammer
noise: -94 dBm
maxPower: [20 mW, 20 mW, 100 mW]
eavesdroppers:
  - channels:                 # complex amplitudes: a row for each listener, a column for each link
      real:
        - [1.2e-5, -0.4e-5, 3.1e-5]
        - [0.5e-5, 0.9e-5, -1.0e-5]
      imag:
        - [0.3e-5, 0.6e-5, -1.2e-5]
        - [-0.7e-5, 0.5e-5, 2.6e-5]
