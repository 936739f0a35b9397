package org.hushlink.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.hushlink.io.network.NetworkSource.Entry;
import org.hushlink.io.output.BatchEntry;
import org.hushlink.io.output.ResultSink;
import org.hushlink.io.text.Numbers;
import org.hushlink.network.GainError.Formula;
import org.hushlink.solve.Result;
import org.hushlink.solve.Status;
import org.jspecify.annotations.Nullable;

/** Counts a batch's statuses, and reports its first bad entries and warning on standard error. */
final class Tally implements ResultSink {
  private static final int MOST_REPORTED = 10;

  private final Terminal terminal;
  private final Map<String, Long> counts = new LinkedHashMap<>();
  private long total;
  private long invalid;
  private volatile boolean warned;

  Tally(Terminal terminal) {
    this.terminal = terminal;
    for (Status status : Status.values()) {
      counts.put(status.key(), 0L);
    }
  }

  @Override
  public Pending encode(List<BatchEntry> outcomes) {
    List<Status> statuses = new ArrayList<>(outcomes.size());
    List<BatchEntry> bad = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (BatchEntry outcome : outcomes) {
      Result result = outcome.result();
      if (result == null) {
        bad.add(outcome);
      } else {
        statuses.add(result.status());
        if (!warned && warnings.isEmpty() && mayWarn(outcome.entry())) {
          result.warnings().forEach(text -> warnings.add(placed(outcome.number(), text)));
        }
      }
    }
    return () -> {
      total += statuses.size();
      statuses.forEach(status -> counts.merge(status.key(), 1L, Long::sum));
      bad.forEach(outcome -> invalid(outcome.number(), outcome.message()));
      warn(warnings);
    };
  }

  /** Warnings are dear to work out, and a solve has them only under the paper's formula. */
  private static boolean mayWarn(@Nullable Entry entry) {
    return entry != null
        && entry.network().gainError().map(e -> e.formula() == Formula.PAPER).orElse(false);
  }

  static String placed(long number, String text) {
    return "network " + number + ": " + text;
  }

  void warn(List<String> warnings) {
    if (!warned && !warnings.isEmpty()) {
      warned = true;
      warnings.forEach(terminal::warn);
      terminal.warn("only the first network with a warning is named here; --json gives them all");
    }
  }

  void invalid(long number, String message) {
    total++;
    invalid++;
    if (invalid <= MOST_REPORTED) {
      terminal.error(placed(number, message));
    } else if (invalid == MOST_REPORTED + 1) {
      terminal.error("more networks are invalid; the results mark each one");
    }
  }

  long total() {
    return total;
  }

  /** Returns the exit code of a batch that ran to its end. */
  int exitCode() {
    return invalid > 0 ? Main.BAD_INPUT : Main.DONE;
  }

  String summary() {
    StringJoiner parts = new StringJoiner(", ", Numbers.count(total, "network") + ": ", ".");
    counts.forEach(
        (status, count) -> {
          if (count > 0) {
            parts.add(count + " " + status);
          }
        });
    return (invalid > 0 ? parts.add(invalid + " " + BatchEntry.INVALID) : parts).toString();
  }
}
