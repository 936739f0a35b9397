package org.hushlink.internal.channel;

import org.hushlink.internal.linalg.Elementary;
import org.hushlink.network.GainError;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the paths to one side: to the users, or to one eavesdropper. Gains are in units
 * of the receiver's noise, and rows are padded. Immutable; it keeps the arrays that it is given.
 */
public final class Channel {
  /** The kinds of knowledge, each with its own {@link Interference}. */
  public enum Kind {
    KNOWN_USERS,
    PAPER_OUTAGE,
    EXACT_OUTAGE,
    KNOWN_EAVESDROPPER,
    RAYLEIGH_EAVESDROPPER,
    CANCELLING_EAVESDROPPER,
    ANTENNA_ARRAY
  }

  private static final double[][] NONE = {};

  public final Kind kind;
  final int links;

  /** For users, a row for each link. For an eavesdropper, its one row. */
  final double[][] gains;

  /** The outage or leak probability. */
  final double probability;

  final double delta;

  /** An array's signature for each link: real and imaginary parts in turn, antenna by antenna. */
  final double[][] signatures;

  private Channel(
      Kind kind,
      int links,
      double[][] gains,
      double probability,
      double delta,
      double[][] signatures) {
    this.kind = kind;
    this.links = links;
    this.gains = gains;
    this.probability = probability;
    this.delta = delta;
    this.signatures = signatures;
  }

  /** Returns the users' side, given the cross gains with the self-interference on the diagonal. */
  public static Channel users(double[][] cross, @Nullable GainError error) {
    if (error == null || error.delta() == 0) {
      return new Channel(Kind.KNOWN_USERS, cross.length, cross, 0, 0, NONE);
    }
    Kind kind = error.formula() == GainError.Formula.PAPER ? Kind.PAPER_OUTAGE : Kind.EXACT_OUTAGE;
    return new Channel(kind, cross.length, cross, error.outageProbability(), error.delta(), NONE);
  }

  /** Returns an eavesdropper with known gains. */
  public static Channel known(int links, double[] gains) {
    return new Channel(Kind.KNOWN_EAVESDROPPER, links, new double[][] {gains}, 0, 0, NONE);
  }

  /** Returns an eavesdropper whose gains fade independently about these means. */
  public static Channel rayleigh(int links, double[] means, double leakProbability) {
    return new Channel(
        Kind.RAYLEIGH_EAVESDROPPER, links, new double[][] {means}, leakProbability, 0, NONE);
  }

  /** Returns an eavesdropper that hears each link as if it were alone. */
  public static Channel cancelling(int links) {
    return new Channel(Kind.CANCELLING_EAVESDROPPER, links, NONE, 0, 0, NONE);
  }

  /** Returns an eavesdropper with antennas, whose gains are the signatures' squared norms. */
  public static Channel array(double[] gains, double[][] signatures) {
    return new Channel(
        Kind.ANTENNA_ARRAY, signatures.length, new double[][] {gains}, 0, 0, signatures);
  }

  /** Returns the interference when nobody transmits, which is the least there is. */
  public double quietInterference() {
    return switch (kind) {
      case PAPER_OUTAGE, EXACT_OUTAGE -> 1 / (1 - delta * Elementary.log1p(-probability));
      case RAYLEIGH_EAVESDROPPER -> -1 / Math.log(probability);
      case KNOWN_USERS, KNOWN_EAVESDROPPER, CANCELLING_EAVESDROPPER, ANTENNA_ARRAY -> 1;
    };
  }

  /** Returns a workspace for this channel: the given one if it suits, and otherwise a new one. */
  public Interference attach(@Nullable Interference reusable) {
    Interference side = reusable != null && reusable.suits(this) ? reusable : create();
    side.bind(this);
    return side;
  }

  private Interference create() {
    return switch (kind) {
      case KNOWN_USERS -> new KnownUserInterference(this);
      case PAPER_OUTAGE, RAYLEIGH_EAVESDROPPER -> new FadingInterference(this);
      case EXACT_OUTAGE -> new ExactOutageInterference(this);
      case KNOWN_EAVESDROPPER -> new KnownEavesdropperInterference(this);
      case CANCELLING_EAVESDROPPER -> new CancelledInterference(this);
      case ANTENNA_ARRAY -> new ArrayInterference(this);
    };
  }
}
