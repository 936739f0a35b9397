package org.hushlink.internal.method.bnb;

import org.hushlink.internal.optim.lp.LinearProgram;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.problem.objective.SumObjective;

/**
 * A link's rate s over its own consumption c. The product u c = s is relaxed by McCormick's
 * inequalities, whose error falls with the ranges of both u and c.
 */
final class RatioUtility implements NonlinearUtility {
  private static final int DINKELBACH_STEPS = 6;

  private final Problem problem;

  RatioUtility(Problem problem) {
    this.problem = problem;
  }

  /** Returns whether an objective's utility is s/c, as seen at points many decades apart. */
  static boolean describes(SumObjective objective) {
    SumObjective.Utility utility = new SumObjective.Utility();
    boolean same = objective.countsConsumption();
    for (double rate : new double[] {1e-7, 0.3, 70}) {
      for (double watts : new double[] {1e-9, 0.7, 3e4}) {
        objective.utility(rate, watts, utility);
        same &= Math.abs(utility.value * watts / rate - 1) < 1e-15;
      }
    }
    return same;
  }

  @Override
  public double of(int link, double rate, double power) {
    return rate / problem.consumedWatts(link, power);
  }

  @Override
  public double slope(int link, double rate, double power) {
    return 1 / problem.consumedWatts(link, power);
  }

  /** For any λ, s/c is at most λ + the most of (s − λ c)⁺ over the least c. */
  @Override
  public double highest(Box box, LinkRange range, int link) {
    double cheapest = problem.consumedWatts(link, box.low[link]);
    double most = box.high[box.rate(link)] / cheapest;
    double ratio = box.low[box.utility(link)];
    double perSignal = problem.amplifierWatts(link) / problem.direct[link];
    for (int step = 0; step < DINKELBACH_STEPS && most > ratio * (1 + 1e-9); step++) {
      double net = range.maximise(range.userLow, Rounding.down(ratio * perSignal), 0);
      net -= Rounding.down(ratio * problem.consumedWatts(link, 0));
      double bound = ratio + Math.max(0, net) / cheapest;
      most = bound < most ? bound : most;
      ratio = Math.max(ratio, of(link, range.bestRate, range.bestSignal / problem.direct[link]));
    }
    return Rounding.up(most);
  }

  @Override
  public boolean keepLeast(Box box, int link) {
    double least = Rounding.down(box.low[box.utility(link)]);
    if (least == 0) {
      return true;
    }
    double dearest = Rounding.up(box.high[box.rate(link)] / least);
    return box.atLeast(box.rate(link), least * problem.consumedWatts(link, box.low[link]))
        && box.atMost(
            link, (dearest - problem.consumedWatts(link, 0)) / problem.amplifierWatts(link));
  }

  @Override
  public boolean cut(LinearProgram program, Box box, int link, int column, double allowed) {
    int term = box.utility(link);
    return cutAt(program, box.rate(link), link, column, box.low[term], box.low[link])
        || cutAt(program, box.rate(link), link, column, box.high[term], box.high[link]);
  }

  /** At either of the two corners, (u − u₀)(c − c₀) ≥ 0, so s ≥ c₀ u + u₀ (c − c₀). */
  private boolean cutAt(
      LinearProgram program, int rate, int link, int column, double ratio, double power) {
    double price = ratio * problem.amplifierWatts(link);
    program.row[column] = Rounding.down(problem.consumedWatts(link, power));
    program.row[link] = price;
    program.row[rate] = -1;
    return program.addCut(Rounding.up(price * power));
  }
}
