package org.hushlink.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hushlink.io.document.Documents;
import org.hushlink.io.document.Node;
import org.hushlink.io.text.BadInputException;
import org.hushlink.network.Network;
import org.hushlink.study.method.PowerAllocator;
import org.hushlink.study.paper.Reproduction;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plan.StudyJson;
import org.hushlink.study.report.StudyReport;
import org.hushlink.study.run.NetworkExport;
import org.hushlink.study.run.Readings;
import org.hushlink.study.run.StudyRun;
import org.hushlink.study.run.ThreadEngine;
import org.jspecify.annotations.Nullable;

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

  private static final String UNNAMED = Plan.UNNAMED;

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
    return parse(yaml, Path.of(""));
  }

  /** Reads the text of a study file, in YAML or JSON, whose files are named from a folder. */
  public static Study parse(String yaml, Path folder) {
    return checked(() -> new Study(Plan.of(Documents.parseYaml(yaml, UNNAMED), UNNAMED, folder)));
  }

  /**
   * Makes a study from the keys of a study file, whose files are named from a folder. Values are
   * maps, lists, arrays, numbers, booleans and text. Cases and swept keys keep their map's order.
   */
  public static Study of(Map<String, ?> keys, Path folder) {
    return checked(() -> new Study(Plan.of(StudyJson.node(keys, UNNAMED), UNNAMED, folder)));
  }

  /** Returns this study with so many trials or, if it asks for feasibleTrials, of those. */
  public Study withTrials(long count) {
    Node trials = Node.of(plan.source().name(), "the count of trials", Long.toString(count));
    return checked(() -> new Study(plan.withTrials(trials)));
  }

  /** Returns this study with a method of your own after the others, judged like any baseline. */
  public Study withMethod(String name, PowerAllocator allocator) {
    return withMethod(name, "unversioned", allocator);
  }

  /**
   * As {@link #withMethod(String, PowerAllocator)}, with any text that changes whenever the method
   * does. A folder stores it, and refuses to mix the trials of two versions.
   */
  public Study withMethod(String name, String version, PowerAllocator allocator) {
    Objects.requireNonNull(allocator, "allocator");
    return checked(() -> new Study(plan.withFunction(name, version, allocator)));
  }

  /** Returns out/NAME for the file NAME.yaml, and out/study for a study that has no file. */
  public Path defaultFolder() {
    return plan.defaultFolder();
  }

  /** Returns sentences on how the files of channels and powers are read. */
  public List<String> assumptions() {
    return checked(() -> Readings.of(plan).assumptions());
  }

  /** Returns the names of the cases; {@code default} alone in a study without any. */
  public List<String> caseNames() {
    return plan.cases();
  }

  /** Returns the swept values at each point, as written; one empty map without a sweep. */
  public List<Map<String, String>> sweepPoints() {
    return IntStream.range(0, plan.sweep().points()).mapToObj(plan.sweep()::labels).toList();
  }

  /** Returns the study's networks without solving them: by trial, then case, then sweep point. */
  public List<Network> networks() throws IOException {
    return checked(() -> new NetworkExport(plan, (done, total) -> {}).list());
  }

  /** Runs the study on all cores. */
  public StudyResult run(Path folder) throws IOException {
    return run(folder, RunOptions.defaults());
  }

  /**
   * Writes the trials, summary, figures and report to a folder, and resumes from any trials that it
   * already holds, also after the trials were raised or a case or method was renamed. A folder that
   * belongs to another study, or is in use, is refused.
   *
   * @throws java.io.InterruptedIOException if the thread is interrupted; the run can be resumed
   */
  public StudyResult run(Path folder, RunOptions options) throws IOException {
    ThreadEngine engine = new ThreadEngine(options.threads());
    return new StudyResult(
        checked(() -> StudyRun.complete(plan, folder, engine, options.progress()::accept)), folder);
  }

  /**
   * Draws the figures and the report again from the trials in a folder, finished or not. Only a
   * figure of convergence or of a beam pattern solves anything, and that its one draw.
   */
  public static StudyResult plot(Path folder) throws IOException {
    return redraw(folder, null);
  }

  /** As {@link #plot(Path)}, for a file that lists figures or has the key {@code figures}. */
  public static StudyResult plot(Path folder, Path figures) throws IOException {
    return redraw(
        folder,
        checked(
            () -> {
              Node listed = Documents.read(figures);
              return listed.isMapping() && listed.find("kind").isEmpty()
                  ? listed.get("figures")
                  : listed;
            }));
  }

  /** As {@link #plot(Path)}, for figures given by their keys. */
  public static StudyResult plot(Path folder, List<? extends Map<String, ?>> figures)
      throws IOException {
    return redraw(folder, checked(() -> StudyJson.node(figures, "the figures")));
  }

  private static StudyResult redraw(Path folder, @Nullable Node figures) throws IOException {
    return new StudyResult(checked(() -> StudyRun.redraw(folder, figures)), folder);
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
