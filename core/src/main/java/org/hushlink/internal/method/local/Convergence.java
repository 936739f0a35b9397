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
  private static final int MAX_SHARPENING = 16;
  private static final int MAX_HELD = 2;

  private final PowerProgram program;
  private final double error;
  private final Predicate<Iterate> certifies;
  private double aim;
  private int spare = SPARE_STEPS;
  private int sharpened;
  private int held;
  private double leastError;
  private boolean reached;

  Convergence(PowerProgram program, double error, Predicate<Iterate> certifies) {
    this.program = program;
    this.error = error;
    this.certifies = certifies;
    aim = 0.1 * error;
  }

  /** Gives up on the certificate below this error, for a caller that has another way to one. */
  Convergence sharpeningDownTo(double least) {
    leastError = least;
    return this;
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
    if (certifies.test(at)
        || sharpened++ >= MAX_SHARPENING
        || Math.max(at.error(), 3 * at.violation()) < leastError) {
      return Decision.ACCEPT;
    }
    // The barrier tilts the Lagrangian away from far limits, which a certificate needs. So it is
    // lowered only once the point has regained its constraints and its residuals are spent.
    boolean centred = at.error() - at.complementarity() < 1e-2 * aim / program.variables();
    boolean arrived = at.violation() <= at.error() && at.complementarity() <= 2 * aim;
    held = arrived ? held + 1 : held;
    if (arrived && (centred || held > MAX_HELD)) {
      aim = 0.05 * at.complementarity();
      held = 0;
    }
    return Decision.CONTINUE;
  }

  @Override
  public double leastComplementarity(Iterate at) {
    return aim;
  }
}
