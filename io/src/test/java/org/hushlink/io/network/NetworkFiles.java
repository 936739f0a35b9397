package org.hushlink.io.network;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hushlink.io.network.NetworkSource.Chunk;
import org.hushlink.network.Network;

/** Writes a network file and the files that it names into a folder, and reads it back. */
record NetworkFiles(Path folder) {
  /** What a network file gave. */
  record Read(
      List<Network> networks, List<String> names, String assumptions, List<String> warnings) {
    Network network() {
      return networks.get(0);
    }
  }

  Path write(String name, String text) {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Path write(String name, byte[] bytes) {
    try {
      Files.deleteIfExists(folder.resolve(name)); // Overwriting would wait for the disk.
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads these lines, with a noise and a power limit unless they have their own. */
  Read read(String... lines) {
    String text = "\n" + String.join("\n", lines) + "\n";
    text += text.contains("\nnoise:") ? "" : "noise: -90 dBm\n";
    text += text.contains("\nmaxPower:") ? "" : "maxPower: 1 mW\n";
    try (NetworkSource source =
        NetworkSource.open(write("n.yaml", text.substring(1)), Overrides.NONE)) {
      List<Network> networks = new ArrayList<>();
      List<String> names = List.of();
      for (Chunk chunk = source.next(2); chunk != null; chunk = source.next(2)) {
        for (int k = 0; k < chunk.size(); k++) {
          networks.add(chunk.entry(k).network());
          names = chunk.entry(k).linkNames();
        }
      }
      return new Read(networks, names, String.join(" ", source.assumptions()), source.warnings());
    }
  }
}
