package org.hushlink.study.paper;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.hushlink.io.document.Documents;
import org.hushlink.study.folder.Manifest;
import org.hushlink.study.folder.StudyFolder;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.run.Engine;
import org.hushlink.study.run.Ledger;
import org.hushlink.study.run.StudyRun;
import org.hushlink.study.trial.Trial;

/** Runs the paper's experiments as ordinary studies, each in a folder of its own. */
public final class Reproduction {
  private Reproduction() {}

  /** Runs or resumes them all, and writes the report on the paper above their folders. */
  public static void run(
      Path path, int feasibleTrials, Engine engine, BiConsumer<Long, Long> progress)
      throws IOException {
    Manifest manifest =
        new Manifest(List.of("reproduce: Sheng et al.", "trials: " + feasibleTrials));
    try (StudyFolder folder = StudyFolder.claim(path, manifest)) {
      List<Finding> findings = new ArrayList<>();
      for (Experiment experiment : Experiment.values()) {
        String name = experiment.key + ".yaml";
        String text = experiment.studyFile(feasibleTrials);
        Plan plan = Plan.of(Documents.parseYaml(text, name), name, path);
        List<Claim> claims = Claims.of(experiment);
        long before = (long) findings.size() * feasibleTrials;
        Ledger.Observer observer =
            new Ledger.Observer() {
              @Override
              public void trial(Trial trial) {
                if (trial.isCommon(plan)) {
                  claims.forEach(claim -> claim.add(plan, trial));
                }
              }

              @Override
              public void progress(long done, long total) {
                progress.accept(before + done, Experiment.values().length * total);
              }
            };
        StudyRun run = StudyRun.complete(plan, folder.resolve(experiment.key), engine, observer);
        folder.write(experiment.key + "/study.yaml", text);
        findings.add(new Finding(experiment, run.summary(), claims));
      }
      folder.updateManifest();
      PaperReport.write(findings, folder::write);
    }
  }
}
