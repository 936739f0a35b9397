package org.hushlink.io.output;

import java.util.List;
import org.hushlink.io.network.NetworkSource.Entry;
import org.jspecify.annotations.Nullable;

/** What became of one network, whether it was solved or evaluated. */
public interface Outcome {
  /** Returns its place in the batch, counted from 1. */
  long number();

  /** Returns the network; null if it was invalid. */
  @Nullable Entry entry();

  /** Returns the status as files spell it. */
  String status();

  /** Returns why there is no result; else it is empty. */
  String message();

  /** Returns the number of links; 0 if the network was invalid. */
  default int links() {
    Entry entry = entry();
    return entry == null ? 0 : entry.network().links();
  }

  /** Returns the links' names; empty if they have none. */
  default List<String> linkNames() {
    Entry entry = entry();
    return entry == null ? List.of() : entry.linkNames();
  }

  /** Returns the bandwidth in hertz, which turns bit/s/Hz into bit/s; NaN if there is none. */
  default double bandwidth() {
    Entry entry = entry();
    return entry == null ? Double.NaN : entry.network().bandwidthHertz().orElse(Double.NaN);
  }
}
