package org.hushlink.study.folder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hushlink.io.text.Numbers;
import org.hushlink.io.text.SafeText;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plan.Treatment;
import org.hushlink.study.trial.Trial;
import org.hushlink.study.trial.TrialRow;
import org.jspecify.annotations.Nullable;

/**
 * The text of trials.csv. A row is always one line, and its numbers read back as the same doubles,
 * so a resumed study has the statistics of one that ran through.
 */
final class TrialRows {
  /** The trial's number, and then the cells of the case and the method. */
  private static final Pattern NAMES =
      Pattern.compile("(\\d*)(?:,(?:(?:\"[^\"]*\")++|[^,\"]*+)){2}");

  private final Plan plan;
  private final int links;

  /** For each cell, what stands between the trial's number and the status. */
  private final List<String> labels = new ArrayList<>();

  TrialRows(Plan plan) {
    this.plan = plan;
    links = plan.mostLinks();
    for (Treatment cell : plan.cells()) {
      StringJoiner label = new StringJoiner(",", ",", ",");
      plan.labels(cell).forEach(text -> label.add(SafeText.csv(text)));
      labels.add(label.toString());
    }
  }

  String header() {
    List<String> names = new ArrayList<>(List.of("trial"));
    names.addAll(plan.labelNames());
    names.add("status");
    names.addAll(TrialRow.NUMBERS);
    names.add("iterations");
    for (int i = 1; i <= links; i++) {
      names.add("power" + i);
    }
    return String.join(",", names);
  }

  /** Returns a trial's lines, each with its line break. */
  String format(Trial trial) {
    StringBuilder text = new StringBuilder();
    for (Treatment cell : plan.cells()) {
      TrialRow outcome = trial.outcome(cell);
      text.append(trial.number()).append(labels.get(cell.index())).append(outcome.status());
      for (double number : outcome.numbers()) {
        text.append(',').append(Double.isNaN(number) ? "" : Numbers.text(number));
      }
      text.append(',').append(outcome.iterations());
      double[] powers = outcome.powers();
      for (int i = 0; i < links; i++) {
        text.append(',').append(i < powers.length ? Numbers.text(powers[i]) : "");
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** Returns a stored line under the names that a cell's case and method have now. */
  String renamed(String line, int cell) {
    Matcher old = NAMES.matcher(line);
    Matcher now = NAMES.matcher(labels.get(cell));
    return old.lookingAt() && now.lookingAt()
        ? old.group(1) + now.group() + line.substring(old.end())
        : line;
  }

  /** Returns the outcome in a line, or null if the line is not that trial's row for that cell. */
  @Nullable TrialRow parse(String line, long trial, int cell) {
    String start = trial + labels.get(cell);
    if (!line.startsWith(start)) {
      return null;
    }
    String[] fields = line.substring(start.length()).split(",", -1);
    int count = TrialRow.NUMBERS.size();
    if (fields.length != count + 2 + links || !TrialRow.STATUSES.contains(fields[0])) {
      return null;
    }
    try {
      return TrialRow.of(
          fields[0],
          Arrays.stream(fields, 1, count + 1).mapToDouble(TrialRows::number).toArray(),
          Long.parseLong(fields[count + 1]),
          Arrays.stream(fields, count + 2, fields.length)
              .filter(field -> !field.isEmpty())
              .mapToDouble(TrialRows::number)
              .toArray());
    } catch (NumberFormatException e) {
      return null;
    }
  }

  private static double number(String field) {
    return field.isEmpty()
        ? Double.NaN
        : Numbers.parse(field).orElseThrow(NumberFormatException::new);
  }
}
