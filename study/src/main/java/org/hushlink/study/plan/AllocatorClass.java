package org.hushlink.study.plan;

import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.hushlink.io.document.Node;
import org.hushlink.study.channel.ChannelFile;
import org.hushlink.study.method.PowerAllocator;

/**
 * A {@link PowerAllocator} that a study names by its class. Only the thread's class path is
 * searched, so a study file alone can never bring code with it.
 */
final class AllocatorClass {
  private final Node name;
  private final Class<? extends PowerAllocator> type;

  AllocatorClass(Node name) {
    this.name = name;
    Class<?> found;
    try {
      found = Class.forName(name.text(), false, Thread.currentThread().getContextClassLoader());
    } catch (ClassNotFoundException e) {
      throw name.badValue(
          "there is no such class; write its full name, and give its jar or folder to --class-path"
              + " (on Spark, its jar to --jars)");
    } catch (LinkageError e) {
      throw name.badValue("it cannot be loaded (" + e + "); compile it for this Java");
    }
    if (!PowerAllocator.class.isAssignableFrom(found)) {
      throw name.badValue("it must implement " + PowerAllocator.class.getName());
    }
    type = found.asSubclass(PowerAllocator.class);
  }

  PowerAllocator create() {
    try {
      return type.getConstructor().newInstance();
    } catch (ReflectiveOperationException | LinkageError e) {
      throw name.badValue(
          "it cannot be made ("
              + (e.getCause() == null ? e : e.getCause())
              + "); it must be public, with a public constructor that takes no arguments");
    }
  }

  /** Returns the SHA-256 of its class file. */
  String digest() {
    MessageDigest digest = ChannelFile.sha256();
    String file = "/" + type.getName().replace('.', '/') + ".class";
    try (InputStream code = type.getResourceAsStream(file)) {
      return code == null ? "none" : HexFormat.of().formatHex(digest.digest(code.readAllBytes()));
    } catch (IOException e) {
      throw name.badValue("its class file cannot be read (" + e.getMessage() + ")");
    }
  }
}
