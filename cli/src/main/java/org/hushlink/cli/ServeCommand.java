package org.hushlink.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.hushlink.cli.bridge.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The process that the MATLAB package keeps alive. */
@Command(
    name = "serve",
    hidden = true,
    description = "Answers the calls of the MATLAB package, which starts it by itself.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ServeCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "FOLDER", description = "Where the calls arrive.")
  Path folder;

  @Parameters(index = "1", paramLabel = "PID", description = "The process to end with.")
  long caller;

  @Override
  public Integer call() throws IOException {
    new Server(folder, caller, Assumptions::sentences).run();
    return Main.DONE;
  }
}
