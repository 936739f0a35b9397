package org.hushlink.internal.method.local;

import java.util.Arrays;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.method.local.Feasibility.Verdict;
import org.hushlink.internal.result.Monitor;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;

/** The highest secrecy rate that all the links with a floor can have at once. */
public final class CommonFloor {
  private CommonFloor() {}

  /** Returns it in bit/s/Hz: a rate that some powers were seen to reach, or 0. */
  public static double of(Network network) {
    boolean[] counted = new boolean[network.links()];
    for (int i = 0; i < counted.length; i++) {
      counted[i] = network.minSecrecyRate(i) > 0;
    }
    Options options = Options.defaults();
    try (Workspace workspace = Workspace.open(network.toBuilder().minSecrecyRate(0).build(), 1)) {
      Solve solve =
          new Solve(
              workspace, Objective.MAX_MIN_SECRECY, options.tolerance(), new Monitor(options));
      solve.setPowers(0.8);
      double[] rates = new double[counted.length];
      Arrays.setAll(rates, i -> counted[i] ? 0 : Feasibility.FREE);
      if (new Feasibility(solve).decide(rates) != Verdict.FOUND) {
        return 0;
      }
      double first = least(solve, counted);
      WorstLinkProgram program = workspace.worstLink;
      if (program.configure(solve.powers, workspace.audiblePower, counted, false, 0.2, 0)
          && solve.begin(program, 1e-7, 1)) {
        solve.converge(program, 1e-8);
        solve.takePoint(0);
      }
      // Just below what was reached, so that asking for this floor succeeds.
      return Math.max(first, least(solve, counted)) * (1 - 1e-7);
    }
  }

  private static double least(Solve solve, boolean[] counted) {
    solve.model.limits.project(solve.powers);
    solve.model.update(solve.powers);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < counted.length; i++) {
      least = counted[i] ? Math.min(least, solve.model.secrecy(i)) : least;
    }
    return Math.max(0, least / Elementary.LN_2);
  }
}
