package org.hushlink.io.network;

import java.util.Optional;
import org.hushlink.network.ComplexArray;
import org.jspecify.annotations.Nullable;

/** What the links of one network send: powers, and with several antennas perhaps beams. */
public final class Transmission {
  /** Stands for a result without an allocation. */
  public static final Transmission NONE = of(new double[0]);

  private final double[] powers;
  private final @Nullable ComplexArray beams;
  private final @Nullable ComplexArray noiseBeams;

  private Transmission(
      double[] powers, @Nullable ComplexArray beams, @Nullable ComplexArray noiseBeams) {
    this.powers = powers;
    this.beams = beams;
    this.noiseBeams = noiseBeams;
  }

  static Transmission of(double[] powers) {
    return new Transmission(powers, null, null);
  }

  /** Takes beams of links × antennas, and any beams of noise of links × count × antennas. */
  static Transmission of(ComplexArray beams, @Nullable ComplexArray noiseBeams) {
    double[] powers = new double[beams.shape()[0]];
    addPowers(beams, powers);
    if (noiseBeams != null && noiseBeams.shape()[0] == powers.length) {
      addPowers(noiseBeams, powers);
    }
    return new Transmission(powers, beams, noiseBeams);
  }

  private static void addPowers(ComplexArray beams, double[] powers) {
    double[] real = beams.realParts();
    double[] imaginary = beams.imagParts();
    for (int k = 0; k < real.length; k++) {
      powers[k / (real.length / powers.length)] += real[k] * real[k] + imaginary[k] * imaginary[k];
    }
  }

  /** Returns whether nothing was allocated. */
  public boolean isEmpty() {
    return powers.length == 0;
  }

  /** Returns a copy of each link's watts, over all its beams. */
  public double[] powers() {
    return powers.clone();
  }

  /** Returns the beams in √W, links × antennas. */
  public Optional<ComplexArray> beams() {
    return Optional.ofNullable(beams);
  }

  /** Returns the beams of artificial noise in √W, links × count × antennas. */
  public Optional<ComplexArray> noiseBeams() {
    return Optional.ofNullable(noiseBeams);
  }
}
