package org.hushlink.io.network;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.hushlink.io.document.Node;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Transmit powers to evaluate: a list, a result file of any format, or an array in watts. It holds
 * one allocation for each network, or one for all.
 */
public final class PowerSource implements AutoCloseable {
  private final String name;
  private final boolean inFile;
  private final Allocations allocations;
  private double @Nullable [] first;
  private long given;
  private boolean repeating;

  /** Opens the value of a flag, for networks of {@code links} links, or 0 if that varies. */
  public PowerSource(Node flag, int links) {
    FileReference reference = FileReference.parse(flag, Path.of(""));
    Path file = reference.file();
    inFile = Files.exists(file) || file.toString().matches(".*\\.[a-zA-Z]\\w{1,4}");
    name = inFile ? file.toString() : flag.position();
    allocations = inFile ? new Allocations(reference, links) : new Allocations(flag.asList());
  }

  /** Returns the powers for the next network; empty where a result has no allocation. */
  public double[] next() {
    double[] powers = repeating ? null : allocations.next();
    if (powers != null) {
      first = given++ == 0 ? powers : first;
      return powers;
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
    if (!repeating && allocations.next() != null) {
      throw new BadInputException(
          name + " holds more allocations than there are networks: give one for each network");
    }
  }

  /** Returns the flag or file that the powers come from. */
  public String name() {
    return name;
  }

  /** Returns one power for each link. A single value on the command line holds for all. */
  public double[] forLinks(double[] powers, int links) {
    if (powers.length == links) {
      return powers;
    }
    if (powers.length != 1 || inFile) {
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
    return each;
  }

  @Override
  public void close() {
    allocations.close();
  }
}
