package org.hushlink.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.hushlink.study.Study;
import org.hushlink.study.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Runs or resumes a study. */
@Command(
    name = "study",
    description = "Runs a Monte Carlo study, and writes its trials, summary, figures and report.",
    footer = {
      "However a study is stopped, the same command resumes it.",
      "Example:",
      "  hushlink study examples/studies/csi.yaml --out out/csi"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class StudyCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Parameters(paramLabel = "STUDY", description = "A study file in YAML or JSON.")
  Path file;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The study's folder; it is made if need be.")
  Path out;

  @Mixin ThreadsOption threads;

  @Override
  public Integer call() throws IOException {
    return new StudyJob(main, "Trials", StudyJob.RESUMES)
        .run(
            options -> {
              StudyResult result =
                  Study.read(file).run(out, options.threads(threads.count()).build());
              result.warnings().forEach(main.terminal()::warn);
              return StudyTable.of(result);
            });
  }
}
