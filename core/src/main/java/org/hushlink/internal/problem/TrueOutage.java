package org.hushlink.internal.problem;

import org.hushlink.internal.linalg.Elementary;

/** How often a user under gain error really misses the rate that the model gives it. */
public final class TrueOutage {
  private TrueOutage() {}

  /** Returns the probability for one link, at the model's last update. */
  public static double of(RateModel model, int link) {
    double delta = model.network().gainError().orElseThrow().delta();
    if (delta == 0 || model.sinr(link) == 0) {
      return 0;
    }
    double level = model.user.level[link];
    double[] weights = new double[model.links];
    double nominal = 1 / level;
    double logProduct = 0;
    for (int j = 0; j < model.links; j++) {
      weights[j] = model.cross[link][j] * model.powers[j] / level;
      nominal += weights[j];
      logProduct += Elementary.log1p(weights[j]);
    }
    double margin = (1 - nominal) / delta;
    return margin > 1e-9 && logProduct > 0
        ? new OutageIntegral().build(weights, 1, margin)
        : -Elementary.expm1(margin - logProduct);
  }
}
