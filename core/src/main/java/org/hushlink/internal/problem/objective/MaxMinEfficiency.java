package org.hushlink.internal.problem.objective;

/** The least secrecy rate over weight and consumed power. */
final class MaxMinEfficiency extends WorstLinkObjective {

  @Override
  public boolean countsConsumption() {
    return true;
  }
}
