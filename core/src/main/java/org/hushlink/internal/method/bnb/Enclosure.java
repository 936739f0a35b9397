package org.hushlink.internal.method.bnb;

import java.util.Arrays;
import org.hushlink.internal.problem.Problem;

/**
 * What holds for each link throughout one box: the ranges of its P, K and J, and a plane below K.
 * It belongs to its caller, and is filled in by {@link Propagation#shrink}.
 */
final class Enclosure {
  final LinkRange[] ranges;
  final UserPlanes planes;

  Enclosure(Problem problem) {
    ranges = new LinkRange[problem.links];
    Arrays.setAll(ranges, unused -> new LinkRange());
    planes = new UserPlanes(problem);
  }
}
