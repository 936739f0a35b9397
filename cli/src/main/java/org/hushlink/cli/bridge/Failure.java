package org.hushlink.cli.bridge;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.function.UnaryOperator;
import org.hushlink.io.text.BadInputException;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.study.InvalidStudyException;

/**
 * Why a call failed, without a Java trace.
 *
 * @param kind invalidInput, outOfMemory, file or fault
 */
record Failure(String kind, String message) {
  /** Sorts what was thrown; {@code wording} puts a message on bad input in the caller's terms. */
  static Failure of(Throwable thrown, UnaryOperator<String> wording) {
    Throwable cause = thrown.getCause();
    String message = String.valueOf(thrown.getMessage());
    if (thrown instanceof BadInputException
        || thrown instanceof InvalidNetworkException
        || thrown instanceof InvalidStudyException) {
      return new Failure("invalidInput", wording.apply(message));
    }
    if (thrown instanceof OutOfMemoryError || cause instanceof OutOfMemoryError) {
      return new Failure(
          "outOfMemory",
          "Java is out of memory; split the batch, use fewer threads, or set the environment"
              + " variable JAVA_OPTS to a larger heap, such as -Xmx8g, before the first call");
    }
    if (thrown instanceof UncheckedIOException && cause != null) {
      return of(cause, wording);
    }
    if (thrown instanceof FileSystemException system && system.getReason() == null) {
      return new Failure("file", message + " cannot be written; choose another place");
    }
    if (thrown instanceof IOException) {
      return new Failure("file", message);
    }
    StackTraceElement[] trace = thrown.getStackTrace();
    String place = trace.length == 0 ? "" : " at " + trace[0];
    return new Failure(
        "fault", "a fault in Hushlink (" + thrown + place + "); please report it with the input");
  }

  @Override
  public String toString() {
    return kind + " " + message;
  }
}
