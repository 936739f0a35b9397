package org.hushlink.internal.method.bnb;

import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.optim.lp.LinearProgram;

/**
 * The logarithm of a rate, which is concave and so below its tangents. A trace is added to the rate
 * to keep it finite, which only raises a bound.
 */
final class LogUtility implements NonlinearUtility {
  static final double TRACE = 1e-40;

  @Override
  public double of(int link, double rate, double power) {
    return Elementary.log(rate + TRACE);
  }

  @Override
  public double slope(int link, double rate, double power) {
    return 1 / (rate + Cutoff.NO_SECRECY);
  }

  @Override
  public double highest(Box box, LinkRange range, int link) {
    return Rounding.up(of(link, box.high[box.rate(link)], 0)) + Rounding.SHARE;
  }

  @Override
  public boolean keepLeast(Box box, int link) {
    return box.atLeast(box.rate(link), Rounding.down(Math.exp(box.low[box.utility(link)])) - TRACE);
  }

  @Override
  public boolean cut(LinearProgram program, Box box, int link, int column, double allowed) {
    int rate = box.rate(link);
    double claimed = program.value(column);
    double real = of(link, Math.max(box.low[rate], program.value(rate)), 0);
    if (!(claimed > real + allowed)) {
      return false;
    }
    // A tangent far to the left is nearly vertical, and would move the point very little.
    double touch = Math.max(real, claimed - 2);
    double slope = Math.exp(-touch);
    program.row[column] = 1;
    program.row[rate] = -slope;
    return program.addCut(touch - 1 + slope * TRACE + Rounding.SHARE * (1 + Math.abs(touch)));
  }
}
