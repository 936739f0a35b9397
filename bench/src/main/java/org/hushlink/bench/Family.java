package org.hushlink.bench;

import java.util.Locale;
import java.util.SplittableRandom;

/**
 * The seeded random networks that the field benchmarks on, scaled so that noise and maxPower are 1.
 */
enum Family {
  /**
   * Rayleigh links that hardly interfere. In units of 13 dB, direct gains are 0.2 plus a mean of 1,
   * cross gains have mean 0.1/M, and the eavesdropper's have mean 0.1.
   */
  WEAK {
    @Override
    void fill(double[][] gains, int links, SplittableRandom random) {
      for (int i = 0; i <= links; i++) {
        for (int j = 0; j < links; j++) {
          double fading = fading(random);
          gains[i][j] = 20 * (i == j ? 0.2 + fading : 0.1 * fading / (i < links ? links : 1));
        }
      }
    }
  },

  /** Every user's path is Rayleigh with mean 1, and the eavesdropper's with mean 0.1. */
  IID {
    @Override
    void fill(double[][] gains, int links, SplittableRandom random) {
      for (int i = 0; i <= links; i++) {
        for (int j = 0; j < links; j++) {
          gains[i][j] = (i < links ? 1 : 0.1) * fading(random);
        }
      }
    }
  },

  /**
   * Device-to-device links of 2 to 65 m, 200 to the square kilometre, with 2.5 dB of antenna gain
   * on a link's own path. The eavesdropper stands anywhere in the square.
   */
  D2D {
    @Override
    void fill(double[][] gains, int links, SplittableRandom random) {
      double side = 1000 * Math.sqrt(links / 200.0);
      double[] east = random.doubles(links + 1, 0, side).toArray();
      double[] north = random.doubles(links + 1, 0, side).toArray();
      for (int i = 0; i <= links; i++) {
        double length = i < links ? random.nextDouble(2, 65) : 0;
        double bearing = random.nextDouble(2 * Math.PI);
        double x = east[i] + length * Math.cos(bearing);
        double y = north[i] + length * Math.sin(bearing);
        for (int j = 0; j < links; j++) {
          double gain = lineOfSight(Math.hypot(x - east[j], y - north[j]));
          gains[i][j] = i == j ? ratio(2.5) * gain : gain;
        }
      }
    }
  };

  private static final double WAVELENGTH_METRES = 2.998e8 / 2.4e9;
  private static final double ANTENNA_METRES = 1.5;
  private static final double BREAKPOINT_METRES =
      4 * ANTENNA_METRES * ANTENNA_METRES / WAVELENGTH_METRES;

  /** The SNR at the breakpoint, for 40 dBm over 5 MHz of noise at -169 dBm/Hz. */
  private static final double BREAKPOINT_SNR =
      ratio(40 + 169 - 6)
          / 5e6
          * Math.pow(WAVELENGTH_METRES / ANTENNA_METRES, 4)
          / Math.pow(8 * Math.PI, 2);

  abstract void fill(double[][] gains, int links, SplittableRandom random);

  /** Returns the users' rows of gains, then the eavesdropper's. */
  double[][] draw(int links, int index) {
    double[][] gains = new double[links + 1][links];
    fill(gains, links, new SplittableRandom(1_000_003L * links + index));
    return gains;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static double fading(SplittableRandom random) {
    return -Math.log(1 - random.nextDouble());
  }

  /** The median of ITU-R P.1411: 20 dB a decade up to the breakpoint, and 40 dB beyond it. */
  private static double lineOfSight(double metres) {
    double nearness = BREAKPOINT_METRES / Math.max(metres, 1);
    return BREAKPOINT_SNR * Math.pow(nearness, nearness >= 1 ? 2 : 4);
  }

  private static double ratio(double decibels) {
    return Math.pow(10, decibels / 10);
  }
}
