package org.hushlink.study.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hushlink.io.document.Node;
import org.hushlink.io.text.BadInputException;
import org.hushlink.study.folder.Manifest;
import org.hushlink.study.folder.StoredStudy;
import org.hushlink.study.folder.StudyFolder;
import org.hushlink.study.folder.TrialLog;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plot.FigureSet;
import org.hushlink.study.report.Gallery;
import org.hushlink.study.report.ReportFiles;
import org.hushlink.study.report.StudyReport;
import org.hushlink.study.report.Warnings;
import org.hushlink.study.stats.Summary;
import org.hushlink.study.trial.TrialSolver;
import org.jspecify.annotations.Nullable;

/**
 * A study whose report is written.
 *
 * @param resumed how many of its trials an earlier run had stored
 * @param figures the names of its figures' files
 */
public record StudyRun(Summary summary, long resumed, List<String> warnings, List<String> figures) {

  /** Finds what faults it can before anything is written, and returns the study's figures. */
  public static FigureSet rehearse(Plan plan) {
    FigureSet figures = new FigureSet(plan);
    TrialSolver.rehearse(plan);
    return figures;
  }

  /** Runs or resumes a study in a folder, and writes its summary, figures and report. */
  public static StudyRun complete(Plan plan, Path path, Engine engine, Ledger.Observer observer)
      throws IOException {
    FigureSet figures = rehearse(plan);
    try (StudyFolder folder = StudyFolder.claim(path, Manifest.of(plan));
        Ledger ledger = new Ledger(plan, figures, folder, observer)) {
      folder.updateManifest();
      folder.write(StoredStudy.FILE, StoredStudy.text(plan));
      engine.complete(ledger);
      List<String> warnings = new ArrayList<>(folder.warnings());
      warnings.addAll(Readings.of(plan).doubts());
      return report(ledger.summary(), figures, ledger.resumed(), folder::write, warnings);
    }
  }

  /**
   * Writes the summary, figures and report of the trials that a folder holds, finished or not.
   *
   * @param listed figures in place of the study's own
   */
  public static StudyRun redraw(Path path, @Nullable Node listed) throws IOException {
    Plan stored = StoredStudy.read(path);
    Plan plan = listed == null ? stored : new Plan(stored.source().with("figures", listed));
    FigureSet figures = new FigureSet(plan);
    try (StudyFolder folder = StudyFolder.lock(path)) {
      Summary summary = new Summary(plan);
      TrialLog.read(
          folder,
          plan,
          trial -> {
            summary.add(trial);
            figures.add(trial);
          });
      if (summary.trials() == 0) {
        throw new BadInputException(path + " holds no finished trial yet; run the study first");
      }
      return report(summary, figures, summary.trials(), folder::write, folder.warnings());
    }
  }

  /** Writes everything that follows from the trials. */
  public static StudyRun report(
      Summary summary, FigureSet figures, long resumed, ReportFiles files, List<String> earlier)
      throws IOException {
    Gallery gallery = StudyReport.write(summary, figures, files);
    List<String> warnings = new ArrayList<>(earlier);
    warnings.addAll(Warnings.withReasons(summary));
    warnings.addAll(gallery.warnings());
    return new StudyRun(summary, resumed, List.copyOf(warnings), gallery.fileNames());
  }
}
