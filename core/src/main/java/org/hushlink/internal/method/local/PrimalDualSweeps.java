package org.hushlink.internal.method.local;

import org.hushlink.internal.certificate.DualCertificate;
import org.hushlink.internal.channel.Channel;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.result.Answer;
import org.hushlink.internal.result.LagrangeMultipliers;
import org.jspecify.annotations.Nullable;

/**
 * The first rung for max-min secrecy against one eavesdropper, where links are weakly coupled and
 * one of them is the worst.
 *
 * <p>That link transmits at full power and sets the common rate. Every other link either spends the
 * least that reaches that rate, or more if its jamming helps the limiting links by more than its
 * interference harms them. An adjoint sweep prices both effects, and a primal sweep then fills the
 * jammers in order of help over harm, until the help has faded to the next one's price. The prices
 * are the multipliers of a {@link DualCertificate}, which alone decides whether this worked.
 */
final class PrimalDualSweeps {
  private static final int MAX_SWEEPS = 25;

  /** Jammers move as if their worth faded this much faster, since their harm grows too. */
  private static final double DAMPING = 1.5;

  private final Solve solve;
  private final Problem problem;
  private final Point point;
  private final int links;
  private final double[] upper;
  private final double[] overheard;
  private final double[] powers;

  /** The least power that gives each link the common rate. */
  private final double[] needed;

  /** Each link's multiplier over its K, and how fast the powers raise the sum of those times K. */
  private final double[] weights;

  private final double[] harm;

  /** The part of each link's need that is due to its leak. */
  private final double[] leakShare;

  // The need over 1 − leakShare, 1/K and 1/J: all come from the same two divisions.
  private final double[] needPerRateShare;
  private final double[] perUser;
  private final double[] perEavesdropper;

  /** The powers before the last sweep. */
  private final double[] earlier;

  private final double[] multipliers;
  private final double[] worth;
  private int worst = -1;
  private int changesOfWorst;
  private boolean endedNear;

  /** e^rate − 1 for the common rate. */
  private double threshold;

  /** Of the last sweep: the relative change of the common rate, powers and multipliers. */
  private double change;

  PrimalDualSweeps(Solve solve) {
    this.solve = solve;
    problem = solve.problem;
    point = solve.workspace.scratch;
    links = problem.links;
    upper = problem.constraints.upper;
    overheard = problem.overheard[0];
    powers = solve.powers;
    needed = new double[links];
    weights = new double[links];
    harm = new double[Kernels.padded(links)];
    leakShare = new double[links];
    needPerRateShare = new double[links];
    perUser = new double[links];
    perEavesdropper = new double[links];
    earlier = new double[links];
    multipliers = new double[links];
    worth = new double[links];
  }

  /** Returns whether a problem is of this kind. */
  static boolean suits(Problem problem) {
    boolean suits =
        problem.eavesdroppers.length == 1
            && problem.eavesdroppers[0].kind == Channel.Kind.KNOWN_EAVESDROPPER
            && problem.knowsUserGains()
            && !problem.hasFloors()
            && problem.constraints.rows.length == 0;
    for (int i = 0; i < problem.links; i++) {
      suits &= problem.weights[i] == 1 && problem.constraints.lower[i] == 0;
    }
    return suits;
  }

  /** Returns a proved answer, or null if the proof fails. */
  @Nullable Answer run() {
    if (!solve.takeEarlierPowers()) {
      solve.setPowers(0.4);
    }
    double leastChange = Double.POSITIVE_INFINITY;
    int setbacks = 0;
    for (int sweep = 0; !solve.monitor.mustStop(); sweep++) {
      problem.evaluate(powers, point);
      if (!(sweep > 0 && findNeeds()) && !findWorst()) {
        return null;
      }
      price();
      Answer answer = change < 2 * solve.tolerance ? answer() : null;
      if (answer != null) {
        return answer;
      }
      setbacks = change < 0.6 * leastChange ? 0 : setbacks + 1;
      if (setbacks > 4 || changesOfWorst > 3 || sweep == MAX_SWEEPS) {
        settle();
        return null;
      }
      leastChange = setbacks == 0 ? change : leastChange;
      System.arraycopy(powers, 0, earlier, 0, links);
      respond();
      solve.countIteration("optimise", powers);
    }
    return null;
  }

  /** Returns whether a failed run has left a start near the optimum in the powers in hand. */
  boolean endedNear() {
    return endedNear;
  }

  /** Sweeps that swing between two worst links have the optimum between them. */
  private void settle() {
    for (int j = 0; j < links; j++) {
      double between = 0.5 * (powers[j] + earlier[j]);
      powers[j] = Math.min(0.98 * upper[j], Math.max(1.02 * needed[j], between));
    }
    endedNear = true;
  }

