package org.hushlink.io.network;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.hushlink.io.document.Node;
import org.jspecify.annotations.Nullable;

/** A file, and perhaps a variable in it, written as FILE or FILE:variable. */
record FileReference(Path file, @Nullable String variable) {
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

  private static boolean exists(Path folder, String name) {
    try {
      return Files.exists(folder.resolve(name));
    } catch (InvalidPathException e) {
      return false;
    }
  }
}
