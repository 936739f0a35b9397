package org.hushlink.study.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.hushlink.study.Studies;
import org.hushlink.study.trial.Trial;
import org.hushlink.study.trial.TrialRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatisticsTest {
  private static final double NONE = Double.NaN;

  /** The points are scipy.stats.t.ppf(0.975, count - 1). */
  @ParameterizedTest
  @CsvSource({"2, 12.706205", "10, 2.262157", "11, 2.228139", "31, 2.042272", "1001, 1.962339"})
  void aMeanHasStudentsInterval(int count, double point) {
    Mean mean = new Mean();
    for (int k = 1; k <= count; k++) {
      mean.add(1e6 + k);
    }
    Interval interval = mean.interval();
    assertThat(interval.estimate()).isCloseTo(1e6 + (count + 1) / 2.0, within(1e-6));
    double standardError = Math.sqrt((count + 1) / 12.0);
    assertThat((interval.high() - interval.low()) / 2 / standardError)
        .isCloseTo(point, within(2e-5));
  }

  @Test
  void aDistributionOfManyValuesStaysSmallAndKeepsItsShares() {
    double[] values = new Random(1).doubles(50_000).map(u -> -Math.log(u)).toArray();
    Distribution distribution = new Distribution();
    Arrays.stream(values).forEach(distribution::add);
    assertThat(distribution.counts()).hasSizeBetween(2000, 4000);
    for (double near : new double[] {0.01, 0.5, 3}) {
      double kept = distribution.counts().ceilingKey(near);
      assertThat(kept).isLessThan(1.01 * near);
      assertThat(
              distribution.counts().headMap(kept, true).values().stream().mapToLong(n -> n).sum())
          .isEqualTo(Arrays.stream(values).filter(value -> value <= kept).count());
    }
  }

  @Test
  void theEndsOfAShareSolveWilsonsEquation() {
    Interval share = Interval.ofShare(3, 40);
    for (double end : new double[] {share.low(), share.high()}) {
      assertThat(Math.abs(3 / 40.0 - end) / Math.sqrt(end * (1 - end) / 40))
          .isCloseTo(1.959964, within(1e-6));
    }
    assertThat(Interval.ofShare(0, 5).low()).isZero();
    assertThat(Interval.ofShare(5, 5).high()).isOne();
  }

  private static TrialRow outcome(double value, double bound) {
    String status = Double.isNaN(value) ? "not-found" : "optimal";
    return new TrialRow(status, value, bound, 1, 1, 1, 1, 1, new double[0]);
  }

  private static Summary summary(String study, TrialRow[]... trials) {
    Summary summary = new Summary(Studies.plan(Studies.BASE + "trials: 9\n" + study));
    for (TrialRow[] outcomes : trials) {
      summary.add(new Trial(summary.trials() + 1, Arrays.asList(outcomes)));
    }
    return summary;
  }

  @Test
  void methodsAreMeasuredAgainstGlobalAndItsBound() {
    Comparison newton =
        summary(
                "methods: [newton, global]",
                new TrialRow[] {outcome(8, NONE), outcome(10, 16)},
                new TrialRow[] {outcome(5, NONE), outcome(5, 5)},
                new TrialRow[] {outcome(NONE, NONE), outcome(5, 5)})
            .comparisons()
            .get(0);
    assertThat(newton.reference().method().name()).isEqualTo("global");
    assertThat(newton.compared()).isEqualTo(2);
    assertThat(newton.missed()).isOne();
    assertThat(newton.worse()).isOne();
    assertThat(newton.shortfall().estimate()).isCloseTo(0.1, within(1e-12));
    assertThat(newton.worstBoundGap()).isEqualTo(0.5);
  }

  @Test
  void morePowerIsAShortfallWhenPowerIsMinimised() {
    Summary summary =
        summary(
            "objective: min-power\nmethods: [newton, full-power]",
            new TrialRow[] {outcome(1, 1), outcome(4, NONE)});
    assertThat(summary.comparisons().get(0).worstShortfall()).isEqualTo(0.75);
  }

  @Test
  void aBaselineThatMissesAFloorScoresZeroAndTheDrawStaysCommon() {
    Summary summary =
        summary(
            "methods: [newton, full-power]",
            new TrialRow[] {outcome(5, 5), outcome(4, NONE)},
            new TrialRow[] {outcome(3, 3), outcome(NONE, NONE)});
    assertThat(summary.commonTrials()).isEqualTo(2);
    assertThat(summary.cells().get(1).common(Measure.VALUE).estimate()).isEqualTo(2);
    assertThat(summary.cells().get(1).valueWhenFeasible().estimate()).isEqualTo(4);
  }
}
