package org.hushlink.io.output;

import java.io.IOException;
import java.util.List;

/** A place for results. Any thread may encode them; one thread writes them, in order. */
public interface ResultSink<T> {
  /** Encoded results that wait for their turn. */
  interface Pending {
    /** Writes them after those written before. */
    void write() throws IOException;
  }

  /** Does the costly part of writing some consecutive results. */
  Pending encode(List<T> outcomes);

  /** Writes whatever follows the last result. */
  default void finish() throws IOException {}
}
