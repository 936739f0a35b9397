package org.hushlink.study.channel;

/**
 * The random numbers of one trial, each looked up by an address instead of taken from a sequence. A
 * path therefore keeps its fading when a sweep adds links or eavesdroppers, or turns shadowing on.
 *
 * <p>An address is hashed with the SplitMix64 finaliser, and all arithmetic is {@link StrictMath},
 * so every machine draws the same bits. Stored studies rely on that: never change a formula or a
 * stream's number.
 */
public final class Draws {
  /** What a number is used for. */
  enum Stream {
    FADING(1),
    SHADOWING_SIZE(2),
    SHADOWING_ANGLE(3),
    EAST(4),
    NORTH(5),
    DISTANCE(6),
    DIRECTION(7),
    PHASE(8),
    DIRECT_PHASE(9),
    ACCEPTANCE(10),
    POWER(11);

    private final long number;

    Stream(long number) {
      this.number = number;
    }
  }

  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private final long key;

  /** Makes the numbers of a trial. */
  public Draws(long seed, long trial) {
    this(mix(mix(0, seed), trial));
  }

  private Draws(long key) {
    this.key = key;
  }

  /** Returns independent numbers for a further antenna or attempt; for 0, these same ones. */
  Draws variant(int number) {
    return number == 0 ? this : new Draws(mix(~key, number));
  }

  /** Returns the receiver number of an eavesdropper, which no user has; and the reverse. */
  static int eavesdropper(int index) {
    return -1 - index;
  }

  /** Returns a number strictly between 0 and 1. */
  double uniform(Stream stream, int receiver, int transmitter) {
    long address = stream.number << 48 | (receiver & 0xffffffL) << 24 | transmitter;
    return ((mix(key, address) >>> 12) + 0.5) * 0x1p-52;
  }

  /** Returns an angle between 0 and 2π. */
  double angle(Stream stream, int receiver, int transmitter) {
    return 2 * Math.PI * uniform(stream, receiver, transmitter);
  }

  /** Returns a number between 0 and 1 for a link's random power. */
  public double powerShare(int link) {
    return uniform(Stream.POWER, link, 0);
  }

  /** Returns the power gain of Rayleigh fading on a path: exponential with mean 1. */
  double fading(int receiver, int transmitter) {
    return -StrictMath.log(uniform(Stream.FADING, receiver, transmitter));
  }

  /** Returns a standard normal number for a path, by the Box-Muller transform. */
  double normal(int receiver, int transmitter) {
    double size = -2 * StrictMath.log(uniform(Stream.SHADOWING_SIZE, receiver, transmitter));
    double angle = angle(Stream.SHADOWING_ANGLE, receiver, transmitter);
    return StrictMath.sqrt(size) * StrictMath.cos(angle);
  }

  /** Returns a gamma variate of scale 1 for a path, by Marsaglia and Tsang's rejection method. */
  double gamma(double shape, int receiver, int transmitter) {
    if (shape < 1) {
      double share = StrictMath.pow(uniform(Stream.FADING, receiver, transmitter), 1 / shape);
      return share * gamma(shape + 1, receiver, transmitter);
    }
    double centre = shape - 1.0 / 3;
    // Negative variants, since the others are the antennas' and variant 0 holds the shadowing.
    for (int attempt = -1; ; attempt--) {
      Draws own = variant(attempt);
      double z = own.normal(receiver, transmitter);
      double root = 1 + z / StrictMath.sqrt(9 * centre);
      double cube = root * root * root;
      double level = StrictMath.log(own.uniform(Stream.ACCEPTANCE, receiver, transmitter));
      if (cube > 0 && level < z * z / 2 + centre * (1 - cube + StrictMath.log(cube))) {
        return centre * cube;
      }
    }
  }

  private static long mix(long state, long index) {
    long z = state + (index + 1) * GOLDEN_GAMMA;
    z = (z ^ z >>> 30) * 0xbf58476d1ce4e5b9L;
    z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
    return z ^ z >>> 31;
  }
}
