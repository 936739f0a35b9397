package org.hushlink.internal.method.local;

import org.hushlink.internal.certificate.DualCertificate;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.optim.ipm.Iterate;
import org.hushlink.internal.optim.ipm.StopRule;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.result.Answer;
import org.hushlink.internal.result.Diagnosis;
import org.hushlink.internal.result.LagrangeMultipliers;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Status;
import org.jspecify.annotations.Nullable;

/**
 * Phase one: looks for powers that exceed given secrecy rates and the rate floors, or for a
 * certificate that there are none.
 */
final class Feasibility {
  /** Stands for a link of which no secrecy is asked. */
  static final double FREE = -1;

  /**
   * A rate of 0 counts as refuted when no powers exceed it by this many nats. Without some such
   * allowance, an eavesdropper whose channel equals a user's would be at the mercy of rounding.
   */
  private static final double NO_SECRECY = 2 * Point.LEAST_ADVANTAGE;

  /** A margin below this is rounding, and does not count as found. */
  private static final double THIN = 1e-14;

  /** A certificate of few rows names few links, so small multipliers are first left out. */
  private static final double[] CUTOFFS = {0.5, 0.05, 1e-3, 1e-6, 0};

  /** A small error that this many steps have not halved is rounding. */
  private static final int MAX_IDLE_STEPS = 8;

  /** How a search ended. */
  enum Verdict {
    FOUND,
    REFUTED,
    UNKNOWN
  }

  /**
   * A verdict with its evidence.
   *
   * @param blame what carries the certificate, or what held back a failed search
   * @param floorsAlone whether nothing but floors was refuted, or else asked
   */
  record Finding(Verdict verdict, Diagnosis blame, boolean floorsAlone) {
    static final Finding FOUND = new Finding(Verdict.FOUND, Diagnosis.NONE, false);
  }

  private final Solve solve;
  private final Problem problem;

  Feasibility(Solve solve) {
    this.solve = solve;
    problem = solve.problem;
  }

  /** Returns the secrecy floors, and for the other links of positive weight this rate. */
  double[] floorsOr(double otherwise) {
    double[] rates = problem.secrecyFloor.clone();
    for (int i = 0; i < rates.length; i++) {
      rates[i] = rates[i] > 0 ? rates[i] : problem.weights[i] > 0 ? otherwise : FREE;
    }
    return rates;
  }

  /**
   * Gives the incumbent powers that meet the floors, or returns the answer that none were found.
   */
  @Nullable Answer meetFloors() {
    problem.constraints.project(solve.powers);
    if (solve.incumbent.offer(solve.powers) >= 0) {
      return null;
    }
    Finding finding = decide(floorsOr(FREE));
    if (finding.verdict == Verdict.REFUTED) {
      return Answer.none(Status.INFEASIBLE, finding.blame);
    }
    solve.incumbent.offer(solve.powers);
    return solve.incumbent.exists() ? null : Answer.none(Status.NOT_FOUND, finding.blame);
  }

  /**
   * Gives the incumbent powers that also let every link of positive weight have secrecy, or returns
   * the answer for an objective that needs that.
   */
  @Nullable Answer secureEveryLink() {
    if (solve.incumbent.offer(solve.powers) > 0) {
      return null;
    }
    Finding finding = decide(floorsOr(0));
    boolean proved = finding.verdict == Verdict.REFUTED;
    if (!proved && solve.incumbent.offer(solve.powers) > 0) {
      return null;
    }
    if (!problem.hasFloors()) {
      return Answer.none(proved ? Status.NO_SECRECY : Status.NOT_FOUND, finding.blame);
    }
    if (finding.floorsAlone) {
      return Answer.none(proved ? Status.INFEASIBLE : Status.NOT_FOUND, finding.blame);
    }
    // If the floors can be met the value is 0 however that is done, so spend the least on it.
    Solve thrifty = new Solve(solve.workspace, Objective.MIN_POWER, solve.tolerance, solve.monitor);
    Answer cheapest = new MinPowerSearch(thrifty).run();
    if (cheapest.allocation() == null) {
      return cheapest;
    }
    solve.incumbent.prefer(cheapest.allocation());
    Diagnosis blame = finding.blame;
    return solve.answer(true, proved ? solve.incumbent.value() : Double.NaN, () -> blame);
  }

