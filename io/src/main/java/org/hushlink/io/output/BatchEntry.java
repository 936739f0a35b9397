package org.hushlink.io.output;

import java.util.List;
import org.hushlink.io.network.NetworkSource.Entry;
import org.hushlink.solve.Result;
import org.jspecify.annotations.Nullable;

/**
 * What became of one network that was to be solved.
 *
 * @param result null if it was invalid
 * @param assumptions how the input was understood; empty in a batch
 */
public record BatchEntry(
    long number,
    @Nullable Entry entry,
    @Nullable Result result,
    String message,
    List<String> assumptions)
    implements Outcome {
  /** The status of a bad entry in a batch. */
  public static final String INVALID = "invalid";

  /** Returns the outcome of a solve in a batch. */
  public static BatchEntry solved(long number, Entry entry, Result result) {
    return new BatchEntry(number, entry, result, "", List.of());
  }

  /** Returns the outcome of a bad entry. */
  public static BatchEntry invalid(long number, RuntimeException fault) {
    return new BatchEntry(number, null, null, String.valueOf(fault.getMessage()), List.of());
  }

  @Override
  public String status() {
    return result == null ? INVALID : result.status().key();
  }
}
