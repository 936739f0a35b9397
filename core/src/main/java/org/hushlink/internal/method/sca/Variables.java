package org.hushlink.internal.method.sca;

import java.util.stream.IntStream;
import org.hushlink.internal.problem.Problem;

/**
 * Where each unknown sits in a convex step's vector. The powers p come first, link i's at index i.
 * Powers and SINRs are held as multiples of their values at the iterate, so the iterate is the
 * vector of ones and a step is the same in any unit of power.
 */
final class Variables {
  final int links;

  /** Whether the eavesdropper's SINRs r are unknowns: partial and robust CSI. */
  final boolean hasLeakSinr;

  /** Whether the users' SINRs R are unknowns: robust CSI. */
  final boolean hasSinr;

  /** The last variable: the rise of a max-min objective. */
  final int rise;

  Variables(Problem problem) {
    links = problem.links;
    hasLeakSinr = problem.network.eavesdroppers().get(0).leakProbability().isPresent();
    hasSinr = !problem.knowsUserGains();
    rise = links * (hasSinr ? 3 : hasLeakSinr ? 2 : 1);
  }

  int count() {
    return rise + 1;
  }

  /** Returns the index of r. */
  int leakSinr(int link) {
    return links + link;
  }

  /** Returns the index of R. */
  int sinr(int link) {
    return 2 * links + link;
  }

  /** Returns the indices of all powers, followed by some others. */
  int[] powersAnd(int... others) {
    return IntStream.concat(IntStream.range(0, links), IntStream.of(others)).toArray();
  }
}
