package org.hushlink.io.output;

import java.util.List;
import org.hushlink.io.network.NetworkSource.Entry;
import org.hushlink.solve.Result;
import org.jspecify.annotations.Nullable;

/**
 * What became of one network.
 *
 * @param number its place in the batch, counted from 1
 * @param entry null if it was invalid
 * @param result null if it was invalid
 * @param message why it was invalid; else empty
 */
public record BatchEntry(
    long number, @Nullable Entry entry, @Nullable Result result, String message) {
  /** The status of a bad entry in a batch. */
  public static final String INVALID = "invalid";

  /** Returns the outcome of a solve. */
  public static BatchEntry solved(long number, Entry entry, Result result) {
    return new BatchEntry(number, entry, result, "");
  }

  /** Returns the outcome of a bad entry. */
  public static BatchEntry invalid(long number, RuntimeException fault) {
    return new BatchEntry(number, null, null, String.valueOf(fault.getMessage()));
  }

  /** Returns the status as files spell it. */
  public String status() {
    return result == null ? INVALID : result.status().key();
  }

  /** Returns the number of links; 0 if the network was invalid. */
  public int links() {
    return entry == null ? 0 : entry.network().links();
  }

  /** Returns the links' names; empty if they have none. */
  public List<String> linkNames() {
    return entry == null ? List.of() : entry.linkNames();
  }
}
