package org.hushlink.io.network;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hushlink.io.document.Node;
import org.jspecify.annotations.Nullable;

/** A file, and perhaps a variable in it, written as FILE or FILE:variable. */
record FileReference(Path file, @Nullable String variable) {
  /** A name with an ending, such as H.mat or run.h5:/H, which no number with a unit has. */
  private static final Pattern FILE_NAME =
      Pattern.compile(
          "(?![-+]?\\d+\\.\\w+$).*\\.[a-zA-Z]\\w{0,4}(:.*)?|.*\\d\\.(csv|txt|mat|npy|npz|h5)");

  /** Returns whether a value that could also be a number with a unit names a file. */
  static boolean isWritten(Node value) {
    if (value.isMapping()) {
      return value.find("file").isPresent();
    }
    return !value.isList()
        && !value.isNumber()
        && value.text().indexOf('.') >= 0
        && FILE_NAME.matcher(value.text()).matches();
  }

  /** Reads FILE, FILE:variable or a mapping with the keys file and variable. */
  static FileReference of(Node value, Path folder) {
    if (!value.isMapping()) {
      return parse(value, folder);
    }
    FileReference reference = parse(value.get("file"), folder);
    Optional<Node> variable = value.find("variable");
    return variable.isPresent()
        ? new FileReference(reference.file(), variable.get().text())
        : reference;
  }

  static FileReference parse(Node node, Path folder) {
    String written = node.text().strip();
    // No shell expands the tilde in a network file or in --gains=~/H.mat.
    String text =
        written.startsWith("~/") ? System.getProperty("user.home") + written.substring(1) : written;
    int colon = text.lastIndexOf(':');
    // A colon in second place follows a Windows drive letter.
    boolean named = colon > 1 && !exists(folder, text);
    String name = named ? text.substring(0, colon) : text;
    if (!exists(folder, name) && exists(folder, name.replace('\\', '/'))) {
      name = name.replace('\\', '/');
    }
    try {
      return new FileReference(folder.resolve(name), named ? text.substring(colon + 1) : null);
    } catch (InvalidPathException e) {
      throw node.badValue("it cannot be the name of a file here");
    }
  }

  @Override
  public String toString() {
    return variable == null ? file.toString() : file + ":" + variable;
  }

  private static boolean exists(Path folder, String name) {
    try {
      return Files.exists(folder.resolve(name));
    } catch (InvalidPathException e) {
      return false;
    }
  }
}
