package org.hushlink.study.paper;

import static org.hushlink.study.paper.Experiment.POINTS;
import static org.hushlink.study.stats.Measure.CONSUMED_POWER;
import static org.hushlink.study.stats.Measure.ITERATIONS;
import static org.hushlink.study.stats.Measure.SUM_SECRECY_RATE;
import static org.hushlink.study.stats.Measure.VALUE;

import java.util.ArrayList;
import java.util.List;
import org.hushlink.study.stats.Measure;

/** What the paper's simulation section says of its figures and tables, in testable form. */
final class Claims {
  /** The paper gives no measure of saturation; ours is a last step of under this share. */
  static final double SATURATED = 0.01;

  // The cases, in the order of the study files, by their epsilon_EV.
  private static final int PERFECT = 0;
  private static final int PARTIAL_01 = 1;
  private static final int PARTIAL_06 = 2;
  private static final int ROBUST_01 = 3;
  private static final int ROBUST_06 = 4;
  private static final int CASES = 5;
  private static final int LAST = POINTS - 1;

  private static final String EPSILON = "\u03b5_EV";

  private static final String ROBUST_IS_LOWER =
      "At the optimum Robust is lower in both sum rate and power: newton finds the same. The paper's printed bound \u03a5, with powers in watts, stops about 4% short and then gives the paper's order.";
  private static final String STILL_AT_THE_LIMIT =
      "At 40 mW about a fifth of the draws still have a link at its power limit, so the power rises by another 1.3 to 1.7%.";

  private final List<Claim> claims = new ArrayList<>();
  private final Experiment experiment;

  private Claims(Experiment experiment) {
    this.experiment = experiment;
  }

  /** Returns an experiment's claims, with no draws taken in yet. */
  static List<Claim> of(Experiment experiment) {
    Claims list = new Claims(experiment);
    switch (experiment) {
      case SECRECY -> {
        list.trend("The minimum secrecy rate rises with the power limit.", 1);
        list.partialIsBest();
        list.ranking()
            .explain(
                "A near tie: on the default draws the least margin, at 10 mW, is 0.0009 \u00b1 0.0014 bit/s/Hz.");
      }
      case EFFICIENCY_BY_FLOOR -> {
        list.trend("Energy efficiency falls as the secrecy floor rises.", -1);
        list.partialIsBest();
        list.powerOutgrowsRate();
        list.robustExceedsPartial(
                SUM_SECRECY_RATE, "Robust has a higher sum rate than Partial CSI.")
            .explain(ROBUST_IS_LOWER);
        list.robustExceedsPartial(CONSUMED_POWER, "Partial CSI consumes less power than Robust.")
            .explain(ROBUST_IS_LOWER);
      }
      case MIN_EFFICIENCY_BY_FLOOR -> {
        list.trend("The minimum efficiency falls as the secrecy floor rises.", -1);
        list.partialIsBest()
            .explain(
                "Our choice of attenuation: with cross gains of \u221216 dB no test goes against the claim. Robust can be ahead because the paper's error only raises gains, the direct one included.");
        list.ranking();
      }
      case EFFICIENCY_BY_POWER -> {
        list.partialIsBest();
        list.saturation("Energy efficiency");
      }
      case MIN_EFFICIENCY_BY_POWER ->
          list.saturation("The minimum efficiency")
              .subList(1, 3)
              .forEach(claim -> claim.explain(STILL_AT_THE_LIMIT));
    }
    IterationTable.of(experiment).ifPresent(list::iterations);
    return list.claims;
  }

  private Claim claim(Measure shown, String statement) {
    int figure = experiment.firstFigure + experiment.figures().indexOf(shown);
    return claim("Fig. " + figure, statement);
  }

  private Claim claim(String source, String statement) {
    Claim claim = new Claim(source, statement);
    claims.add(claim);
    return claim;
  }

  private void trend(String statement, int sign) {
    Claim claim = claim(VALUE, statement);
    everywhere(
        1,
        (c, p) -> claim.require(c, p, d -> sign * (d.get(VALUE, c, p) - d.get(VALUE, c, p - 1))));
  }