  /**
   * Searches from the powers in hand, and leaves there what it finds. Under gain error, a failed
   * search goes on to seek a proof on a network that is at least as good.
   *
   * @param rates the nats asked of each link, or {@link #FREE}
   */
  Finding decide(double[] rates) {
    Finding finding = search(rates, 0.5, "feasibility");
    if (finding.verdict != Verdict.UNKNOWN || solve.monitor.mustStop()) {
      return finding;
    }
    if (problem.knowsUserGains()) {
      return searchAtOtherScales(rates, "feasibility");
    }
    try (Workspace workspace = solve.workspace.openOptimistic()) {
      Solve inner = solve.on(workspace, solve.tolerance);
      Finding relaxed = new Feasibility(inner).search(rates, 0.5, "proof");
      if (relaxed.verdict == Verdict.REFUTED) {
        return relaxed;
      }
      System.arraycopy(inner.powers, 0, solve.powers, 0, problem.links);
    }
    // Gain error makes the search local, and the optimistic network's point is a second start.
    return search(rates, 0.5, "feasibility");
  }

  /**
   * Follows a search that ended undecided. Where interference dwarfs the noise, scaling all powers
   * together changes the margins by less than rounding, so a run can come to rest on that plateau
   * decades away from the optimum. This starts again from lower and lower scales.
   */
  Finding searchAtOtherScales(double[] rates, String stage) {
    double[] stalled = solve.powers.clone();
    Finding finding = search(rates, 1e-3, stage);
    double[] audible = solve.workspace.audiblePowers();
    double loudest = 0;
    for (int j = 0; j < stalled.length; j++) {
      loudest = Math.max(loudest, stalled[j] / audible[j]);
    }
    for (double scale = 1e-2; scale * loudest > 0.1; scale *= 1e-2) {
      if (finding.verdict != Verdict.UNKNOWN || solve.monitor.mustStop()) {
        break;
      }
      for (int j = 0; j < stalled.length; j++) {
        solve.powers[j] = scale * stalled[j];
      }
      finding = search(rates, 0.05, stage);
    }
    return finding;
  }

  /**
   * Runs the solver once.
   *
   * @param distance a guess at how far the least margin is from its best
   */
  Finding search(double[] rates, double distance, String stage) {
    boolean floorsAlone = true;
    for (int i = 0; i < problem.links; i++) {
      Finding hopeless = refuteAlone(i, rates[i]);
      if (hopeless != null) {
        return hopeless;
      }
      floorsAlone &= rates[i] != 0;
    }
    double thin = floorsAlone ? THIN : THIN + Point.LEAST_ADVANTAGE;
    problem.constraints.project(solve.powers);
    MarginProgram program = new MarginProgram(solve.workspace, solve.powers, rates, distance);
    if (program.leastMargin() > 1e-3 * distance + thin) {
      return Finding.FOUND;
    }
    Decider rule = new Decider(program, thin);
    Iterate at = solve.run(program, 0.1 * distance, 2 * distance, stage, rule);
    if (at == null) {
      return new Finding(Verdict.UNKNOWN, Diagnosis.NONE, floorsAlone);
    }
    Finding finding = rule.conclude(at);
    // Floors with no room to spare can be met only with a link exactly at its limit.
    solve.takePowers(at, finding == null ? 1e-9 : 0);
    problem.constraints.project(solve.powers);
    return finding != null
        ? finding
        : new Finding(Verdict.UNKNOWN, program.multipliers(at, 0).ofFailedSearch(), floorsAlone);
  }

