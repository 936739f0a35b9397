package org.hushlink.cli.bridge;

import java.util.List;
import org.hushlink.io.network.NetworkSource.Entry;
import org.hushlink.io.text.BadInputException;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.network.Network;

/** What a call does with each network. It holds no state, so threads and later calls share it. */
interface Operation {
  /** Returns whether a small network takes so little time that nobody would want to stop it. */
  boolean isBrief();

  /** Returns whether a network's warnings are grave enough to be raised, and not only kept. */
  boolean alerts(Network network);

  /** Checks the arguments against the size of the call, and gives the reply its general parts. */
  void begin(Reply reply);

  /**
   * Puts one network's numbers in the reply, and returns its warnings if they are wanted.
   *
   * @throws BadInputException if the arguments are bad for this network
   * @throws InvalidNetworkException if the library refuses the network
   */
  List<String> answer(Entry entry, int network, Reply reply, boolean withWarnings);
}
