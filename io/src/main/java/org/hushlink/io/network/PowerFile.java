package org.hushlink.io.network;

import java.nio.file.Path;
import java.util.List;
import org.hushlink.io.document.Node;
import org.jspecify.annotations.Nullable;

/** The allocations in an array file or a result file that a document names, read in order. */
public final class PowerFile implements AutoCloseable {
  private final Path file;
  private final Allocations allocations;

  /** Opens {@code {file: p.mat, variable: p}} or FILE:variable, relative to a folder. */
  public PowerFile(Node value, Path folder, int links) {
    Node name =
        value.isMapping() ? value.allowKeys(List.of("file", "variable")).get("file") : value;
    FileReference reference = FileReference.parse(name, folder);
    if (value.isMapping() && value.find("variable").isPresent()) {
      reference = new FileReference(reference.file(), value.get("variable").text());
    }
    file = reference.file();
    allocations = new Allocations(reference, links);
  }

  /** Returns the file that is read. */
  public Path file() {
    return file;
  }

  /** Returns the next powers in watts: none for a result without any, and null after the last. */
  public double @Nullable [] next() {
    return allocations.next();
  }

  @Override
  public void close() {
    allocations.close();
  }
}
