package org.hushlink.io.text;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Input that cannot be used. The message names the place, the value and the fix. */
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes a message that can be shown as it is. */
  public BadInputException(String message) {
    super(message);
  }

  /** Takes a message that can be shown as it is, and the fault behind it. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Says why an input file could not be read. */
  public static BadInputException unreadable(Path file, IOException cause) {
    String reason;
    if (cause instanceof NoSuchFileException) {
      reason = "there is no such file (looked for " + file.toAbsolutePath().normalize() + ")";
    } else if (cause instanceof AccessDeniedException) {
      reason = "you have no permission to read it";
    } else if (Files.isDirectory(file)) {
      reason = "it is a folder; name a file in it";
    } else if (cause instanceof FileSystemException system) {
      reason = "it cannot be read (" + system.getReason() + ")";
    } else {
      return unreadable(file.toString(), cause);
    }
    return new BadInputException(file + ": " + reason, cause);
  }

  /** Says why the content of an open file could not be read. */
  public static BadInputException unreadable(String source, IOException cause) {
    String reason =
        cause instanceof EOFException
            ? "it holds less than it declares, so it was cut short or its header is false"
            : "it is damaged (" + detail(cause) + ")";
    return new BadInputException(source + ": " + reason + "; save or copy it again", cause);
  }

  /** A library's message may start with the name of an exception, and run over several lines. */
  private static String detail(IOException cause) {
    String first = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    return SafeText.terminal(first.replaceFirst("^([\\w.]+(Exception|Error): )+", ""));
  }
}
