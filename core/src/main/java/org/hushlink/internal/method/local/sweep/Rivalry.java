package org.hushlink.internal.method.local.sweep;

import java.util.Arrays;

/** Which links of an {@link AffineModel} compete, and so which moves are worth trying. */
final class Rivalry {
  /**
   * A link that adds less than this share to any interference has no rival to trade places with.
   */
  private static final double AUDIBLE = 0.3;

  /** A network has high SNR if some link can be heard this far above the noise. */
  private static final double HIGH_SNR = 30;

  /** A link's rivals are so many that transmit, and so many that do not. */
  private static final int RIVALS = 6;

  /** What {@link #findRivals} found. */
  final int[] rivals = new int[2 * RIVALS + 1];

  private final double[] strength = new double[rivals.length];
  private final AffineModel model;

  Rivalry(AffineModel model) {
    this.model = model;
  }

  /** Returns the links by what they would earn alone, the best first. */
  int[] byMerit() {
    long[] keys = new long[model.links];
    for (int j = 0; j < keys.length; j++) {
      double growth =
          (1 + model.direct[j] * model.upper[j]) / (1 + 0.1 * model.leak[j] * model.upper[j]);
      double merit = model.weights[j] * (model.isWeighted ? Math.log1p(growth) : growth);
      keys[j] = -((long) Float.floatToRawIntBits((float) merit) << 32) + j;
    }
    Arrays.sort(keys);
    int[] order = new int[keys.length];
    Arrays.setAll(order, k -> (int) keys[k]);
    return order;
  }

  /** Returns the links that some other user, or the eavesdropper, hears well or that hear one. */
  int[] contested(int[] order, RunningSums sums) {
    boolean[] contested = new boolean[model.links];
    for (int j = 0; j < model.links; j++) {
      double jamming = model.jamming[j] * model.upper[j];
      contested[j] |= jamming > AUDIBLE * sums.jamming && model.links > 1;
      contested[j] |= model.loudness[j] * model.upper[j] > AUDIBLE;
    }
    for (int j = 0; j < model.links; j++) {
      boolean loud = model.loudness[j] * model.upper[j] > AUDIBLE;
      for (int i = 0; loud && i < model.links; i++) {
        contested[i] = contested[i] || model.rows[i][j] * model.upper[j] > AUDIBLE;
      }
    }
    int[] chosen = new int[model.links];
    int count = 0;
    for (int link : order) {
      chosen[count] = link;
      count += contested[link] && model.upper[link] > model.lower[link] ? 1 : 0;
    }
    return Arrays.copyOf(chosen, count);
  }

  boolean isHighSnr() {
    boolean high = false;
    for (int j = 0; j < model.links; j++) {
      high |= Math.max(model.loudness[j], model.jamming[j]) * model.upper[j] > HIGH_SNR;
    }
    return high;
  }

  /** Silences those that hear the link or are heard by it; returns whether there were several. */
  boolean silence(int link, int[] among, int count, RunningSums sums) {
    int silenced = 0;
    for (int k = 0; k < count; k++) {
      int j = among[k];
      double power = sums.powers[j];
      double heard = Math.max(model.rows[link][j] * power, model.rows[j][link] * model.upper[link]);
      if (power > model.lower[j] && heard > AUDIBLE) {
        sums.setPower(j, model.lower[j]);
        silenced++;
      }
    }
    return silenced > 1;
  }

  /** Lists the link and those whose signals it competes with most; returns how many that is. */
  int findRivals(int link, RunningSums best) {
    Arrays.fill(strength, 0);
    Arrays.fill(rivals, link);
    double[] column = model.column(link);
    double[] row = model.rows[link];
    double perInterference = 1 / best.interference[link];
    for (int j = 0; j < model.links; j++) {
      double mutual =
          column[j] * model.upper[link] / best.interference[j]
              + row[j] * model.upper[j] * perInterference;
      int first = best.powers[j] > model.lower[j] ? 0 : RIVALS;
      int place = first + RIVALS;
      while (place > first && mutual > strength[place - 1]) {
        if (--place + 1 < first + RIVALS) {
          strength[place + 1] = strength[place];
          rivals[place + 1] = rivals[place];
        }
        strength[place] = mutual;
        rivals[place] = j;
      }
    }
    int count = 0;
    for (int k = 0; k < rivals.length; k++) {
      rivals[count] = rivals[k];
      count += strength[k] > 0 || k == rivals.length - 1 ? 1 : 0;
    }
    return count;
  }
}
