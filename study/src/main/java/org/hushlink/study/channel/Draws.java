package org.hushlink.study.channel;

/**
 * The random numbers of one trial, each looked up by an address instead of taken from a sequence. A
 * path therefore keeps its fading when a sweep adds links or eavesdroppers, or turns shadowing on.
 *
 * <p>An address is hashed with the SplitMix64 finaliser, and all arithmetic is {@link StrictMath},
 * so every machine draws the same bits. Stored studies rely on that: never change a formula or a
 * stream's number.
 */
final class Draws {
  /** What a number is used for. */
  enum Stream {
    FADING(1),
    SHADOWING_SIZE(2),
    SHADOWING_ANGLE(3),
    EAST(4),
    NORTH(5),
    DISTANCE(6),
    DIRECTION(7);

    private final long number;

    Stream(long number) {
      this.number = number;
    }
  }

  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private final long key;

  Draws(long seed, long trial) {
    key = mix(mix(0, seed), trial);
  }

  /** Returns the receiver number of an eavesdropper, which no user has. */
  static int eavesdropper(int index) {
    return -1 - index;
  }

  /** Returns a number strictly between 0 and 1. */
  double uniform(Stream stream, int receiver, int transmitter) {
    long address = stream.number << 48 | (receiver & 0xffffffL) << 24 | transmitter;
    return ((mix(key, address) >>> 12) + 0.5) * 0x1p-52;
  }

  /** Returns the power gain of Rayleigh fading on a path: exponential with mean 1. */
  double fading(int receiver, int transmitter) {
    return -StrictMath.log(uniform(Stream.FADING, receiver, transmitter));
  }

  /** Returns a standard normal number for a path, by the Box-Muller transform. */
  double shadowing(int receiver, int transmitter) {
    double size = -2 * StrictMath.log(uniform(Stream.SHADOWING_SIZE, receiver, transmitter));
    double angle = 2 * Math.PI * uniform(Stream.SHADOWING_ANGLE, receiver, transmitter);
    return StrictMath.sqrt(size) * StrictMath.cos(angle);
  }

  private static long mix(long state, long index) {
    long z = state + (index + 1) * GOLDEN_GAMMA;
    z = (z ^ z >>> 30) * 0xbf58476d1ce4e5b9L;
    z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
    return z ^ z >>> 31;
  }
}
