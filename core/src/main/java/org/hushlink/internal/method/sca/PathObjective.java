package org.hushlink.internal.method.sca;

import org.hushlink.solve.Objective;

/** What a path maximises: one of the paper's three objectives, or its feasibility search. */
enum PathObjective {
  /** (4), (28) and (45). */
  WORST_SECRECY,
  /** (5), (37) and (53). */
  SUM_EFFICIENCY,
  /** (6), (40) and (56). */
  WORST_EFFICIENCY,
  /** (19): the least secrecy over its floor, until that is 1. */
  FLOORS;

  static PathObjective of(Objective objective) {
    return switch (objective) {
      case MAX_MIN_SECRECY -> WORST_SECRECY;
      case SUM_EFFICIENCY -> SUM_EFFICIENCY;
      case MAX_MIN_EFFICIENCY -> WORST_EFFICIENCY;
      case SUM_SECRECY, SUM_RATE, MAX_MIN_RATE, PROPORTIONAL_FAIR, SUM_LINK_EFFICIENCY, MIN_POWER ->
          throw new IllegalArgumentException("the paper has no " + objective.key());
    };
  }

  boolean isPerWatt() {
    return this == SUM_EFFICIENCY || this == WORST_EFFICIENCY;
  }

  /** Returns whether a link's secrecy enters the goal at the iterate. */
  boolean counts(ExpansionPoint iterate, int link) {
    return switch (this) {
      case WORST_SECRECY, WORST_EFFICIENCY -> true;
      case SUM_EFFICIENCY -> iterate.isServed(link);
      case FLOORS -> iterate.problem.secrecyFloor[link] > 0;
    };
  }

  /** Returns what a link's secrecy is divided by at the iterate. */
  double divisor(ExpansionPoint iterate, int link) {
    return switch (this) {
      case WORST_SECRECY -> 1;
      case SUM_EFFICIENCY -> iterate.consumedWatts();
      case WORST_EFFICIENCY -> iterate.consumedWatts(link);
      case FLOORS -> iterate.problem.secrecyFloor[link];
    };
  }

  /** Returns the true value at the iterate, from rates in nats. It may be negative. */
  double value(ExpansionPoint iterate) {
    double value = this == SUM_EFFICIENCY ? 0 : Double.POSITIVE_INFINITY;
    for (int i = 0; i < iterate.powers.length; i++) {
      if (counts(iterate, i)) {
        double part = iterate.secrecy(i) / divisor(iterate, i);
        value = this == SUM_EFFICIENCY ? value + part : Math.min(value, part);
      }
    }
    return value;
  }
}
