package org.hushlink.study.report;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plan.Treatment;
import org.hushlink.study.stats.CellSummary;
import org.hushlink.study.stats.Comparison;
import org.hushlink.study.stats.Measure;
import org.hushlink.study.stats.Summary;
import org.hushlink.study.trial.TrialRow;

/** The columns of summary.csv and comparison.csv. */
final class CsvTables {
  private static final Pattern AFTER_HYPHEN = Pattern.compile("(^|-)(.)");

  private CsvTables() {}

  static ReportTable summary(Summary summary) {
    ReportTable table = new ReportTable();
    for (CellSummary cell : summary.cells()) {
      ReportTable.Row row =
          labelled(table, summary.plan(), cell.cell())
              .text("unit", cell.cell().objective().unit())
              .count("trials", summary.trials())
              .count("feasibleTrials", cell.feasible())
              .interval("feasibleShare", cell.feasibleShare())
              .count("commonTrials", summary.commonTrials());
      for (Measure measure : Measure.values()) {
        if (measure != Measure.WORST_SECRECY_RATE) {
          row.interval(measure.column(), cell.common(measure));
        }
      }
      row.interval("meanValueInfeasibleAsZero", cell.valueWithZeros())
          .interval("meanValueWhenFeasible", cell.valueWhenFeasible());
      for (String status : TrialRow.STATUSES) {
        String name =
            AFTER_HYPHEN
                .matcher(status)
                .replaceAll(match -> match.group(2).toUpperCase(Locale.ROOT));
        row.count("status" + name, cell.count(status));
      }
      // Later columns come last, for readers that count columns.
      row.interval(Measure.WORST_SECRECY_RATE.column(), cell.common(Measure.WORST_SECRECY_RATE));
      if (summary.plan().hasBandwidth()) {
        double hertz = summary.plan().scenario(cell.cell()).bandwidth();
        row.number("bandwidth", hertz)
            .interval(
                "meanValueTimesBandwidth",
                cell.common(Measure.VALUE).times(cell.cell().maximised() ? hertz : Double.NaN));
      }
    }
    return table;
  }

  static ReportTable comparison(Summary summary) {
    ReportTable table = new ReportTable();
    for (Comparison comparison : summary.comparisons()) {
      labelled(table, summary.plan(), comparison.cell())
          .text("reference", comparison.reference().method().name())
          .count("compared", comparison.compared())
          .count("missed", comparison.missed())
          .count("proved", comparison.proved())
          .count("worse", comparison.worse())
          .count("better", comparison.better())
          .interval("meanShortfall", comparison.shortfall())
          .number("worstShortfall", comparison.worstShortfall())
          .interval("meanBoundGap", comparison.boundGap())
          .number("worstBoundGap", comparison.worstBoundGap());
    }
    return table;
  }

  private static ReportTable.Row labelled(ReportTable table, Plan plan, Treatment cell) {
    ReportTable.Row row = table.row();
    List<String> labels = plan.labels(cell);
    List<String> names = plan.labelNames();
    for (int k = 0; k < labels.size(); k++) {
      row.text(names.get(k), labels.get(k));
    }
    return row;
  }
}
