package org.hushlink.internal.method.local;

import java.util.function.Predicate;
import org.hushlink.internal.optim.ipm.Iterate;
import org.hushlink.internal.optim.ipm.StopRule;

/**
 * The stop rule of a climb. It waits for a small KKT error, then a little longer if the point still
 * misses a constraint. Where a certificate is due, it sharpens the multipliers until that holds.
 */
final class Convergence implements StopRule {
  private static final int SPARE_STEPS = 25;
  private static final int MAX_SHARPENING = 12;

  private final PowerProgram program;
  private final double error;
  private final Predicate<Iterate> certifies;
  private double aim;
  private int spare = SPARE_STEPS;
  private int sharpened;
  private boolean reached;

  Convergence(PowerProgram program, double error, Predicate<Iterate> certifies) {
    this.program = program;
    this.error = error;
    this.certifies = certifies;
    aim = 0.1 * error;
  }

  /** Returns whether the run that ended at this iterate got its error small enough. */
  boolean wasReached(Iterate last) {
    return reached || last.error() <= error;
  }

  @Override
  public Decision decide(Iterate at) {
    if (!reached) {
      boolean misses = at.violation() > error || program.missesFloor(at);
      if (at.error() > error || (misses && spare-- > 0)) {
        return Decision.CONTINUE;
      }
      reached = true;
    }
    if (certifies.test(at) || sharpened++ >= MAX_SHARPENING) {
      return Decision.ACCEPT;
    }
    // The point must regain its constraints before the error is lowered further.
    aim = at.violation() <= at.error() ? 0.03 * at.error() : aim;
    return Decision.CONTINUE;
  }

  @Override
  public double leastComplementarity(Iterate at) {
    return aim;
  }
}
