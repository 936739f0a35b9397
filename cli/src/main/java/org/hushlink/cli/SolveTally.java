package org.hushlink.cli;

import java.util.Arrays;
import java.util.List;
import org.hushlink.io.network.NetworkSource.Entry;
import org.hushlink.io.output.BatchEntry;
import org.hushlink.network.GainError.Formula;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Result;
import org.hushlink.solve.Status;

/** The statuses and the mean value of a batch of solves. */
final class SolveTally extends Tally<BatchEntry> {
  private final Objective objective;
  private final Means means = new Means();

  SolveTally(Terminal terminal, Objective objective) {
    super(terminal, Arrays.stream(Status.values()).map(Status::key).toList());
    this.objective = objective;
  }

  /** Warnings are dear to work out, and only beams and the paper's formula give rise to any. */
  @Override
  List<String> warnings(BatchEntry outcome) {
    Entry entry = outcome.entry();
    Result result = outcome.result();
    if (entry == null || result == null) {
      return List.of();
    }
    boolean paper =
        entry.network().gainError().map(e -> e.formula() == Formula.PAPER).orElse(false);
    return paper || entry.network().channels().isPresent() ? result.warnings() : List.of();
  }

  @Override
  Pending measure(List<BatchEntry> outcomes) {
    double[] values = new double[outcomes.size()];
    double[] bandwidths = new double[values.length];
    for (int k = 0; k < values.length; k++) {
      Result result = outcomes.get(k).result();
      values[k] = result == null ? Double.NaN : result.value().orElse(Double.NaN);
      bandwidths[k] = outcomes.get(k).bandwidth();
    }
    return () -> {
      for (int k = 0; k < values.length; k++) {
        if (!Double.isNaN(values[k])) {
          means.add(objective, values[k], bandwidths[k]);
        }
      }
    };
  }

  @Override
  String means() {
    long solved = means.count(objective);
    if (solved == 0) {
      return "";
    }
    long zeros = count(Status.NO_SECRECY.key());
    return "Mean value"
        + (solved < total() ? " of the " + solved + " with an allocation: " : ": ")
        + means.of(objective, 0)
        + (zeros > 0
            ? "\nWith the " + zeros + " without secrecy as 0: " + means.of(objective, zeros)
            : "")
        + "\n";
  }
}
