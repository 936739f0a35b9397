# Links and an eavesdropper picked from a node-to-node survey of received levels. The levels in
# survey.csv are made up.
formatVersion: 1
gains:
  file: survey.csv
  scale: dbm
  surveyPower: 8 dBm      # what each node sent during the survey
  rows: transmitters
  missing: zero           # an empty cell is a node that was not heard
links:                    # [transmitter, receiver]
  - [desk, printer]
  - [lab, bench]
  - [kitchen, hall]
noise: -98 dBm
maxPower: 8 dBm
eavesdroppers:
  - node: street
