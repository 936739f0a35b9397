package org.hushlink.internal.method;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hushlink.internal.method.local.Newton;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.result.Allocation;
import org.hushlink.internal.result.Answer;
import org.hushlink.internal.result.Monitor;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Status;

/** The highest secrecy rate that all the links with a secrecy floor can have at once. */
final class CommonFloor {
  private static final Options EXACT = Options.builder().tolerance(1e-8).build();

  private CommonFloor() {}

  /** Returns whether a network has any such link. */
  static boolean appliesTo(Network network) {
    return IntStream.range(0, network.links()).anyMatch(i -> network.minSecrecyRate(i) > 0);
  }

  /**
   * Returns it in bit/s/Hz: a rate that some powers were seen to reach, 0 if it was proved that
   * none is possible, and NaN if the search ended with neither or ran out of time.
   */
  static double of(Network network, Monitor monitor) {
    double[] counted = new double[network.links()];
    Arrays.setAll(counted, i -> network.minSecrecyRate(i) > 0 ? 1 : 0);
    Network maxMin = network.toBuilder().minSecrecyRate(0).weights(counted).build();
    if (monitor.mustStop()) {
      return Double.NaN;
    }
    Answer answer = Newton.solve(Problem.of(maxMin), Objective.MAX_MIN_SECRECY, EXACT, monitor);
    Allocation best = answer.allocation();
    if (best == null || monitor.hasStopped()) {
      return answer.status() == Status.NO_SECRECY ? 0 : Double.NaN;
    }
    double reached = best.value(Objective.MAX_MIN_SECRECY);
    // Just below what was reached, so that asking for this floor succeeds.
    return reached > 0 || answer.status() == Status.OPTIMAL ? reached * (1 - 1e-7) : Double.NaN;
  }
}
