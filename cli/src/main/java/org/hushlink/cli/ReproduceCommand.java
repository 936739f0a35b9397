package org.hushlink.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.hushlink.io.document.Node;
import org.hushlink.io.text.SafeText;
import org.hushlink.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Runs the paper's simulation section. */
@Command(
    name = "reproduce",
    description = "Makes every figure and table of Sheng et al., and tests the paper's claims.",
    footer = {
      "However it is stopped, the same command resumes it.",
      "Example:",
      "  hushlink reproduce --out out/paper"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ReproduceCommand implements Callable<Integer> {
  private static final int MOST_TRIALS = 1_000_000;

  @ParentCommand Main main;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the report, figures and trials; out/paper by default.")
  Path out = Path.of("out", "paper");

  @Option(
      names = "--trials",
      paramLabel = "N",
      description =
          "Draws behind each mean, feasible in every case and sweep point; 100 by default.")
  String trials = "100";

  @Mixin ThreadsOption threads;

  @Override
  public Integer call() throws IOException {
    int draws = (int) Node.of("--trials", "the count", trials).integer(1, MOST_TRIALS);
    return new StudyJob(main, "Feasible draws", StudyJob.RESUMES)
        .run(
            options -> {
              Path report =
                  Study.reproducePaper(out, draws, options.threads(threads.count()).build());
              return "Report: " + SafeText.terminal(report.toString()) + "\n";
            });
  }
}