  /** Refutes a rate that the link would miss even alone, at full power and with no eavesdropper. */
  private @Nullable Finding refuteAlone(int link, double rate) {
    if (rate < 0 && problem.sinrFloor[link] == 0) {
      return null;
    }
    double best = problem.bestSinr(link) * (1 + 1e-13);
    boolean missesRateFloor = best < problem.sinrFloor[link];
    if (!missesRateFloor
        && !(rate > 0 ? best < Elementary.expm1(rate) : rate == 0 && best < 1e-100)) {
      return null;
    }
    LagrangeMultipliers blame = new LagrangeMultipliers(problem.network);
    blame.links[link] = 1;
    blame.rateFloors[link] = missesRateFloor ? 1 : 0;
    problem.constraints.creditUpperBound(link, 1, blame.limits);
    return new Finding(Verdict.REFUTED, blame.ofRefutation(), missesRateFloor || rate > 0);
  }

  /** Stops at a point with room to spare, or at a certificate. */
  private final class Decider implements StopRule {
    private final MarginProgram program;
    private final double thin;
    private @Nullable Finding refutation;
    private double leastError = Double.POSITIVE_INFINITY;
    private int idleSteps;

    Decider(MarginProgram program, double thin) {
      this.program = program;
      this.thin = thin;
    }

    @Override
    public Decision decide(Iterate at) {
      double least = program.leastMargin();
      double error = at.error();
      boolean done;
      if (at.steps() == 0) {
        done = false;
      } else if (least > thin) {
        done = least > Math.min(0.1, error) && problem.constraints.keepsRows(at.point());
      } else if (problem.knowsUserGains()) {
        refutation = error < Math.max(-0.3 * least, 1e-3) ? refute(at) : null;
        done = refutation != null;
      } else {
        done = error < -1e-3 * at.objective();
      }
      idleSteps = error < 0.5 * leastError || error > 1e-7 ? 0 : idleSteps + 1;
      leastError = idleSteps == 0 ? error : leastError;
      return done || error < 1e-15 || idleSteps > MAX_IDLE_STEPS
          ? Decision.ACCEPT
          : Decision.CONTINUE;
    }

    @Override
    public double leastComplementarity(Iterate at) {
      return at.steps() == 0 ? 1e-16 : Math.max(1e-16, 0.05 * Math.min(at.objective(), at.error()));
    }

    /** Returns what the run settled, or null. */
    @Nullable Finding conclude(Iterate at) {
      if (refutation != null) {
        return refutation;
      }
      if (program.leastMargin() > thin) {
        return Finding.FOUND;
      }
      return problem.knowsUserGains() ? refute(at) : null;
    }

    private @Nullable Finding refute(Iterate at) {
      LinkFunctions rows = program.rows;
      DualCertificate certificate = solve.workspace.certificate();
      double largest = 0;
      for (int k = 0; k < program.ownRows; k++) {
        largest = Math.max(largest, at.multiplier(k));
      }
      for (double cutoff : CUTOFFS) {
        program.begin(certificate, at);
        boolean asksRate = false;
        for (int k = 0; k < program.ownRows; k++) {
          if (at.multiplier(k) >= cutoff * largest) {
            rows.addTo(certificate, k, at.multiplier(k), rows.threshold[k]);
            asksRate |= rows.threshold[k] > 0;
          }
        }
        if (certificate.refutes(asksRate ? 0 : NO_SECRECY)) {
          return blame(at, certificate, cutoff * largest);
        }
      }
      return null;
    }

    private Finding blame(Iterate at, DualCertificate certificate, double least) {
      LinkFunctions rows = program.rows;
      LagrangeMultipliers blame = new LagrangeMultipliers(problem.network);
      boolean floorsAlone = true;
      for (int k = 0; k < program.ownRows; k++) {
        int i = rows.link[k];
        if (at.multiplier(k) >= least && certificate.weight(i) > 0) {
          blame.links[i] = certificate.weight(i);
          blame.rateFloors[i] += rows.isRateFloor[k] ? at.multiplier(k) : 0;
          floorsAlone &= rows.threshold[k] > 0;
        }
      }
      System.arraycopy(certificate.limitMultipliers(), 0, blame.limits, 0, blame.limits.length);
      return new Finding(Verdict.REFUTED, blame.ofRefutation(), floorsAlone);
    }
  }
}
