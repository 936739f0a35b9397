package org.hushlink.io.output;

import org.hushlink.solve.Result;
import org.jspecify.annotations.Nullable;

/**
 * What became of one network.
 *
 * @param number its place in the batch, counted from 1
 * @param links its number of links; 0 if it could not be read
 * @param result null if it was invalid
 * @param message why it was invalid; else empty
 */
public record Outcome(long number, int links, @Nullable Result result, String message) {
  /** The status of a bad entry in a batch. */
  public static final String INVALID = "invalid";

  /** Returns the status as files spell it. */
  public String status() {
    return result == null ? INVALID : result.status().key();
  }
}
