package org.hushlink.internal.optim.ipm;

import org.jspecify.annotations.Nullable;

/** Where the interior-point method begins. */
public final class Start {
  final double[] point;
  final double margin;
  final double gap;
  final @Nullable WarmStart earlier;

  private Start(double[] point, double margin, double gap, @Nullable WarmStart earlier) {
    this.point = point;
    this.margin = margin;
    this.gap = gap;
    this.earlier = earlier;
  }

  /**
   * Begins at a point, with multipliers that centre it. The point need not meet the constraints.
   *
   * @param margin how far, as a coordinate, the point is moved inside its bounds; also the least
   *     slack that a constraint is given
   * @param gap a guess at how much the objective can still gain
   */
  public static Start at(double[] point, double margin, double gap) {
    return new Start(point, margin, gap, null);
  }

  /**
   * Begins at the solution of a similar program, with {@linkplain ActiveSetStep active-set steps}.
   * Those soon give up if the solution is not near; the caller should then start afresh.
   */
  public static Start from(WarmStart earlier) {
    return new Start(earlier.point, 0, 0, earlier);
  }
}
