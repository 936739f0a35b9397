package org.hushlink.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * A solver in a process of its own, which answers each line that it is sent with a line of numbers.
 */
final class Contestant implements AutoCloseable {
  /** A contestant that takes longer over one answer is given up. */
  static final int PATIENCE_SECONDS = 60;

  private final Process process;
  private final Writer requests;
  private final BufferedReader answers;

  Contestant(List<String> command) throws IOException {
    process = new ProcessBuilder(command).redirectError(Solver.log()).start();
    requests = process.outputWriter(StandardCharsets.US_ASCII);
    answers = process.inputReader(StandardCharsets.US_ASCII);
  }

  /** Returns the command that starts a main class with no option that a user would not give. */
  static List<String> javaCommand(String classPath, Class<?> main) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return new ArrayList<>(
        List.of(
            java,
            "-Xmx4g",
            "--add-modules",
            "jdk.incubator.vector",
            "-cp",
            classPath,
            main.getName()));
  }

  void send(String request) throws IOException {
    requests.write(request + "\n");
    requests.flush();
  }

  double[] receive() throws IOException {
    FutureTask<String> reading = new FutureTask<>(answers::readLine);
    new Thread(reading).start();
    String line;
    try {
      line = reading.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (TimeoutException e) {
      throw new IOException("unfinished in " + PATIENCE_SECONDS + " s", e);
    } catch (ExecutionException | InterruptedException e) {
      throw new IOException("no answer", e);
    }
    if (line == null) {
      throw new IOException("failed; see " + Solver.LOG);
    }
    return Arrays.stream(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
