package org.hushlink.internal.method.sca;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hushlink.RandomNetworks.Knowledge.PARTIAL;
import static org.hushlink.RandomNetworks.Knowledge.PERFECT;
import static org.hushlink.RandomNetworks.Knowledge.ROBUST_PAPER;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hushlink.RandomNetworks.Knowledge;
import org.hushlink.internal.channel.Differences;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every bound is the paper's, lies on the right side of its function, and is tight. */
class BoundsTest {
  private static final int DRAWS = 60;

  /**
   * A bound as the solver sees it, as the paper prints it, and the function above it.
   *
   * @param region the trust regions outside which nothing is claimed
   */
  record Claim(
      Draw draw,
      ConcaveFunction row,
      ToDoubleFunction<PaperPoint> printed,
      ToDoubleFunction<PaperPoint> function,
      List<ConcaveFunction> region) {
    Claim {
      row.anchor(1, 0);
      region.forEach(limit -> limit.anchor(1, 0));
    }

    double truth(double[] v) {
      return function.applyAsDouble(draw.at(v));
    }

    /** Returns points from very near the iterate to far from it, inside the trust regions. */
    List<double[]> points() {
      return IntStream.range(0, 40)
          .mapToObj(unused -> draw.near(1 + draw.networks.logUniform(0.001, 100)))
          .filter(v -> region.stream().allMatch(limit -> limit.value(v) >= 0))
          .toList();
    }
  }

  static List<Named<List<Claim>>> bounds() {
    return List.of(
        claims("(8)", PERFECT, d -> rate(d, new KnownUserRateBound(d.iterate, d.link))),
        claims("A", ROBUST_PAPER, d -> rate(d, new FadingUserRateBound(d.iterate, d.link))),
        claims("(10)", PERFECT, d -> leak(d, new KnownLeakRateBound(d.iterate, d.link))),
        claims("(29)", PARTIAL, d -> leak(d, new FadingLeakRateBound(d.iterate, d.link))),
        claims("(34b)", PARTIAL, BoundsTest::leakOutage),
        claims("(50b)", ROBUST_PAPER, BoundsTest::rateOutage),
        claims("(14) + (17)", PERFECT, BoundsTest::sumEfficiency),
        claims("(14) + (38)", PARTIAL, BoundsTest::sumEfficiency),
        claims("Ã + (38)", ROBUST_PAPER, BoundsTest::sumEfficiency),
        claims("(22) + (23)", PERFECT, BoundsTest::linkEfficiency),
        claims("the step of (40)", PARTIAL, BoundsTest::linkEfficiency),
        claims("the step of (56)", ROBUST_PAPER, BoundsTest::linkEfficiency));
  }

  private static Named<List<Claim>> claims(
      String label, Knowledge knowledge, Function<Draw, Claim> claim) {
    return Named.of(label, Draw.many(DRAWS, knowledge, 0).stream().map(claim).toList());
  }

  private static Claim rate(Draw d, Bound bound) {
    int i = d.link;
    return new Claim(
        d, new ConcaveFunction(i, bound), x -> x.rateBound(d.bar, i), x -> x.rate(i), List.of());
  }

  private static Claim leak(Draw d, Bound bound) {
    int i = d.link;
    return new Claim(
        d,
        new ConcaveFunction(i, bound),
        x -> -x.leakBound(d.bar, i),
        x -> -x.leakRate(i),
        List.of());
  }

  private static Claim leakOutage(Draw d) {
    int i = d.link;
    double unit = d.network.eavesdroppers().get(0).gain(i) * d.bar.p[i];
    return new Claim(
        d,
        new ConcaveFunction(i, new SecrecyOutageConstraint(d.iterate, i)),
        x -> x.leakOutageBound(d.bar, i) / unit,
        x -> x.leakOutage(i) / unit,
        List.of());
  }

  private static Claim rateOutage(Draw d) {
    int i = d.link;
    double unit = d.network.gain(i, i) * d.bar.p[i];
    return new Claim(
        d,
        new ConcaveFunction(i, new UserOutageConstraint(d.iterate, i)),
        x -> -x.rateOutageBound(d.bar, i) / unit,
        x -> -x.rateOutage(i) / unit,
        List.of());
  }

  private static Claim sumEfficiency(Draw d) {
    ExpansionPoint iterate = d.iterate;
    int i = d.link;
    Variables variables = iterate.variables;
    ConcaveFunction row =
        new ConcaveFunction(
            i,
            variables.hasSinr
                ? new FadingUserRateBound(iterate, i)
                : new KnownUserRateBound(iterate, i),
            variables.hasLeakSinr
                ? new FadingLeakRateBound(iterate, i)
                : new KnownLeakRateBound(iterate, i),
            new ConsumptionBound(iterate, variables.powersAnd(), link -> link == i));
    return efficiency(d, row, PaperPoint::consumed);
  }

