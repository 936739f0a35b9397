package org.hushlink.study.run;

import java.io.IOException;
import java.nio.file.Path;
import org.hushlink.study.folder.Manifest;
import org.hushlink.study.folder.StudyFolder;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.report.StudyReport;
import org.hushlink.study.stats.Summary;
import org.hushlink.study.trial.TrialSolver;

/**
 * A finished study.
 *
 * @param resumed how many of its trials an earlier run had stored
 */
public record StudyRun(Summary summary, long resumed) {

  /** Runs or resumes a study in a folder, and writes its summary, figures and report. */
  public static StudyRun complete(Plan plan, Path path, Engine engine, Ledger.Observer observer)
      throws IOException {
    TrialSolver.rehearse(plan);
    try (StudyFolder folder = StudyFolder.claim(path, new Manifest(plan.definition()));
        Ledger ledger = new Ledger(plan, folder, observer)) {
      engine.complete(ledger);
      StudyReport.write(ledger.summary(), folder::write);
      return new StudyRun(ledger.summary(), ledger.resumed());
    }
  }
}
