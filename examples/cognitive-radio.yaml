# Underlay cognitive radio: three secondary links reuse a licensed band, as long as the interference
# that they cause at each primary user stays under its limit. The gains are made up.
# Try --objective sum-secrecy, and raise a limit to see what it costs.
formatVersion: 1
gains:                        # a row for each secondary user, a column for each transmitter
  - [-78 dB, -101 dB, -104 dB]
  - [-99 dB, -80 dB, -102 dB]
  - [-105 dB, -100 dB, -76 dB]
bandwidth: 5 MHz              # allows the density below, and adds bit/s to the result
noise: -165 dBm/Hz            # thermal noise and a noise figure of 9 dB
maxPower: 100 mW
minSinr: 6 dB                 # what each secondary user needs to stay connected
budgets:                      # the coefficients are the gains to a primary user
  - {coefficients: [-104 dB, -112 dB, -118 dB], limit: -95 dBm}
  - {coefficients: [-117 dB, -109 dB, -103 dB], limit: -95 dBm}
eavesdroppers:
  - gains: [-96 dB, -99 dB, -97 dB]
