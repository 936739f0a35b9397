package org.hushlink.study.report;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.hushlink.study.plan.Axis;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plan.StudyMethod;
import org.hushlink.study.plan.Treatment;
import org.hushlink.study.plot.FigureRequest;
import org.hushlink.study.plot.FigureSet;
import org.hushlink.study.plot.Quantity;
import org.hushlink.study.stats.CellSummary;
import org.hushlink.study.stats.Comparison;
import org.hushlink.study.stats.DrawSet;
import org.hushlink.study.stats.Measure;
import org.hushlink.study.stats.Summary;
import org.hushlink.study.trial.TrialRow;

/** Writes everything that follows from a study's statistics. The page comes last. */
public final class StudyReport {
  /** The page's name in a folder. */
  public static final String PAGE = "report.html";

  /** What a reader needs to know before the first figure. */
  public static final String TERMS =
      "A floor is the least rate that a link must get. A draw of the channels is feasible if some"
          + " powers keep every floor and, under max-min, give every link some secrecy. The common"
          + " draws are those that are feasible throughout: in every case and at every sweep point.";

  private final Summary summary;
  private final Plan plan;
  private final Html page;
  private final boolean maximised;

  private StudyReport(Summary summary) {
    this.summary = summary;
    plan = summary.plan();
    page = new Html(plan.title());
    maximised = plan.cells().stream().allMatch(Treatment::maximised);
  }

  /** Writes summary.csv, comparison.csv if methods are compared, the figures and the page. */
  public static Gallery write(Summary summary, FigureSet figures, ReportFiles files)
      throws IOException {
    files.writeText("summary.csv", CsvTables.summary(summary).csv());
    if (!summary.comparisons().isEmpty()) {
      files.writeText("comparison.csv", CsvTables.comparison(summary).csv());
    }
    Gallery gallery = new Gallery(files);
    for (FigureRequest request : figures.requests(summary)) {
      gallery.add(request, summary, request.plot().caption(), figures.asked());
    }
    StudyReport report = new StudyReport(summary);
    report.introduction();
    gallery.show(report.page);
    report.means();
    if (!summary.comparisons().isEmpty()) {
      report.comparisons();
    }
    report.page.heading("The study");
    report.page.listing(summary.plan().definition());
    files.writeText(PAGE, report.page.text());
    return gallery;
  }

  private void introduction() {
    page.paragraph(
        TERMS
            + " Here they are "
            + Digits.count(summary.commonTrials())
            + " of "
            + Digits.count(summary.trials())
            + ". Bands, bars and \u00b1 are 95% intervals.");
    Warnings.of(summary).forEach(page::notice);
  }

  private void baselines() {
    boolean beams =
        plan.scenarios().stream()
            .anyMatch(one -> one.model() != null && one.model().antennas().transmit() > 0);
    page.paragraph(
        "Baselines and your own methods have no say in which draws are common. Where one misses a"
            + " floor, breaks a limit or fails on a common draw, "
            + (maximised ? "its value counts as zero, and its other means" : "its means")
            + " leave that draw out."
            + (beams ? " Those that give only powers use mrt where the beams are free." : ""));
  }

  private void means() {
    page.heading("Means");
    List<String> objectives =
        plan.cells().stream().map(cell -> cell.objective().key()).distinct().toList();
    page.paragraph(
        "Objective: "
            + String.join(", ", objectives)
            + ". Every case, method and sweep point saw the same draws. Means are over the common"
            + " ones, unless the column says otherwise. All digits are in",
        "summary.csv");
    if (plan.methods().stream().anyMatch(StudyMethod::isBaseline)) {
      baselines();
    }
    Quantity value = Quantity.common(summary, Measure.VALUE);
    Quantity withZeros = Quantity.mean(summary, Measure.VALUE, DrawSet.ALL);
    List<Quantity> others =
        List.of(Measure.SUM_SECRECY_RATE, Measure.CONSUMED_POWER, Measure.ITERATIONS).stream()
            .map(measure -> Quantity.common(summary, measure))
            .toList();
    ReportTable table = new ReportTable();
    for (CellSummary cell : summary.cells()) {
      ReportTable.Row row =
          labelled(table, cell.cell())
              .text("Feasible", Digits.percent(cell.feasibleShare().estimate(), 1))
              .text(value.title(), Digits.of(value.at(cell.cell())));
      if (objectives.size() > 1) {
        row.text(
            "Objective", cell.cell().objective().key() + ", " + cell.cell().objective().unit());
      }
      if (maximised && summary.commonTrials() < summary.trials()) {
        row.text("Over all draws, infeasible as zero", Digits.of(withZeros.at(cell.cell())));
      }
      others.forEach(other -> row.text(other.title(), Digits.of(other.at(cell.cell()))));
      row.text(
          "Statuses",
          TrialRow.STATUSES.stream()
              .filter(status -> cell.count(status) > 0)
              .map(status -> Digits.count(cell.count(status)) + "\u00a0" + status)
              .collect(Collectors.joining(", ")));
    }
    page.table(table);
  }

  private void comparisons() {
    StudyMethod reference = summary.comparisons().get(0).reference().method();
    boolean global = reference.kind() == StudyMethod.Kind.GLOBAL;
    page.heading(global ? "Distance from the proved optimum" : "Distance from " + reference.name());
    page.paragraph(
        "Each method is set against "
            + reference.name()
            + " on every draw where both have an allocation. A shortfall is the difference in"
            + " value over the larger value, and is negative where the method does better. The"
            + " true optimum lies between the reference's value and its proved bound, so the"
            + " distance from the optimum lies between the shortfall and the gap to the bound."
            + " Missed draws are those where only the reference has an allocation. All digits are"
            + " in",
        "comparison.csv");
    ReportTable table = new ReportTable();
    String tie = " by over " + Digits.percent(Comparison.TIE, 1);
    for (Comparison comparison : summary.comparisons()) {
      labelled(table, comparison.cell())
          .text("Compared", Digits.count(comparison.compared()))
          .text("Reference proved optimal", Digits.count(comparison.proved()))
          .text("Missed", Digits.count(comparison.missed()))
          .text("Worse" + tie, Digits.count(comparison.worse()))
          .text("Better" + tie, Digits.count(comparison.better()))
          .text("Mean shortfall", Digits.percent(comparison.shortfall().estimate(), 3))
          .text("Worst shortfall", Digits.percent(comparison.worstShortfall(), 3))
          .text("Mean gap to the bound", Digits.percent(comparison.boundGap().estimate(), 3))
          .text("Worst gap to the bound", Digits.percent(comparison.worstBoundGap(), 3));
    }
    page.table(table);
  }

  private ReportTable.Row labelled(ReportTable table, Treatment cell) {
    ReportTable.Row row = table.row();
    if (plan.source().document().find("cases").isPresent()) {
      row.text("Case", cell.caseName());
    }
    row.text("Method", cell.method().name());
    List<Axis.Step> steps = plan.sweep().steps(cell.point());
    for (int a = 0; a < steps.size(); a++) {
      row.text(plan.sweep().axes().get(a).key(), steps.get(a).label());
    }
    return row;
  }
}
