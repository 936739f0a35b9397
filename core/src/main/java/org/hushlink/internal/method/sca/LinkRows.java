package org.hushlink.internal.method.sca;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One link's share of a convex step. This is where the knowledge of each side picks the bounds. */
final class LinkRows {
  /** The link's term in the goal, before it is divided. */
  final ConcaveFunction term;

  /** The bound on its secrecy, for its floor. */
  final ConcaveFunction secrecy;

  /** (34b), if the eavesdropper's gains are random and it hears this link. */
  final @Nullable ConcaveFunction leakOutage;

  /** (50b), if the users' gains are random. */
  final @Nullable ConcaveFunction rateOutage;

  /** (32) and the region of (76), as far as they apply. */
  final List<ConcaveFunction> trustRegion = new ArrayList<>();

  LinkRows(ExpansionPoint iterate, PathObjective goal, int link) {
    Variables variables = iterate.variables;
    Bound rate =
        variables.hasSinr
            ? new FadingUserRateBound(iterate, link)
            : new KnownUserRateBound(iterate, link);
    Bound leak =
        variables.hasLeakSinr
            ? new FadingLeakRateBound(iterate, link)
            : new KnownLeakRateBound(iterate, link);
    secrecy = new ConcaveFunction(link, rate, leak);
    term =
        goal == PathObjective.WORST_EFFICIENCY
            ? new ConcaveFunction(
                link, rate, leak, new ConsumptionBound(iterate, new int[] {link}, i -> true))
            : new ConcaveFunction(link, rate, leak);
    rateOutage =
        variables.hasSinr
            ? new ConcaveFunction(link, new UserOutageConstraint(iterate, link))
            : null;
    boolean fades = variables.hasLeakSinr && iterate.eavesdropper.hears(link);
    leakOutage =
        fades ? new ConcaveFunction(link, new SecrecyOutageConstraint(iterate, link)) : null;
    for (int j = 0; fades && j < variables.links; j++) {
      if (j != link && iterate.eavesdropper.hears(j)) {
        trustRegion.add(new ConcaveFunction(link, new JammingTrust(iterate, link, j)));
        trustRegion.add(new ConcaveFunction(link, new GrowthTrust(variables, link, j)));
      }
    }
    if (goal.isPerWatt()) {
      trustRegion.add(new ConcaveFunction(link, new LeakCap(iterate, link)));
    }
  }
}
