package org.hushlink.internal.method.bnb;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.problem.objective.ObjectiveFunction;
import org.hushlink.internal.problem.objective.SumObjective;
import org.hushlink.internal.problem.objective.WorstLinkObjective;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.solve.Objective;
import org.jspecify.annotations.Nullable;

/**
 * What an allocation must achieve to be of interest.
 *
 * <p>Every objective is a score to maximise, in one of a few {@linkplain Form forms}. A link's cost
 * is slope × power + fixed, and rates are in nats. Whether a ratio reaches the cutoff is then
 * linear in rates and powers, which is Dinkelbach's form.
 */
final class Cutoff {
  /** As in the newton method, a rate of at most this many nats counts as no secrecy. */
  static final double NO_SECRECY = 2 * Point.LEAST_ADVANTAGE;

  /** The logarithmic score of the value 0, which is below that of any rate. */
  static final double LOG_OF_NOTHING = Math.log(LogUtility.TRACE) - 1;

  /** The cutoff stays this far inside the tolerance, so that rounding cannot carry it outside. */
  private static final double USED_TOLERANCE = 0.999;

  /** How the links' rates and costs combine. */
  enum Form {
    /** The weighted sum of the rates, over the sum of the costs. */
    SUM,
    /** The weighted mean of the rates' logarithms. */
    LOG_SUM,
    /** The weighted sum of each rate over its link's consumption. */
    RATIO_SUM,
    /** The least rate over cost, where the cost holds the weight. */
    WORST_LINK,
    /** Minus the sum of the costs. */
    COST
  }

  final Form form;
  final double tolerance;

  /** The factor on each link's term; 0 if the score does not depend on the link's rate. */
  final double[] weight;

  final double[] slope;
  final double[] fixed;
  final double fixedSum;

  /** Allocations that score less may be dropped. It never falls. */
  double score;

  /** The rate that every link which counts must have, beside its floor. */
  double leastRate;

  private final boolean needsSecrecyEverywhere;
  private final @Nullable NonlinearUtility utility;

  /**
   * Starts with a cutoff that every allocation reaches.
   *
   * @throws InvalidNetworkException if the objective has none of the forms
   */
  Cutoff(Problem problem, Objective objective, double tolerance) {
    this.tolerance = tolerance;
    ObjectiveFunction function = ObjectiveFunction.of(objective);
    form = formOf(function).orElseThrow(() -> refusal(objective));
    needsSecrecyEverywhere = function.needsSecrecyEverywhere();
    weight = new double[problem.links];
    slope = new double[problem.links];
    fixed = new double[problem.links];
    double allWeights = Arrays.stream(problem.weights).sum();
    for (int i = 0; i < problem.links; i++) {
      if (function instanceof WorstLinkObjective worstLink) {
        weight[i] = Math.signum(problem.weights[i]);
        slope[i] = worstLink.costSlope(problem, i);
        fixed[i] = worstLink.fixedCost(problem, i);
      } else if (function instanceof SumObjective sum) {
        weight[i] = problem.weights[i] / (sum.isLogarithmic() ? allWeights : 1);
        slope[i] = sum.dividesByConsumption() ? problem.amplifierWatts(i) : 0;
        fixed[i] = sum.dividesByConsumption() ? problem.consumedWatts(i, 0) : 1.0 / problem.links;
      } else {
        slope[i] = problem.constraints.unitWatts[i];
      }
    }
    fixedSum = Arrays.stream(fixed).sum();
    utility =
        switch (form) {
          case LOG_SUM -> new LogUtility();
          case RATIO_SUM -> new RatioUtility(problem);
          case SUM, WORST_LINK, COST -> null;
        };
    score = form == Form.COST ? -2 * Arrays.stream(slope).sum() : scoreOf(0);
    leastRate = needsSecrecyEverywhere && !problem.hasFloors() ? NO_SECRECY : 0;
  }

  /** Returns whether an objective has one of the forms. */
  static boolean covers(ObjectiveFunction function) {
    return formOf(function).isPresent();
  }

  private static Optional<Form> formOf(ObjectiveFunction function) {
    if (!(function instanceof SumObjective sum)) {
      return Optional.of(function instanceof WorstLinkObjective ? Form.WORST_LINK : Form.COST);
    }
    if (sum.isLinear()) {
      return Optional.of(Form.SUM);
    }
    if (sum.dividesByConsumption()) {
      return Optional.empty();
    }
    if (sum.isLogarithmic() && !sum.countsConsumption()) {
      return Optional.of(Form.LOG_SUM);
    }
    return RatioUtility.describes(sum) ? Optional.of(Form.RATIO_SUM) : Optional.empty();
  }

  private static InvalidNetworkException refusal(Objective objective) {
    return new InvalidNetworkException(
        "objective",
        ("the objective is " + objective.key() + ", but the method global can bound only sums of")
            + " rates, of their logarithms or of the links' efficiencies: use the method newton");
  }

  /** From now on, asks for more than this value of the objective, by the tolerance. */
  void beat(double value) {
    double lead = USED_TOLERANCE * tolerance;
    score = Math.max(score, scoreOf(value * (form == Form.COST ? 1 - lead : 1 + lead)));
    leastRate = needsSecrecyEverywhere && value == 0 ? NO_SECRECY : 0;
  }

  /** Returns the distance from the cutoff that is too small to matter, given a bound above it. */
  double precision(double bound) {
    return form == Form.LOG_SUM ? tolerance : tolerance * Math.abs(score == 0 ? bound : score);
  }

  /** Returns the score that stands for a value in the objective's unit. */
  double scoreOf(double value) {
    return switch (form) {
      case COST -> -value;
      case LOG_SUM -> Math.max(LOG_OF_NOTHING, Math.log(value * Elementary.LN_2));
      case SUM, RATIO_SUM, WORST_LINK -> value * Elementary.LN_2;
    };
  }

  /** Returns the value in the objective's unit that a score stands for. */
  double valueOf(double any) {
    return switch (form) {
      case COST -> Math.abs(any);
      case LOG_SUM -> any <= LOG_OF_NOTHING ? 0 : Math.exp(any) / Elementary.LN_2;
      case SUM, RATIO_SUM, WORST_LINK -> any / Elementary.LN_2;
    };
  }

  double cost(int link, double power) {
    return slope[link] * power + fixed[link];
  }

  /** Returns whether the score depends on a link's rate. */
  boolean counts(int link) {
    return weight[link] > 0;
  }

  /** Returns whether the score is 0 only if no link that counts has secrecy. */
  boolean addsRates() {
    return form == Form.SUM || form == Form.RATIO_SUM;
  }

  /** Returns what a nat of a link's rate is worth, up to a factor that all links share. */
  double worth(int link, double rate, double power) {
    return utility == null || !counts(link)
        ? weight[link]
        : weight[link] * utility.slope(link, rate, power);
  }

  boolean hasUtility() {
    return utility != null;
  }

  /** Returns the utility of a form that has one. */
  NonlinearUtility utility() {
    return Objects.requireNonNull(utility);
  }

  /** Returns how many quantities a {@link Box} has for this form. */
  int quantities() {
    return (hasUtility() ? 4 : 3) * weight.length;
  }
}
