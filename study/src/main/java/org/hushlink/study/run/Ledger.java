package org.hushlink.study.run;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hushlink.study.folder.Manifest;
import org.hushlink.study.folder.StudyFolder;
import org.hushlink.study.folder.TrialLog;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plot.FigureSet;
import org.hushlink.study.stats.Summary;
import org.hushlink.study.trial.Trial;
import org.hushlink.study.trial.TrialSolver;
import org.jspecify.annotations.Nullable;

/** The trials of a running study: counted in its summary, and stored in trials.csv. */
public final class Ledger implements Closeable {
  /** Follows a study, on the thread that runs it. */
  public interface Observer {
    /** Sees every trial in order, the stored ones first. */
    default void trial(Trial trial) {}

    /** Is told once when the stored trials have been read, and then whenever more are added. */
    void progress(long done, long total);
  }

  private final Summary summary;
  private final FigureSet figures;
  private final Observer observer;
  private final @Nullable TrialLog log;
  private final long resumed;

  /** Reads back what the folder holds. Without a folder, trials are counted but not stored. */
  public Ledger(Plan plan, FigureSet figures, @Nullable StudyFolder folder, Observer observer)
      throws IOException {
    this.observer = observer;
    this.figures = figures;
    summary = new Summary(plan);
    log = folder == null ? null : TrialLog.open(folder, plan, trial -> restore(trial, folder));
    resumed = summary.trials();
    report();
  }

  /** Adds the next trials, as far as the study needs them. */
  public void add(List<Trial> trials) throws IOException {
    List<Trial> needed = new ArrayList<>(trials.size());
    for (int k = 0; k < trials.size() && !summary.complete(); k++) {
      count(trials.get(k));
      needed.add(trials.get(k));
    }
    if (log != null) {
      log.append(needed);
      if (summary.complete()) {
        log.sync();
      }
    }
    report();
  }

  private void restore(Trial trial, StudyFolder folder) {
    if (summary.complete()) {
      throw Manifest.fewerTrials(folder.toString());
    }
    if (trial.number() == 1) {
      TrialSolver.checkOwnMethods(summary.plan(), trial, folder.toString());
    }
    count(trial);
  }

  private void count(Trial trial) {
    if (trial.number() != summary.trials() + 1) {
      throw new IllegalStateException("trial " + trial.number() + " follows " + summary.trials());
    }
    summary.add(trial);
    figures.add(trial);
    observer.trial(trial);
  }

  private void report() {
    Plan plan = summary.plan();
    if (plan.feasibleTrials().isPresent()) {
      observer.progress(summary.commonTrials(), plan.feasibleTrials().getAsLong());
    } else {
      observer.progress(summary.trials(), plan.trials());
    }
  }

  /** Hands over once more the trials that the folder holds; none without a folder. */
  public void replay(TrialLog.Sink stored) throws IOException {
    if (log != null) {
      log.replay(stored);
    }
  }

  /** Returns the statistics so far. */
  public Summary summary() {
    return summary;
  }

  /** Returns how many trials an earlier run had stored. */
  public long resumed() {
    return resumed;
  }

  @Override
  public void close() throws IOException {
    if (log != null) {
      log.close();
    }
  }
}
