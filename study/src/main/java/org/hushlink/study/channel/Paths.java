package org.hushlink.study.channel;

import java.util.HashMap;
import java.util.Map;
import org.hushlink.study.channel.Draws.Stream;

/** Adds fading and antennas to the mean gains of one trial's paths. */
final class Paths {
  /** A number for the path from a transmitter to the receiver with an address in the draws. */
  interface Property {
    double of(int receiver, int transmitter);
  }

  private final Draws draws;
  private final int transmitters;
  private final Fading fading;
  private final Property meanGain;
  private final Property sine;

  /**
   * Describes the paths.
   *
   * @param sine that of the angle between the line of sight and the arrays' broadside
   */
  Paths(Draws draws, int transmitters, Fading fading, Property meanGain, Property sine) {
    this.draws = draws;
    this.transmitters = transmitters;
    this.fading = fading;
    this.meanGain = meanGain;
    this.sine = sine;
  }

  /** Returns what the users with these addresses hear, and the eavesdroppers. */
  Gains draw(int[] users, Antennas antennas) {
    int transmit = Math.max(1, antennas.transmit());
    boolean beams = antennas.transmit() > 0;
    double[][] gains = new double[beams ? 0 : users.length][];
    Amplitudes channels = beams ? blank(users.length, transmitters, transmit) : null;
    for (int i = 0; i < users.length; i++) {
      if (channels == null) {
        gains[i] = gains(users[i]);
      } else {
        fill(channels, i, users[i], 0, transmit);
      }
    }
    double[][] overheard = new double[antennas.eavesdroppers().size()][];
    Map<Integer, Amplitudes> arrays = new HashMap<>();
    for (int e = 0; e < overheard.length; e++) {
      int own = antennas.eavesdroppers().get(e);
      if (beams || own > 1) {
        Amplitudes heard = beams ? blank(own, transmitters, transmit) : blank(own, transmitters);
        for (int antenna = 0; antenna < own; antenna++) {
          fill(heard, antenna, Draws.eavesdropper(e), antenna, transmit);
        }
        arrays.put(e, heard);
        overheard[e] = meansOverAntennas(heard, own, transmit);
      } else {
        overheard[e] = gains(Draws.eavesdropper(e));
      }
    }
    return new Gains(gains, overheard, channels, arrays);
  }

  private double[] gains(int receiver) {
    double[] gains = new double[transmitters];
    for (int j = 0; j < transmitters; j++) {
      gains[j] = meanGain.of(receiver, j) * fading.power(draws, receiver, j);
    }
    return gains;
  }

  /** Fills a row with what one antenna hears. The first pair of antennas has the plain gain. */
  private void fill(Amplitudes target, int row, int receiver, int antenna, int transmit) {
    for (int j = 0; j < transmitters; j++) {
      double mean = meanGain.of(receiver, j);
      double step = Math.PI * sine.of(receiver, j);
      double first = draws.angle(Stream.DIRECT_PHASE, receiver, j);
      for (int n = 0; n < transmit; n++) {
        Draws own = draws.variant(antenna << 16 | n);
        Fading.Phasor gain = fading.amplitude(own, receiver, j, first + step * (n - antenna));
        double size = StrictMath.sqrt(mean * gain.power());
        int index = (row * transmitters + j) * transmit + n;
        target.real()[index] = size * StrictMath.cos(gain.phase());
        target.imag()[index] = size * StrictMath.sin(gain.phase());
      }
    }
  }

  private double[] meansOverAntennas(Amplitudes heard, int own, int transmit) {
    double[] means = new double[transmitters];
    for (int k = 0; k < heard.real().length; k++) {
      double power = heard.real()[k] * heard.real()[k] + heard.imag()[k] * heard.imag()[k];
      means[k / transmit % transmitters] += power / (own * transmit);
    }
    return means;
  }

  private static Amplitudes blank(int... shape) {
    int size = 1;
    for (int length : shape) {
      size = Math.multiplyExact(size, length);
    }
    return new Amplitudes(shape, new double[size], new double[size]);
  }
}
