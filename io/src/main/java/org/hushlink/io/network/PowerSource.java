package org.hushlink.io.network;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hushlink.io.document.Node;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Numbers;
import org.hushlink.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * Transmit powers or beams to evaluate: a list, a result file of any format, or an array. It holds
 * one allocation for each network, or one for all.
 */
public final class PowerSource implements AutoCloseable {
  private final String name;
  private final List<Path> files = new ArrayList<>();
  private final boolean needsBeams;
  private final Allocations allocations;
  private @Nullable Transmission first;
  private long given;
  private boolean repeating;

  /** Opens the value of a flag, for networks of {@code links} links, or 0 if that varies. */
  public PowerSource(Node flag, int links) {
    FileReference reference = FileReference.parse(flag, Path.of(""));
    Path file = reference.file();
    boolean inFile = Files.exists(file) || file.toString().matches(".*\\.[a-zA-Z]\\w{1,4}");
    name = inFile ? file.toString() : flag.position();
    needsBeams = false;
    allocations = inFile ? new Allocations(reference, links) : new Allocations(flag.asList());
    if (inFile) {
      files.add(file);
    }
  }

  /** Opens a file of beams, and perhaps one of the beams of artificial noise that go with them. */
  public PowerSource(Node beams, @Nullable Node noiseBeams) {
    FileReference reference = FileReference.parse(beams, Path.of(""));
    FileReference noise = noiseBeams == null ? null : FileReference.parse(noiseBeams, Path.of(""));
    name = reference.file().toString();
    needsBeams = true;
    allocations = new Allocations(reference, noise);
    files.add(reference.file());
    if (noise != null) {
      files.add(noise.file());
    }
  }

  /** Returns the powers for the next network; empty where a result has no allocation. */
  public double[] next() {
    return nextTransmission().powers();
  }

  /** Returns the powers and any beams for the next network. */
  public Transmission nextTransmission() {
    Transmission sent = repeating ? null : allocations.nextTransmission();
    if (sent != null) {
      first = given++ == 0 ? sent : first;
      return sent;
    }
    if (first == null || given > 1) {
      throw new BadInputException(
          name + " holds " + given + " allocations: give one for each network, or one for all");
    }
    repeating = true;
    return first;
  }

  /** Refuses allocations that are left over after the last network. */
  public void checkUsedUp() {
    if (!repeating && allocations.nextTransmission() != null) {
      throw new BadInputException(
          name + " holds more allocations than there are networks: give one for each network");
    }
  }

  /** Returns the flag or file that the powers come from. */
  public String name() {
    return name;
  }

  /** Returns the files that are read. */
  public List<Path> files() {
    return List.copyOf(files);
  }

  /** Returns what a network's links send. A single value on the command line holds for all. */
  public Transmission fit(Transmission sent, Network network) {
    if (sent.beams().isPresent()) {
      checkBeams(sent.beams().get().shape(), network);
      return sent;
    }
    if (needsBeams) {
      throw new BadInputException(name + " holds powers but no beams: give it as --powers");
    }
    double[] powers = sent.powers();
    int links = network.links();
    if (powers.length == links) {
      return sent;
    }
    if (powers.length != 1 || !files.isEmpty()) {
      throw new BadInputException(
          name
              + " has "
              + Numbers.count(powers.length, "power")
              + " for "
              + Numbers.count(links, "link")
              + ": give one for each link");
    }
    double[] each = new double[links];
    Arrays.fill(each, powers[0]);
    return Transmission.of(each);
  }

  private void checkBeams(int[] shape, Network network) {
    if (network.channels().isEmpty()) {
      throw new BadInputException(
          name + " holds beams, but the network has gains and no channels: give powers instead");
    }
    if (shape[0] != network.links() || shape[1] != network.antennas()) {
      boolean turned = shape[1] == network.links() && shape[0] == network.antennas();
      throw new BadInputException(
          name
              + " has beams of "
              + shape[0]
              + " x "
              + shape[1]
              + " for "
              + Numbers.count(network.links(), "link")
              + " and "
              + Numbers.count(network.antennas(), "antenna")
              + ": give a row for each link"
              + (turned ? ", so transpose them without a conjugate (W.' or W.T)" : ""));
    }
  }

  @Override
  public void close() {
    allocations.close();
  }
}
