package org.hushlink.internal.method.sca;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.hushlink.RandomNetworks.Knowledge;
import org.hushlink.internal.result.Monitor;
import org.hushlink.solve.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** An iteration solves the whole convex program that the paper prints, and so never loses. */
class StepSolverTest {
  private static final double FLOOR = 0.02;
  private static final double SLACK = 1e-8;

  static List<Arguments> programs() {
    List<Arguments> programs = new ArrayList<>();
    for (Knowledge knowledge : PathSoak.KNOWLEDGE) {
      for (PathObjective goal : PathObjective.values()) {
        programs.add(Arguments.of(knowledge, goal));
      }
    }
    return programs;
  }

  private static List<Draw> starts(Knowledge knowledge, PathObjective goal, int count) {
    List<Draw> starts =
        Draw.many(10 * count, knowledge, FLOOR).stream()
            .filter(d -> goal == PathObjective.FLOORS || d.iterate.meetsFloors())
            .limit(count)
            .toList();
    assertThat(starts).hasSize(count);
    return starts;
  }

  private static StepSolver solverOf(Draw d, PathObjective goal) {
    return new StepSolver(d.iterate, goal, new Monitor(Options.defaults()));
  }

  /** In a convex program, a point that no nearby point beats is the optimum. */
  @ParameterizedTest
  @MethodSource("programs")
  void solutionIsFeasibleAndUnbeaten(Knowledge knowledge, PathObjective goal) {
    int rivals = 0;
    for (Draw d : starts(knowledge, goal, 8)) {
      StepSolver solver = solverOf(d, goal);
      assertThat(solver.solve(1e-9, false)).isTrue();
      double[] solution = solver.solution();
      assertThat(isFeasible(d, goal, d.at(solution), SLACK)).isTrue();
      double best = objective(d, goal, d.at(solution));
      double atIterate = goal.value(d.iterate);
      assertThat(objective(d, goal, d.bar)).isCloseTo(atIterate, within(1e-9));
      for (int trial = 0; trial < 300; trial++) {
        // Leaning toward the iterate keeps many of the rivals feasible.
        double lean = d.networks.logUniform(1e-3, 1);
        double[] v = d.near(1 + lean * d.networks.logUniform(0.01, 1));
        for (int j = 0; j < v.length; j++) {
          v[j] *= solution[j] + lean * (1 - solution[j]);
        }
        PaperPoint rival = d.at(v);
        if (isFeasible(d, goal, rival, 0)) {
          assertThat(objective(d, goal, rival)).isLessThan(best + 1e-7 * (1 + Math.abs(best)));
          rivals++;
        }
      }
    }
    assertThat(rivals).isGreaterThan(100);
  }

  /** This takes every solution as it comes, without the guard that {@link Path} adds. */
  @ParameterizedTest
  @MethodSource("programs")
  void trueObjectiveNeverFallsAndFloorsHold(Knowledge knowledge, PathObjective goal) {
    for (Draw d : starts(knowledge, goal, 8)) {
      StepSolver solver = solverOf(d, goal);
      double first = goal.value(d.iterate);
      for (int iteration = 0; iteration < 5; iteration++) {
        double before = goal.value(d.iterate);
        assertThat(solver.solve(1e-8, false) || solver.solve(1e-8, true)).isTrue();
        d.iterate.advance(solver.solution());
        assertThat(goal.value(d.iterate)).isGreaterThan(before - 1e-7 * Math.abs(before));
        assertThat(goal == PathObjective.FLOORS || d.iterate.meetsFloors()).isTrue();
      }
      assertThat(goal.value(d.iterate)).isGreaterThan(first);
    }
  }

  @Test
  void robustStepsRangeFromTr3ToThePowerLimit() {
    Draw d = new Draw(1, Knowledge.ROBUST_PAPER, 0);
    ConvexStep step = new ConvexStep(d.iterate, PathObjective.WORST_SECRECY);
    step.anchor(false);
    for (int i = 0; i < d.network.links(); i++) {
      assertThat(step.lower(i)).isEqualTo(0.5);
      assertThat(step.lower(d.iterate.variables.sinr(i))).isEqualTo(0.5);
      assertThat(step.upper(i) * d.bar.p[i]).isCloseTo(d.network.maxPowerWatts(i), within(1e-12));
    }
  }

  private static double objective(Draw d, PathObjective goal, PaperPoint x) {
    double sum = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < x.p.length; i++) {
      double secrecy = x.rateBound(d.bar, i) - x.leakBound(d.bar, i);
      double term =
          switch (goal) {
            case WORST_SECRECY -> secrecy;
            case FLOORS -> secrecy / (FLOOR * Math.log(2));
            case SUM_EFFICIENCY -> perWatt(d, x, i, x.consumed(), d.bar.consumed());
            case WORST_EFFICIENCY -> perWatt(d, x, i, x.consumed(i), d.bar.consumed(i));
          };
      sum += term;
      least = Math.min(least, term);
    }
    return goal == PathObjective.SUM_EFFICIENCY ? sum : least;
  }

  private static double perWatt(Draw d, PaperPoint x, int i, double t, double tBar) {
    return x.ratePerWattBound(d.bar, i, t, tBar) + x.leakPerWattBound(d.bar, i, t, tBar);
  }

  private static boolean isFeasible(Draw d, PathObjective goal, PaperPoint x, double slack) {
    List<Double> rows = new ArrayList<>();
    PaperPoint bar = d.bar;
    for (int i = 0; i < x.p.length; i++) {
      rows.add(1 - x.p[i] / d.network.maxPowerWatts(i));
      if (goal != PathObjective.FLOORS) {
        rows.add(x.rateBound(bar, i) - x.leakBound(bar, i) - FLOOR * Math.log(2));
      }
      if (goal.isPerWatt()) {
        rows.add(0.5 + Math.max(Math.log(2), bar.leakRate(i)) - x.leakRate(i));
      }
      if (d.iterate.variables.hasLeakSinr) {
        double overheard = d.network.eavesdroppers().get(0).gain(i) * bar.p[i];
        rows.add(x.leakOutageBound(bar, i) / overheard);
        for (int j = 0; j < x.p.length; j++) {
          rows.add(j == i ? 0 : x.lambdaOverY(bar, i, j));
          rows.add(j == i ? 0 : 2.5 - x.leakSinr[i] / bar.leakSinr[i] - x.p[j] / bar.p[j]);
        }
      }
      if (d.iterate.variables.hasSinr) {
        rows.add(-x.rateOutageBound(bar, i) / (d.network.gain(i, i) * bar.p[i]));
        rows.add(2 * x.sinr[i] / bar.sinr[i] - 1);
        rows.add(2 * x.p[i] / bar.p[i] - 1);
      }
    }
    return rows.stream().allMatch(row -> row >= -slack);
  }
}
