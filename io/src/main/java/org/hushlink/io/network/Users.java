package org.hushlink.io.network;

import java.util.List;
import org.hushlink.io.array.Stack;
import org.hushlink.network.Network;

/** What the users hear, as gains or as complex channels, in one network or each of a batch. */
sealed interface Users permits UserGains, UserChannels {
  GainSpec spec();

  Stack stack();

  boolean isBatch();

  int links();

  int transmitters();

  /** Returns the antennas of a transmitter, or 0 if there are gains in place of channels. */
  int antennas();

  /** Returns the links' names; empty if they have none. */
  List<String> linkNames();

  /** Returns the transmitters' labels and the users', or nothing if there are none. */
  List<List<String>> labels();

  /** Starts one network of the stack. */
  Network.Builder builder(Stack.Slab slab, int network);

  /** Starts a network of the right size in which nobody hears anything. */
  Network.Builder blank();

  /** Returns sentences on how the numbers were read. */
  List<String> describe();

  /** Returns sentences on what may have been read against the user's intent. */
  List<String> doubts();

  default int count() {
    return stack().count();
  }
}
