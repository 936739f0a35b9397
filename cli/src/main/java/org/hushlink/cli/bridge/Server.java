package org.hushlink.cli.bridge;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.hushlink.io.text.BadInputException;

/**
 * Answers MATLAB and Octave through files in a folder, since files are all that both can read and
 * write on every system.
 *
 * <p>The caller writes {@code request.mat}, and then the empty {@code asked}. When that is gone,
 * the answer stands in {@code reply.mat}. A changing {@code pulse} shows that this process lives.
 * It ends, and removes the folder, once {@code open} or the caller is gone.
 */
public final class Server {
  private static final long PULSE_NANOS = 200_000_000;
  private static final long LONGEST_PAUSE_NANOS = 20_000_000;
  private static final List<String> FILES =
      List.of("open", "request.mat", "asked", "reply.mat", "pulse", "log", "ended");

  private final Path folder;
  private final Optional<ProcessHandle> caller;
  private final Assumer assumer;

  /** Takes the folder and the caller's process number. */
  public Server(Path folder, long caller, Assumer assumer) {
    this.folder = folder;
    this.caller = ProcessHandle.of(caller);
    this.assumer = assumer;
  }

  /** Answers until the caller has left. */
  public void run() throws IOException {
    if (!Files.exists(folder.resolve("open"))) {
      throw new BadInputException(
          folder + " is no folder of the MATLAB package, which starts this command by itself");
    }
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    }
    Background<Object> answering = Background.start(this::answerAll);
    try {
      for (long beat = 0; isWanted() && !answering.waitFor(0); beat++) {
        Files.writeString(folder.resolve("pulse"), Long.toString(beat));
        LockSupport.parkNanos(PULSE_NANOS);
      }
    } finally {
      answering.stop();
    }
    if (isWanted()) {
      throw new IOException("cannot answer in " + folder + ": " + answering.thrown());
    }
    answering.waitFor(PULSE_NANOS / 1_000_000);
    for (String name : FILES) {
      Files.deleteIfExists(folder.resolve(name));
    }
    Files.deleteIfExists(folder);
  }

  private boolean isWanted() {
    // A caller that cannot be seen, as from inside a container, is taken to be there.
    return Files.exists(folder.resolve("open")) && caller.map(ProcessHandle::isAlive).orElse(true);
  }

  private Object answerAll() throws IOException {
    File asked = folder.resolve("asked").toFile();
    File request = folder.resolve("request.mat").toFile();
    long lastAnswer = System.nanoTime();
    while (!Thread.currentThread().isInterrupted()) {
      if (asked.exists()) {
        write(answer(request));
        Files.delete(request.toPath());
        Files.delete(asked.toPath());
        lastAnswer = System.nanoTime();
      }
      pause(System.nanoTime() - lastAnswer);
    }
    return this;
  }

  /** Writes over the last reply, which costs less than making a file or emptying one. */
  private void write(Map<String, MatValue> variables) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    MatValue.write(variables, bytes);
    try (RandomAccessFile reply =
        new RandomAccessFile(folder.resolve("reply.mat").toFile(), "rw")) {
      reply.write(bytes.toByteArray());
      if (reply.length() > bytes.size()) {
        reply.setLength(bytes.size());
      }
    }
  }

  /** Adds a few per cent to the time that the caller has spent on other things. */
  private static void pause(long idleNanos) {
    LockSupport.parkNanos(Math.min(idleNanos / 32, LONGEST_PAUSE_NANOS));
  }

  private Map<String, MatValue> answer(File saved) {
    try (InputStream in = new FileInputStream(saved)) {
      Request request = new Request(MatlabRequest.read(in.readAllBytes()), Language.MATLAB);
      try (Call call = new Call(request, assumer)) {
        return MatlabReply.of(call.run());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Map.of();
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      Failure failure = Failure.of(e, Language.MATLAB::translate);
      return Map.of(
          "kind", MatValue.text(failure.kind()), "message", MatValue.text(failure.message()));
    }
  }
}
