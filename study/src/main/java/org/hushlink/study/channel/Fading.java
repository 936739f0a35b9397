package org.hushlink.study.channel;

import java.util.Locale;
import org.hushlink.study.channel.Draws.Stream;

/**
 * Small-scale fading, with a mean power gain of 1.
 *
 * @param shape the linear Rician factor K, or Nakagami's m
 */
public record Fading(Kind kind, double shape) {
  /** Rayleigh fading. */
  public static final Fading RAYLEIGH = new Fading(Kind.RAYLEIGH, 1);

  /** A line of sight alone. */
  public static final Fading NONE = new Fading(Kind.NONE, 1);

  /** The distribution of a path's amplitude. */
  public enum Kind {
    RAYLEIGH,
    RICIAN,
    NAKAGAMI,
    NONE;

    /** Returns its name in study files. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A complex gain, as its power and its phase in radians. */
  record Phasor(double power, double phase) {}

  /** Returns whether part of the signal comes straight from the transmitter's direction. */
  public boolean hasLineOfSight() {
    return kind == Kind.RICIAN || kind == Kind.NONE;
  }

  /** Returns the power gain of a path. */
  double power(Draws draws, int receiver, int transmitter) {
    return switch (kind) {
      case RAYLEIGH -> draws.fading(receiver, transmitter);
      case RICIAN -> rician(draws, receiver, transmitter).power();
      case NAKAGAMI -> draws.gamma(shape, receiver, transmitter) / shape;
      case NONE -> 1;
    };
  }

  /** Returns the gain between two antennas, whose line of sight has the given phase. */
  Phasor amplitude(Draws draws, int receiver, int transmitter, double directPhase) {
    if (kind == Kind.RICIAN) {
      Phasor sum = rician(draws, receiver, transmitter);
      return new Phasor(sum.power(), sum.phase() + directPhase);
    }
    double phase =
        kind == Kind.NONE ? directPhase : draws.angle(Stream.PHASE, receiver, transmitter);
    return new Phasor(power(draws, receiver, transmitter), phase);
  }

  /** √(K/(K+1)) + √(1/(K+1)) z, with z standard complex normal. */
  private Phasor rician(Draws draws, int receiver, int transmitter) {
    double scattered = StrictMath.sqrt(draws.fading(receiver, transmitter) / (shape + 1));
    double angle = draws.angle(Stream.PHASE, receiver, transmitter);
    double real = StrictMath.sqrt(shape / (shape + 1)) + scattered * StrictMath.cos(angle);
    double imag = scattered * StrictMath.sin(angle);
    return new Phasor(real * real + imag * imag, StrictMath.atan2(imag, real));
  }
}
