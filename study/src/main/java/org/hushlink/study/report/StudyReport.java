package org.hushlink.study.report;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hushlink.solve.Objective;
import org.hushlink.study.figure.Figure;
import org.hushlink.study.plan.Axis;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plan.StudyMethod;
import org.hushlink.study.plan.Treatment;
import org.hushlink.study.stats.CellSummary;
import org.hushlink.study.stats.Comparison;
import org.hushlink.study.stats.Interval;
import org.hushlink.study.stats.Measure;
import org.hushlink.study.stats.Summary;
import org.hushlink.study.trial.TrialRow;

/** Writes everything that follows from a study's statistics. The page comes last. */
public final class StudyReport {
  /** The page's name in a folder. */
  public static final String PAGE = "report.html";

  private static final int MAX_FIGURES_PER_QUANTITY = 12;

  private final Summary summary;
  private final Plan plan;
  private final ReportFiles files;
  private final Html page;
  private final boolean maximised;

  private StudyReport(Summary summary, ReportFiles files) {
    this.summary = summary;
    this.files = files;
    plan = summary.plan();
    page = new Html(plan.title());
    maximised = plan.objective() != Objective.MIN_POWER;
  }

  /** Writes summary.csv, comparison.csv if methods are compared, the figures and the page. */
  public static void write(Summary summary, ReportFiles files) throws IOException {
    files.writeText("summary.csv", CsvTables.summary(summary).csv());
    if (!summary.comparisons().isEmpty()) {
      files.writeText("comparison.csv", CsvTables.comparison(summary).csv());
    }
    StudyReport report = new StudyReport(summary, files);
    report.introduction();
    report.figures();
    report.means();
    if (!summary.comparisons().isEmpty()) {
      report.comparisons();
    }
    report.page.heading("The study");
    report.page.listing(summary.plan().definition());
    files.writeText(PAGE, report.page.text());
  }

  private void introduction() {
    page.paragraph(
        "Objective: "
            + plan.objective().key()
            + ". Every case, method and sweep point saw the same "
            + Digits.count(summary.trials())
            + (summary.trials() == 1 ? " draw" : " draws")
            + " of the channels. The common draws are those that are feasible in every case and at"
            + " every sweep point: "
            + Digits.count(summary.commonTrials())
            + " here ("
            + Digits.percent((double) summary.commonTrials() / summary.trials(), 1)
            + "). Bars and \u00b1 give 95% intervals.");
    if (plan.methods().stream().anyMatch(StudyMethod::isBaseline)) {
      page.paragraph(
          "Baselines have no say in which draws are common. Where one misses a floor on a common"
              + " draw, "
              + (maximised ? "its value counts as zero, and its other means" : "its means")
              + " leave that draw out.");
    }
    Warnings.of(summary).forEach(page::notice);
  }

  private void figures() throws IOException {
    page.heading("Figures");
    plot("value", Measure.VALUE, "The objective");
    if (summary.cells().stream().anyMatch(cell -> cell.feasible() < summary.trials())) {
      if (maximised) {
        plot(
            "value-infeasible-as-zero",
            Quantity.value(summary, CellSummary::valueWithZeros),
            cell -> true,
            "The objective, averaged over all draws with an infeasible one as zero.");
      }
      plot(
          "feasible-share",
          Quantity.feasibleShare(summary),
          cell -> true,
          "The share of all draws with an allocation.");
    }
    if (plan.objective() != Objective.SUM_SECRECY) {
      plot("sum-secrecy-rate", Measure.SUM_SECRECY_RATE, "The secrecy rate of all links together");
    }
    if (maximised) {
      plot("transmit-power", Measure.TRANSMIT_POWER, "The transmit power of all links together");
    }
    plot("consumed-power", Measure.CONSUMED_POWER, "The power of all amplifiers and circuits");
    plot(
        "iterations",
        Quantity.common(summary, Measure.ITERATIONS),
        cell -> !cell.method().isBaseline(),
        "Steps of newton, convex programs of path-following or boxes of global, averaged over the"
            + " common draws.");
  }

  private void plot(String name, Measure measure, String subject) throws IOException {
    Quantity quantity = Quantity.common(summary, measure);
    plot(name, quantity, cell -> true, subject + ", averaged over the common draws.");
  }

  private void plot(String name, Quantity quantity, Predicate<Treatment> shown, String caption)
      throws IOException {
    List<Figure> figures = new Plots(plan, shown).of(quantity);
    for (int k = 1; k <= Math.min(figures.size(), MAX_FIGURES_PER_QUANTITY); k++) {
      String part = figures.size() == 1 ? "" : " Part " + k + " of " + figures.size() + ".";
      if (k == MAX_FIGURES_PER_QUANTITY && k < figures.size()) {
        part += " The others are not drawn; the tables have their numbers.";
      }
      files.writeFigure(k == 1 ? name : name + "-" + k, figures.get(k - 1), caption + part, page);
    }
  }

  private void means() {
    page.heading("Means");
    page.paragraph(
        "Means are over the common draws, unless the column says otherwise. All digits are in",
        "summary.csv");
    Quantity value = Quantity.common(summary, Measure.VALUE);
    Quantity withZeros = Quantity.value(summary, CellSummary::valueWithZeros);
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
      if (maximised) {
        row.text(withZeros.title() + ", infeasible as zero", Digits.of(withZeros.at(cell.cell())));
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

  private void comparisons() throws IOException {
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
    Map<Treatment, Interval> shortfalls = new HashMap<>();
    ReportTable table = new ReportTable();
    String tie = " by over " + Digits.percent(Comparison.TIE, 1);
    for (Comparison comparison : summary.comparisons()) {
      shortfalls.put(comparison.cell(), comparison.shortfall().times(100));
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
    // Beside a baseline's shortfall, a solver's would be too small to see.
    Quantity shortfall =
        new Quantity("Mean shortfall (%)", cell -> Objects.requireNonNull(shortfalls.get(cell)));
    plot(
        "shortfall",
        shortfall,
        cell -> shortfalls.containsKey(cell) && !cell.method().isBaseline(),
        "How far each solver falls short of " + reference.name() + ".");
    plot(
        "baseline-shortfall",
        shortfall,
        cell -> cell.method().isBaseline(),
        "How far each baseline falls short of " + reference.name() + ".");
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
