package org.hushlink.study;

import java.io.IOException;
import java.nio.file.Path;
import org.hushlink.io.document.Documents;
import org.hushlink.io.text.BadInputException;
import org.hushlink.study.paper.Reproduction;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.report.StudyReport;
import org.hushlink.study.run.NetworkExport;
import org.hushlink.study.run.StudyRun;
import org.hushlink.study.run.ThreadEngine;

/**
 * A Monte Carlo study: draws of the channels, each solved in every case, by every method and at
 * every sweep point. Any method here may throw {@link InvalidStudyException}. Immutable.
 *
 * <pre>{@code
 * StudyResult result = Study.read(Path.of("study.yaml")).run(Path.of("out/study"));
 * }</pre>
 */
public final class Study {
  private interface Work<T, E extends Exception> {
    T get() throws E;
  }

  private final Plan plan;

  private Study(Plan plan) {
    this.plan = plan;
  }

  /** Reads a YAML or JSON study file. */
  public static Study read(Path file) {
    return checked(() -> new Study(Plan.read(file)));
  }

  /** Reads the text of a study file. Channel files are named from the working directory. */
  public static Study parse(String yaml) {
    String name = "the study";
    return checked(() -> new Study(Plan.of(Documents.parseYaml(yaml, name), name, Path.of(""))));
  }

  /** Runs the study on all cores. */
  public StudyResult run(Path folder) throws IOException {
    return run(folder, RunOptions.defaults());
  }

  /**
   * Writes the trials, summary, figures and report to a folder, and resumes from any trials that it
   * already holds. A folder that belongs to another study, or is in use, is refused.
   *
   * @throws java.io.InterruptedIOException if the thread is interrupted; the run can be resumed
   */
  public StudyResult run(Path folder, RunOptions options) throws IOException {
    ThreadEngine engine = new ThreadEngine(options.threads());
    return new StudyResult(
        checked(() -> StudyRun.complete(plan, folder, engine, options.progress()::accept)), folder);
  }

  /**
   * Writes the study's networks without solving them, and returns how many. A .jsonl file gets a
   * whole network for each trial, case and sweep point; .npz, .mat and .npy get each trial's gains.
   */
  public long generate(Path file, RunOptions options) throws IOException {
    return checked(() -> new NetworkExport(plan, options.progress()).write(file));
  }

  /**
   * Runs or resumes the simulation section of Sheng et al., and returns the path of its report.
   *
   * @param feasibleTrials the common draws behind each mean; the command line's default is 100
   */
  public static Path reproducePaper(Path folder, int feasibleTrials, RunOptions options)
      throws IOException {
    if (feasibleTrials < 1) {
      throw new IllegalArgumentException(
          "feasibleTrials is " + feasibleTrials + ": it must be at least 1");
    }
    return checked(
        () -> {
          ThreadEngine engine = new ThreadEngine(options.threads());
          Reproduction.run(folder, feasibleTrials, engine, options.progress());
          return folder.resolve(StudyReport.PAGE);
        });
  }

  /** Callers cannot name the exception of the module that reads files, so it is translated. */
  private static <T, E extends Exception> T checked(Work<T, E> work) throws E {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw new InvalidStudyException(e);
    }
  }
}
