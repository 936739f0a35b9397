# A downlink of two cells: each base station serves two users and splits its power between them.
# The users of one station hear each other's signals in full, so their rates are low, as they are
# in any cell without beams. The gains are made up.
# Try --objective proportional-fair.
formatVersion: 1
gains:                        # path losses: a row for each user, a column for each base station
  scale: loss-db
  values:
    - [95, 128]
    - [112, 121]              # at the edge of cell 1
    - [126, 98]
    - [119, 110]              # at the edge of cell 2
servedBy: [1, 1, 2, 2]
maxPower: [43 dBm, 40 dBm]    # for each base station, over both of its users
weights: [2, 1, 1, 1]         # under max-min, user 1 gets twice the secrecy rate of the others
bandwidth: 10 MHz
noise: -167 dBm/Hz
minRate: 2 Mbit/s
eavesdroppers:                # between the cells, where each station masks the other
  - gains: {values: [124, 122], scale: loss-db}