  private Claim partialIsBest() {
    Claim claim = claim(VALUE, "Partial CSI with " + EPSILON + " = 0.1 beats every other case.");
    for (int other : new int[] {PERFECT, PARTIAL_06, ROBUST_01, ROBUST_06}) {
      exceeds(claim, VALUE, PARTIAL_01, other);
    }
    return claim;
  }

  /** Returns the second of the two claims that it adds. */
  private Claim ranking() {
    Claim above =
        claim(VALUE, "With " + EPSILON + " = 0.1, Partial CSI and Robust beat Perfect CSI.");
    exceeds(above, VALUE, PARTIAL_01, PERFECT);
    exceeds(above, VALUE, ROBUST_01, PERFECT);
    Claim below =
        claim(VALUE, "With " + EPSILON + " = 0.6, Perfect CSI beats Partial CSI and Robust.");
    exceeds(below, VALUE, PERFECT, PARTIAL_06);
    exceeds(below, VALUE, PERFECT, ROBUST_06);
    return below;
  }

  private Claim robustExceedsPartial(Measure measure, String statement) {
    Claim claim = claim(measure, statement);
    exceeds(claim, measure, ROBUST_01, PARTIAL_01);
    exceeds(claim, measure, ROBUST_06, PARTIAL_06);
    return claim;
  }

  private void powerOutgrowsRate() {
    Claim claim =
        claim(
            "Figs. 4, 5",
            "From the lowest floor to the highest, the consumed power grows by a larger factor"
                + " than the sum rate.");
    everywhere(
        LAST,
        (c, p) ->
            claim.require(
                c,
                p,
                d ->
                    d.get(CONSUMED_POWER, c, p) / d.get(CONSUMED_POWER, c, 0)
                        - d.get(SUM_SECRECY_RATE, c, p) / d.get(SUM_SECRECY_RATE, c, 0)));
  }

  /** Returns the claims on the value, the sum rate and the consumed power. */
  private List<Claim> saturation(String value) {
    List<String> subjects = List.of(value, "The sum rate", "The consumed power");
    for (int k = 0; k < subjects.size(); k++) {
      Measure m = experiment.figures().get(k);
      Claim claim = claim(m, subjects.get(k) + " saturates as the power limit grows.");
      everywhere(
          LAST,
          (c, p) -> {
            claim.require(c, p, d -> (1 + SATURATED) * d.get(m, c, p - 1) - d.get(m, c, p));
            claim.require(c, p, d -> d.get(m, c, p) - (1 - SATURATED) * d.get(m, c, p - 1));
          });
    }
    return claims.subList(claims.size() - subjects.size(), claims.size());
  }

  private void iterations(IterationTable table) {
    int limit = table.claimedLimit();
    Claim claim =
        claim(table.name(), "Every case needs under " + limit + " iterations on average.");
    everywhere(0, (c, p) -> claim.require(c, p, d -> limit - d.get(ITERATIONS, c, p)));
    if (experiment == Experiment.SECRECY) {
      claim.explain(
          "The paper's own table reaches 14.92. Its 3 to 5 iterations for Robust probably come from a warm start that it does not state: from the Partial CSI solution our medians are 2 and 3.");
    } else if (experiment == Experiment.MIN_EFFICIENCY_BY_FLOOR) {
      claim.explain(
          "The start, which the paper does not give. Ours is full power; from half power the same values take 23 to 38 iterations.");
    }
  }

  private static void exceeds(Claim claim, Measure measure, int larger, int smaller) {
    for (int point = 0; point < POINTS; point++) {
      int p = point;
      claim.require(smaller, p, d -> d.get(measure, larger, p) - d.get(measure, smaller, p));
    }
  }

  private interface Place {
    void visit(int caseIndex, int point);
  }

  /** Visits every case, at every sweep point from one on. */
  private static void everywhere(int firstPoint, Place place) {
    for (int c = 0; c < CASES; c++) {
      for (int p = firstPoint; p < POINTS; p++) {
        place.visit(c, p);
      }
    }
  }
}