  private static Claim linkEfficiency(Draw d) {
    ConcaveFunction row = new LinkRows(d.iterate, PathObjective.WORST_EFFICIENCY, d.link).term;
    return efficiency(d, row, x -> x.consumed(d.link));
  }

  private static Claim efficiency(
      Draw d, ConcaveFunction row, ToDoubleFunction<PaperPoint> consumed) {
    int i = d.link;
    double tBar = consumed.applyAsDouble(d.bar);
    return new Claim(
        d,
        row,
        x -> {
          double t = consumed.applyAsDouble(x);
          return tBar
              * (x.ratePerWattBound(d.bar, i, t, tBar) + x.leakPerWattBound(d.bar, i, t, tBar));
        },
        x -> tBar * (x.rate(i) - x.leakRate(i)) / consumed.applyAsDouble(x),
        List.of(new ConcaveFunction(i, new LeakCap(d.iterate, i))));
  }

  @ParameterizedTest
  @MethodSource("bounds")
  void isThePapersFormulaAndLiesBelowItsFunction(List<Claim> claims) {
    int points = 0;
    for (Claim claim : claims) {
      for (double[] v : claim.points()) {
        double value = claim.row().value(v);
        double rounding = 1e-11 * (1 + Math.abs(value));
        assertThat(value)
            .isCloseTo(claim.printed().applyAsDouble(claim.draw().at(v)), within(rounding))
            .isLessThanOrEqualTo(claim.truth(v) + rounding);
        points++;
      }
    }
    assertThat(points).isGreaterThan(20 * DRAWS);
  }

  @ParameterizedTest
  @MethodSource("bounds")
  void isTightInValueAndGradientAtTheIterate(List<Claim> claims) {
    for (Claim claim : claims) {
      double[] ones = claim.draw().near(1);
      assertThat(claim.row().value(ones)).isCloseTo(claim.truth(ones), within(1e-12));
      double[] gradient = RowChecks.gradient(claim.row(), ones);
      for (int j = 0; j < ones.length; j++) {
        assertThat(gradient[j]).isCloseTo(Differences.slope(claim::truth, ones, j), within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("bounds")
  void isConcaveWithTheDerivativesThatItStates(List<Claim> claims) {
    for (Claim claim : claims.subList(0, 10)) {
      RowChecks.assertConcaveWithItsDerivatives(claim.row(), claim.draw());
    }
  }

  @Test
  void trustRegionsAreThoseOfTr1() {
    for (Draw d : Draw.many(DRAWS, PARTIAL, 0)) {
      int i = d.link;
      int j = d.other();
      ConcaveFunction jamming =
          new ConcaveFunction(i, new JammingTrust(d.iterate, i, j)).anchor(1, 0);
      ConcaveFunction growth =
          new ConcaveFunction(i, new GrowthTrust(d.iterate.variables, i, j)).anchor(1, 0);
      double[] v = d.near(3);
      PaperPoint x = d.at(v);
      assertThat(jamming.value(v)).isCloseTo(x.lambdaOverY(d.bar, i, j), within(1e-11));
      assertThat(growth.value(v))
          .isCloseTo(2.5 - x.leakSinr[i] / d.bar.leakSinr[i] - x.p[j] / d.bar.p[j], within(1e-12));
    }
  }

  @Test
  void leakCapIsWhereNin1IsProved() {
    List<Boolean> inside = new ArrayList<>();
    for (Knowledge knowledge : List.of(PERFECT, PARTIAL)) {
      for (Draw d : Draw.many(DRAWS, knowledge, 0)) {
        double[] v = d.near(30);
        double margin = ConsumptionBound.alpha(d.iterate, d.link) - d.at(v).leakRate(d.link);
        ConcaveFunction cap =
            new ConcaveFunction(d.link, new LeakCap(d.iterate, d.link)).anchor(1, 0);
        assertThat(cap.value(v) >= 0).isEqualTo(margin >= 0.5);
        inside.add(margin >= 0.5);
      }
    }
    assertThat(inside).contains(true, false);
  }

  @Test
  void trustRegionsAreConvexAndHoldTheIterateWellInside() {
    for (Knowledge knowledge : List.of(PERFECT, PARTIAL)) {
      for (Draw d : Draw.many(10, knowledge, 0)) {
        List<ConcaveFunction> region =
            new LinkRows(d.iterate, PathObjective.SUM_EFFICIENCY, d.link).trustRegion;
        assertThat(region).hasSize(knowledge == PERFECT ? 1 : 2 * d.network.links() - 1);
        for (ConcaveFunction row : region) {
          assertThat(row.anchor(1, 0).value(d.near(1))).isGreaterThan(0.39);
          RowChecks.assertConcaveWithItsDerivatives(row, d);
        }
      }
    }
  }
}
