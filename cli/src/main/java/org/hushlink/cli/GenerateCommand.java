package org.hushlink.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.hushlink.io.text.Numbers;
import org.hushlink.io.text.SafeText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Writes a study's networks without solving them. */
@Command(
    name = "generate",
    description = "Writes the networks that a study draws, without solving them.",
    footer = {"Example:", "  hushlink generate examples/studies/csi.yaml --out out/channels.npz"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class GenerateCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Mixin StudyArguments study;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description =
          "A .jsonl file gets a whole network for each trial, case and sweep point; .npz and .mat"
              + " get each trial's gains and eavesdropper gains; .npy gets its gains alone.")
  Path out;

  @Override
  public Integer call() throws IOException {
    return new StudyJob(main, "Trials", "Stopped; nothing was written.")
        .run(
            options -> {
              String networks =
                  Numbers.count(study.read().generate(out, options.build()), "network");
              return "Wrote " + networks + " to " + SafeText.terminal(out.toString()) + "\n";
            });
  }
}
