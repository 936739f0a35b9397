package org.hushlink.io.output;

import org.hushlink.solve.Objective;
import org.jspecify.annotations.Nullable;

/** The unit of a value that is per hertz, once it is multiplied by the bandwidth. */
public enum BandUnit {
  /** For bit/s/Hz. */
  BITS_PER_SECOND("bit/s", "BitsPerSecond"),
  /** For bit/J/Hz. */
  BITS_PER_JOULE("bit/J", "BitsPerJoule");

  private final String symbol;
  private final String suffix;

  BandUnit(String symbol, String suffix) {
    this.symbol = symbol;
    this.suffix = suffix;
  }

  /** Returns the unit for an objective's value; null if that is not per hertz. */
  public static @Nullable BandUnit of(Objective objective) {
    return switch (objective.unit()) {
      case "bit/s/Hz" -> BITS_PER_SECOND;
      case "bit/J/Hz" -> BITS_PER_JOULE;
      default -> null;
    };
  }

  /** Returns the unit as people write it. */
  public String symbol() {
    return symbol;
  }

  /** Returns the key of a quantity in this unit, such as valueBitsPerSecond. */
  String key(String quantity) {
    return quantity + suffix;
  }
}
