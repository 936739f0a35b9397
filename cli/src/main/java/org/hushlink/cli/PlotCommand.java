package org.hushlink.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.hushlink.io.text.SafeText;
import org.hushlink.study.Study;
import org.hushlink.study.StudyResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Draws a study's figures again. */
@Command(
    name = "plot",
    description = "Draws a study's figures and report again from its folder, without solving it.",
    footer = {"Example:", "  hushlink plot out/d2d --figures examples/studies/d2d.yaml"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class PlotCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Parameters(paramLabel = "DIR", description = "The folder of a study, finished or not.")
  Path folder;

  @Option(
      names = "--figures",
      paramLabel = "FILE",
      description =
          "A list of figures, or a file with the key figures, such as the study file. By default,"
              + " those that the study had when it last ran.")
  @Nullable Path figures;

  @Override
  public Integer call() throws IOException {
    return new StudyJob(main, "Trials", "Stopped; the trials are untouched.")
        .run(
            options -> {
              StudyResult result =
                  figures == null ? Study.plot(folder) : Study.plot(folder, figures);
              result.warnings().forEach(main.terminal()::warn);
              StringBuilder text = new StringBuilder();
              result
                  .figures()
                  .forEach(file -> text.append(SafeText.terminal("" + file)).append('\n'));
              return text + "Report: " + SafeText.terminal(result.report().toString()) + "\n";
            });
  }
}
