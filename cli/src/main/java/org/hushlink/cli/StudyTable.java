package org.hushlink.cli;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.hushlink.io.text.SafeText;
import org.hushlink.solve.Objective;
import org.hushlink.study.Estimate;
import org.hushlink.study.StudyResult;
import org.hushlink.study.SummaryRow;

/** A finished study in a screenful. */
final class StudyTable {
  private static final int MOST_ROWS = 60;

  private StudyTable() {}

  static String of(StudyResult result) {
    List<SummaryRow> all = result.rows();
    List<SummaryRow> rows = all.subList(0, Math.min(all.size(), MOST_ROWS));
    TextTable table = new TextTable(rows.size());
    if (all.stream().map(SummaryRow::caseName).distinct().count() > 1) {
      table.words("Case", row -> SafeText.terminal(rows.get(row).caseName()));
    }
    table.words("Method", row -> SafeText.terminal(rows.get(row).method()));
    for (String key : rows.get(0).sweepPoint().keySet()) {
      table.numbers(
          key, "", row -> SafeText.terminal(Objects.toString(rows.get(row).sweepPoint().get(key))));
    }
    boolean oneObjective = all.stream().map(SummaryRow::objective).distinct().count() == 1;
    Objective first = all.get(0).objective();
    String unit = oneObjective ? first.unit() : "";
    table
        .numbers("Feasible", "", row -> Figures.percent(rows.get(row).feasibleShare().estimate()))
        .numbers("Mean", unit, row -> cell(rows.get(row).meanValue().estimate()))
        .numbers("95% interval", unit, row -> interval(rows.get(row).meanValue()));

    if (!oneObjective) {
      table.words("Unit", row -> rows.get(row).objective().unit());
    }

    StringBuilder text = new StringBuilder(table.toString());
    if (rows.size() < all.size()) {
      text.append("... and ").append(all.size() - rows.size()).append(" more in summary.csv\n");
    }
    text.append("\nMeans of ").append(oneObjective ? first.key() : "each row's objective");
    if (result.trials() == 1 && result.commonTrials() == 1) {
      text.append(" are of a single draw.\n");
    } else {
      text.append(
          String.format(
              Locale.ROOT,
              " are over the %,d of %,d draws that are feasible throughout.\n",
              result.commonTrials(),
              result.trials()));
    }
    if (result.resumedTrials() > 0) {
      text.append(
          String.format(Locale.ROOT, "An earlier run had solved %,d.\n", result.resumedTrials()));
    }
    return text + "Report: " + SafeText.terminal(result.report().toString()) + "\n";
  }

  private static String interval(Estimate mean) {
    return Double.isNaN(mean.low()) ? "-" : cell(mean.low()) + " to " + cell(mean.high());
  }

  private static String cell(double value) {
    return Double.isNaN(value) ? "-" : Figures.cell(value);
  }
}
