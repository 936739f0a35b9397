package org.hushlink.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.hushlink.io.output.BatchEntry;
import org.hushlink.io.output.Outcome;
import org.hushlink.io.output.ResultSink;
import org.hushlink.io.text.Numbers;

/** Counts a batch's statuses, and reports its first bad entries and warning on standard error. */
abstract class Tally<T extends Outcome> implements ResultSink<T> {
  private static final int MOST_REPORTED = 10;

  private final Terminal terminal;
  private final Map<String, long[]> counts = new LinkedHashMap<>();
  private long total;
  private volatile boolean warned;

  /** Takes the statuses in the order in which the summary lists them. */
  Tally(Terminal terminal, List<String> statuses) {
    this.terminal = terminal;
    statuses.forEach(status -> counts.put(status, new long[1]));
  }

  /** Returns the warnings on one network. */
  abstract List<String> warnings(T outcome);

  /** Works out what the means need, so that the networks need not wait for their turn. */
  abstract Pending measure(List<T> outcomes);

  /** Returns the lines on the means, which follow the counts. */
  abstract String means();

  @Override
  public Pending encode(List<T> outcomes) {
    String[] statuses = new String[outcomes.size()];
    List<String> errors = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (int k = 0; k < statuses.length; k++) {
      T outcome = outcomes.get(k);
      statuses[k] = outcome.status();
      if (statuses[k].equals(BatchEntry.INVALID)) {
        errors.add(placed(outcome, outcome.message()));
      } else if (!warned && warnings.isEmpty()) {
        for (String warning : warnings(outcome)) {
          warnings.add(placed(outcome, warning));
        }
      }
    }
    Pending measured = measure(outcomes);
    return () -> {
      long reported = count(BatchEntry.INVALID);
      for (String error : errors) {
        report(++reported, error);
      }
      for (String status : statuses) {
        counts.computeIfAbsent(status, unused -> new long[1])[0]++;
      }
      total += statuses.length;
      warn(warnings);
      measured.write();
    };
  }

  private static String placed(Outcome outcome, String text) {
    return "network " + outcome.number() + ": " + text;
  }

  private void warn(List<String> warnings) {
    if (!warned && !warnings.isEmpty()) {
      warned = true;
      warnings.forEach(terminal::warn);
      terminal.warn("only the first network with a warning is named here; --json gives them all");
    }
  }

  private void report(long invalid, String error) {
    if (invalid <= MOST_REPORTED) {
      terminal.error(error);
    } else if (invalid == MOST_REPORTED + 1) {
      terminal.error("more networks are invalid; the results mark each one");
    }
  }

  long total() {
    return total;
  }

  long count(String status) {
    return counts.getOrDefault(status, new long[1])[0];
  }

  /** Returns the exit code of a batch that ran to its end. */
  int exitCode() {
    return count(BatchEntry.INVALID) > 0 ? Main.BAD_INPUT : Main.DONE;
  }

  /** Returns the lines that end a batch. */
  String summary() {
    StringJoiner parts = new StringJoiner(", ", Numbers.count(total, "network") + ": ", ".\n");
    counts.forEach(
        (status, count) -> {
          if (count[0] > 0) {
            parts.add(count[0] + " " + status);
          }
        });
    return parts + means();
  }
}
