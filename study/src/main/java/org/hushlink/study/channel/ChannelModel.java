package org.hushlink.study.channel;

import java.util.Collections;
import java.util.List;

/** A distribution of channels. Models that are equal draw the same channels. */
public interface ChannelModel {
  /** Returns each link's transmitter, counted from 0. */
  List<Integer> servedBy();

  /** Returns the antennas of the transmitters and the eavesdroppers. */
  Antennas antennas();

  /** Returns the channels of a trial, which depend on nothing but the arguments. */
  Gains draw(long seed, long trial);

  /** Returns the number of links. */
  default int links() {
    return servedBy().size();
  }

  /** Returns the number of transmitters. */
  default int transmitters() {
    return Collections.max(servedBy()) + 1;
  }
}
