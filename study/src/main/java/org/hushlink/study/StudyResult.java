package org.hushlink.study;

import java.nio.file.Path;
import java.util.List;
import org.hushlink.solve.Objective;
import org.hushlink.study.report.StudyReport;
import org.hushlink.study.run.StudyRun;
import org.hushlink.study.stats.Summary;

/** The statistics of a finished study. Its single trials are in trials.csv. Immutable. */
public final class StudyResult {
  private final Summary summary;
  private final StudyRun run;
  private final Path folder;

  StudyResult(StudyRun run, Path folder) {
    summary = run.summary();
    this.run = run;
    this.folder = folder;
  }

  /** Returns the study's objective. A case or the sweep may give a row another. */
  public Objective objective() {
    return summary.plan().objective();
  }

  /** Returns the number of draws. */
  public long trials() {
    return summary.trials();
  }

  /** Returns in how many draws every solver has an allocation in every case and sweep point. */
  public long commonTrials() {
    return summary.commonTrials();
  }

  /** Returns how many trials an earlier run had stored. */
  public long resumedTrials() {
    return run.resumed();
  }

  /** Returns the rows of summary.csv: by case, then method, then sweep point. */
  public List<SummaryRow> rows() {
    return summary.cells().stream()
        .map(cell -> new SummaryRow(summary.plan().sweep(), cell))
        .toList();
  }

  /** Returns a sentence on each thing that could mislead in the means or the figures. */
  public List<String> warnings() {
    return run.warnings();
  }

  /** Returns the folder that holds the study's files. */
  public Path folder() {
    return folder;
  }

  /** Returns the figures' files that this run wrote. */
  public List<Path> figures() {
    return run.figures().stream().map(folder::resolve).toList();
  }

  /** Returns the path of report.html. */
  public Path report() {
    return folder.resolve(StudyReport.PAGE);
  }
}
