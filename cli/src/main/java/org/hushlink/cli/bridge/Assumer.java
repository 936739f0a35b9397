package org.hushlink.cli.bridge;

import java.util.List;
import org.hushlink.io.network.NetworkSource;
import org.hushlink.network.Network;

/** Says how a network was understood, in the sentences that the command line prints. */
@FunctionalInterface
public interface Assumer {
  /** Returns the sentences for a network and the source that it came from. */
  List<String> assumptions(Network network, NetworkSource source);
}
