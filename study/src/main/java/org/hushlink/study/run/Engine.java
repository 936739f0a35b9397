package org.hushlink.study.run;

import java.io.IOException;

/** Something that solves trials: this machine's threads, or a cluster. */
public interface Engine {
  /** Solves the trials that the ledger lacks and adds them in order, until it is complete. */
  void complete(Ledger ledger) throws IOException;
}
