package org.hushlink.internal.problem.objective;

import org.hushlink.internal.problem.Problem;

/** The least secrecy rate over weight. Floors are convex, so it has no false local optimum. */
final class MaxMinSecrecy extends WorstLinkObjective {

  @Override
  public boolean isProvable(Problem problem) {
    return true;
  }
}