  /** Finds the worst link at full power, and what the others need; false if it has no secrecy. */
  private boolean findWorst() {
    int found = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < links; i++) {
      double most = bestThreshold(i);
      if (most < least) {
        least = most;
        found = i;
      }
    }
    changesOfWorst += found == worst ? 0 : 1;
    worst = found;
    findNeeds();
    return least > 0;
  }

  private double bestThreshold(int i) {
    double atUser = point.user().value[i];
    double atEavesdropper = point.eavesdroppers[0].value[i];
    double advantage = problem.direct[i] * atEavesdropper - overheard[i] * atUser;
    return advantage * upper[i] / (atUser * (atEavesdropper + overheard[i] * upper[i]));
  }

  /** Finds what each link needs to match the worst one, and returns whether all can. */
  private boolean findNeeds() {
    double[] atUser = point.user().value;
    double[] atEavesdropper = point.eavesdroppers[0].value;
    double common = bestThreshold(worst);
    double lack = 0;
    boolean matched = common > 0;
    for (int i = 0; i < links; i++) {
      double useful = problem.direct[i] * atEavesdropper[i];
      double leaking = (1 + common) * overheard[i] * atUser[i];
      double margin = useful - leaking;
      double asked = common * atUser[i] * atEavesdropper[i];
      double perAsked = 1 / asked;
      double perBoth = 1 / (useful * margin);
      needed[i] = asked * useful * perBoth;
      leakShare[i] = leaking * margin * perBoth;
      needPerRateShare[i] = needed[i] * useful * useful * perBoth;
      perUser[i] = common * atEavesdropper[i] * perAsked;
      perEavesdropper[i] = common * atUser[i] * perAsked;
      lack = Math.max(lack, 1 - powers[i] * margin * perAsked);
      matched &= asked <= margin * upper[i] * (1 + 1e-12);
    }
    threshold = common;
    change = lack;
    return matched;
  }

  /** The adjoint sweep: a link at its need passes on the price of its power as its multiplier. */
  private void price() {
    multipliers[worst] = 1;
    double help = 0;
    for (int i = 0; i < links; i++) {
      weights[i] = multipliers[i] * perUser[i];
      worth[i] = multipliers[i] * leakShare[i] * perEavesdropper[i];
      help += worth[i];
      harm[i] = 0;
    }
    point.user().addTransposed(weights, harm);
    double gap = 0;
    for (int j = 0; j < links; j++) {
      worth[j] = overheard[j] * (help - worth[j]);
      double price = j == worst ? 0 : harm[j] - worth[j];
      double paid = Math.max(price, 0);
      double next = j == worst ? 1 : paid * needPerRateShare[j];
      gap += Math.abs(next - multipliers[j]);
      gap += paid * (powers[j] - needed[j]) + (price - paid) * (powers[j] - upper[j]);
      multipliers[j] = next;
    }
    change = Math.max(change, Math.abs(gap));
  }

  /**
   * The primal sweep. As J rises by ΔJ, the worst link's bearable interference saturates, and the
   * worth of jamming fades by the square of 1 + (1 − leakShare) ΔJ/J.
   */
  private void respond() {
    double fading = DAMPING * (1 - leakShare[worst]) / point.eavesdroppers[0].value[worst];
    double rise = 0;
    for (int j = 0; j < links; j++) {
      double least = needed[j] < upper[j] ? needed[j] : upper[j];
      rise += j == worst ? 0 : overheard[j] * (least - powers[j]);
      powers[j] = j == worst ? upper[j] : least;
      // From here on, help over harm; or 0 for a link that has been dealt with.
      worth[j] = j != worst && worth[j] > 0.3 * harm[j] ? worth[j] / harm[j] : 0;
    }
    for (int j = keenest(); j >= 0; j = keenest()) {
      double room = ((Math.sqrt(worth[j]) - 1) / fading - rise) / overheard[j];
      worth[j] = 0;
      if (!(room > 0)) {
        return;
      }
      double added = Math.min(room, upper[j] - powers[j]);
      powers[j] = added < room ? upper[j] : powers[j] + added;
      rise += overheard[j] * added;
      multipliers[j] = 0;
    }
  }

  private int keenest() {
    int best = -1;
    double most = 0;
    for (int j = 0; j < links; j++) {
      if (worth[j] > most) {
        most = worth[j];
        best = j;
      }
    }
    return best;
  }

  private @Nullable Answer answer() {
    double value = solve.incumbent.offer(powers);
    double bound = value * (1 + 0.95 * solve.tolerance);
    double claimed = Elementary.expm1(bound * Elementary.LN_2);
    DualCertificate certificate = solve.workspace.certificate();
    certificate.begin(solve.pointInHand());
    double perLogRate = 0;
    for (int i = 0; i < links; i++) {
      certificate.addFloor(i, 0, multipliers[i], 1 - leakShare[i], leakShare[i], claimed);
      perLogRate += multipliers[i] * (1 + (1 - leakShare[i]) / threshold) * value * Elementary.LN_2;
    }
    if (!(value > 0 && certificate.refutes(0))) {
      return null;
    }
    double[] slopes = new double[links];
    for (int j = 0; j < links; j++) {
      double own = j == worst ? (1 - leakShare[j]) / powers[j] : 0;
      slopes[j] = powers[j] == upper[j] ? (own + worth[j] - harm[j]) / perLogRate : 0;
      multipliers[j] /= perLogRate;
    }
    return solve.answer(
        true, bound, LagrangeMultipliers.later(problem, multipliers, slopes, value));
  }
}
