package org.hushlink.study.paper;

import static org.hushlink.study.paper.Experiment.PAPER_METHOD;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hushlink.study.paper.Claim.Verdict;
import org.hushlink.study.plan.Axis;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plan.StudyJson;
import org.hushlink.study.plan.Treatment;
import org.hushlink.study.plot.FigureRequest;
import org.hushlink.study.plot.Quantity;
import org.hushlink.study.report.Digits;
import org.hushlink.study.report.Gallery;
import org.hushlink.study.report.Html;
import org.hushlink.study.report.ReportFiles;
import org.hushlink.study.report.ReportTable;
import org.hushlink.study.report.StudyReport;
import org.hushlink.study.report.Warnings;
import org.hushlink.study.stats.Comparison;
import org.hushlink.study.stats.Interval;
import org.hushlink.study.stats.Measure;
import org.hushlink.study.stats.Summary;

/** The page that sets our results beside the paper's, with its figures and CSV files. */
final class PaperReport {
  private static final List<String> CAVEATS =
      List.of(
          "The values in the paper's figures are not available: its source has no images. Only its"
              + " iteration counts and its statements can be compared with ours. Nothing was tuned"
              + " to match them.",
          "The channel attenuations are our choice: Rayleigh fading with mean gains of 0 dB"
              + " (direct), \u221220 dB (cross) and \u221210 dB (eavesdropper). The paper gives all"
              + " gains mean 1, and ten such links practically never reach its secrecy floors.",
          "The paper's \u03b5_EV is 1 \u2212 leakProbability. With \u03b5_EV = 0.1 the eavesdropper"
              + " hears more than was allowed for 90% of the time, which is why partial knowledge"
              + " can look better than perfect knowledge.",
          "The Robust cases use the paper's outage formula (formula: paper) with \u03b4 = 0.1 and"
              + " \u03b5_c = 0.1. Their true outage is higher than that.",
          "The paper does not say whose throughput and power its max-min efficiency figures show."
              + " Ours show those of all links together.");

  private final ReportFiles files;
  private final Html page = new Html("Reproducing Sheng et al.");
  private final ReportTable iterations = new ReportTable();

  private PaperReport(ReportFiles files) {
    this.files = files;
  }

  static void write(List<Finding> findings, ReportFiles files) throws IOException {
    PaperReport report = new PaperReport(files);
    report.page.paragraph(
        "The simulation section of Sheng, Tuan, Nasir, Duong and Poor, run with the paper's"
            + " algorithms (path-following) on ten links and our own channels. "
            + StudyReport.TERMS
            + " Bands and \u00b1 are 95% intervals.");
    Gallery gallery = new Gallery(files);
    for (Finding finding : findings) {
      draw(finding, gallery);
    }
    gallery.show(report.page);
    report.page.heading("How to read these figures");
    report.page.paragraph(
        "Figures and tables carry their numbers in \u201cPower Allocation for Energy Efficiency and"
            + " Secrecy of Interference Wireless Networks\u201d.");
    report.page.list(CAVEATS);
    report.claims(findings);
    for (Finding finding : findings) {
      report.experiment(finding);
    }
    files.writeText("iterations.csv", report.iterations.csv());
    files.writeText(StudyReport.PAGE, report.page.text());
  }

  private void claims(List<Finding> findings) throws IOException {
    ReportTable shown = new ReportTable();
    ReportTable stored = new ReportTable();
    List<String> causes = new ArrayList<>();
    for (Finding finding : findings) {
      for (Claim claim : finding.claims()) {
        long agree = claim.count(Verdict.HOLDS);
        long open = claim.count(Verdict.UNDECIDED);
        long disagree = claim.count(Verdict.FAILS);
        shown
            .row()
            .text("Where", claim.source)
            .text("The paper's claim", claim.statement)
            .text("Verdict", claim.verdict().words)
            .text("Tests for / open / against", agree + " / " + open + " / " + disagree)
            .text("Least margin", claim.weakest(finding.plan()));
        stored
            .row()
            .text("source", claim.source)
            .text("claim", claim.statement)
            .text("verdict", claim.verdict().words)
            .count("testsFor", agree)
            .count("testsOpen", open)
            .count("testsAgainst", disagree)
            .text("cause", claim.cause());
        if (!claim.cause().isEmpty()) {
          causes.add(
              claim.source
                  + ", \u201c"
                  + claim.statement
                  + "\u201d ("
                  + claim.verdict().words
                  + "). "
                  + claim.cause());
        }
      }
    }
    List<Verdict> verdicts =
        findings.stream().flatMap(found -> found.claims().stream()).map(Claim::verdict).toList();
    page.heading("The paper's claims");
    page.notice(
        "Of "
            + verdicts.size()
            + " claims, those that hold on our channels: "
            + Collections.frequency(verdicts, Verdict.HOLDS)
            + ". Those that do not: "
            + Collections.frequency(verdicts, Verdict.FAILS)
            + ". Undecided by these draws: "
            + Collections.frequency(verdicts, Verdict.UNDECIDED)
            + ".");
    page.paragraph(
        "A claim is a set of inequalities between means, one for each case and sweep point that it"
            + " covers. Each is tested on the same draws, by the 95% interval of its margin (in"
            + " bit/s/Hz, bit/J/Hz, watts or iterations). A claim holds if every interval lies above"
            + " zero, does not hold if any lies below, and is otherwise undecided. We call a curve"
            + " saturated if it changes by under "
            + Digits.percent(Claims.SATURATED, 0)
            + " from 40 mW to 50 mW.");
    page.table(shown);
    if (!causes.isEmpty()) {
      page.subheading("Why some claims are not confirmed");
      page.paragraph(
          "These causes were found for the default 100 draws, by separate runs of 6 to 40 draws. This run does not test them.");
      page.list(causes);
    }
    if (Collections.frequency(verdicts, Verdict.HOLDS) + causes.size() < verdicts.size()) {
      page.paragraph(
          "The other claims that are not confirmed here hold on the default 100 draws. With few draws the intervals are wide; raise --trials.");
    }
    files.writeText("claims.csv", stored.csv());
  }

