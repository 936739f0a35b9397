package org.hushlink.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.SafeText;
import org.hushlink.study.RunOptions;
import org.hushlink.study.Study;
import org.hushlink.study.StudyResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Runs or resumes a study. */
@Command(
    name = "study",
    description = "Runs a Monte Carlo study, and writes its trials, summary, figures and report.",
    footer = {
      "However a study is stopped, the same command resumes it. With more trials, or with",
      "other names for its cases or methods, it continues the folder.",
      "Example:",
      "  hushlink study examples/studies/csi.yaml --trials 1000"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class StudyCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Mixin StudyArguments arguments;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The study's folder; out/NAME for NAME.yaml by default.")
  @Nullable Path out;

  @Option(
      names = "--class-path",
      paramLabel = "JAR",
      description = "A jar or folder with the classes of your own methods; may be repeated.")
  List<Path> classPath = new ArrayList<>();

  @Mixin ThreadsOption threads;

  @Override
  public Integer call() throws IOException {
    URL[] places = new URL[classPath.size()];
    for (int k = 0; k < places.length; k++) {
      if (!Files.exists(classPath.get(k))) {
        throw BadInputException.unreadable(
            classPath.get(k), new NoSuchFileException("--class-path"));
      }
      places[k] = classPath.get(k).toUri().toURL();
    }
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(places, before)) {
      Thread.currentThread().setContextClassLoader(loader);
      return new StudyJob(main, "Trials", StudyJob.RESUMES).run(this::run);
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  private String run(RunOptions.Builder options) throws IOException {
    Study study = arguments.read();
    StudyResult result =
        study.run(
            out == null ? study.defaultFolder() : out, options.threads(threads.count()).build());
    result.warnings().forEach(main.terminal()::warn);
    StringBuilder text = new StringBuilder();
    study.assumptions().forEach(line -> text.append(SafeText.terminal(line)).append('\n'));
    return text + (text.isEmpty() ? "" : "\n") + StudyTable.of(result);
  }
}
