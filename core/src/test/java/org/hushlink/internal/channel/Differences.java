package org.hushlink.internal.channel;

import java.util.function.ToDoubleFunction;

/** Derivatives by finite differences. */
public final class Differences {
  private Differences() {}

  /** Returns ∂f/∂v_j from four points up to 0.2% of v_j away; the error is of fourth order. */
  public static double slope(ToDoubleFunction<double[]> f, double[] v, int j) {
    double step = 1e-3 * v[j];
    return (8 * rise(f, v, j, step) - rise(f, v, j, 2 * step)) / (12 * step);
  }

  private static double rise(ToDoubleFunction<double[]> f, double[] v, int j, double step) {
    double[] above = v.clone();
    double[] below = v.clone();
    above[j] += step;
    below[j] -= step;
    return f.applyAsDouble(above) - f.applyAsDouble(below);
  }
}