  private void experiment(Finding finding) {
    Summary summary = finding.summary();
    Experiment experiment = finding.experiment();
    page.heading(finding.plan().title());
    page.paragraph(
        "Means are over the "
            + Digits.count(summary.commonTrials())
            + " of "
            + Digits.count(summary.trials())
            + " draws that are feasible in every case and at every sweep point. The feasible"
            + " shares, and the means over all draws, are in",
        experiment.key + "/" + StudyReport.PAGE);
    Warnings.of(summary).forEach(page::notice);
    Optional<IterationTable> printed = IterationTable.of(experiment);
    if (printed.isPresent()) {
      iterations(summary, printed.get());
    }
    besideNewton(summary);
  }

  private static void draw(Finding finding, Gallery gallery) throws IOException {
    Plan plan = finding.plan();
    int number = finding.experiment().firstFigure;
    for (Measure measure : finding.experiment().figures()) {
      Map<String, Object> keys =
          Map.of(
              "y", measure.key(),
              "methods", plan.methods().get(PAPER_METHOD).name(),
              "name", String.format(Locale.ROOT, "%02d", number));
      String caption =
          "Fig. "
              + number++
              + ". "
              + Quantity.common(finding.summary(), measure).name()
              + " against the "
              + plan.sweep().axes().get(0).name().toLowerCase(Locale.ROOT)
              + ".";
      FigureRequest request = FigureRequest.read(plan, StudyJson.node(keys, "the paper"));
      gallery.add(request, finding.summary(), caption, true);
    }
  }

  private void iterations(Summary summary, IterationTable printed) {
    page.subheading(printed.name() + ". Mean iterations: ours (the paper's)");
    Quantity ours = Quantity.common(summary, Measure.ITERATIONS);
    Plan plan = summary.plan();
    ReportTable table = new ReportTable();
    for (int c = 0; c < plan.cases().size(); c++) {
      ReportTable.Row row = table.row().text("Case", plan.cases().get(c));
      for (int point = 0; point < Experiment.POINTS; point++) {
        Interval mean = ours.at(plan.cell(c, PAPER_METHOD, point));
        double theirs = printed.means()[c][point];
        Axis.Step step = plan.sweep().steps(point).get(0);
        row.text(
            step.label(), Digits.fixed(mean.estimate(), 2) + " (" + Digits.fixed(theirs, 2) + ")");
        iterations
            .row()
            .text("table", printed.name())
            .text("case", plan.cases().get(c))
            .text("sweepPoint", step.label())
            .interval("meanIterations", mean)
            .number("paperMeanIterations", theirs);
      }
    }
    page.table(table);
  }

  private void besideNewton(Summary summary) {
    Quantity value = Quantity.common(summary, Measure.VALUE);
    page.subheading(value.title() + ": path-following (newton)");
    ReportTable table = new ReportTable();
    for (List<Comparison> line : byCase(summary)) {
      ReportTable.Row row = table.row().text("Case", line.get(0).cell().caseName());
      double worst = Double.NEGATIVE_INFINITY;
      for (Comparison pair : line) {
        Treatment cell = pair.cell();
        row.text(
            summary.plan().sweep().steps(cell.point()).get(0).label(),
            Digits.of(value.at(cell).estimate())
                + " ("
                + Digits.of(value.at(pair.reference()).estimate())
                + ")");
        worst = pair.compared() > 0 ? Math.max(worst, pair.worstShortfall()) : worst;
      }
      row.text("Worst shortfall on any draw", Digits.percent(worst, 2))
          .count("Feasible solves missed", line.stream().mapToLong(Comparison::missed).sum());
    }
    page.table(table);
  }

  private static List<List<Comparison>> byCase(Summary summary) {
    return IntStream.range(0, summary.plan().cases().size())
        .mapToObj(
            c ->
                summary.comparisons().stream()
                    .filter(pair -> pair.cell().caseIndex() == c)
                    .toList())
        .toList();
  }
}
