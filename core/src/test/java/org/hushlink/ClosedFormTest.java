package org.hushlink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.hushlink.solve.Objective.MAX_MIN_EFFICIENCY;
import static org.hushlink.solve.Objective.MAX_MIN_SECRECY;
import static org.hushlink.solve.Objective.MIN_POWER;
import static org.hushlink.solve.Objective.SUM_EFFICIENCY;
import static org.hushlink.solve.Objective.SUM_SECRECY;

import org.hushlink.network.Eavesdropper;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;
import org.hushlink.solve.LinkRates;
import org.hushlink.solve.LinkRates.Role;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Result;
import org.hushlink.solve.Status;
import org.junit.jupiter.api.Test;

/** Small and degenerate networks whose answers can be worked out by hand. */
class ClosedFormTest {
  private static Network.Builder network(double[]... gains) {
    return Network.builder(gains).noiseWatts(1).maxPowerWatts(10).circuitPowerWatts(1);
  }

  private static double[] row(double... gains) {
    return gains;
  }

  private static Eavesdropper known(double... gains) {
    return Eavesdropper.known(gains, 1);
  }

  private static double log2(double x) {
    return Math.log(x) / Math.log(2);
  }

  private static Result expect(Network.Builder builder, Objective objective, double value) {
    Result result = Hushlink.solve(builder.build(), objective);
    assertThat(result.value().orElseThrow()).isCloseTo(value, withinPercentage(1e-4));
    return result;
  }

  @Test
  void oneLinkUsesFullPower() {
    Result result =
        expect(network(row(2)).eavesdropper(known(0.5)), MAX_MIN_SECRECY, log2(21 / 6.0));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.powersWatts()).containsExactly(10);
  }

  @Test
  void oneLinkUnderFadingHasTheQuantileOfAnExponential() {
    Eavesdropper fading = Eavesdropper.rayleigh(row(0.1), 1, 0.05);
    double leak = log2(1 - Math.log(0.05));
    expect(network(row(2)).eavesdropper(fading), MAX_MIN_SECRECY, log2(21) - leak);
    GainError error = GainError.of(0.2, 0.1);
    double boost = 1 - 0.2 * Math.log(0.9);
    expect(network(row(2)).gainError(error), MAX_MIN_SECRECY, log2(1 + 20 * boost));
  }

  @Test
  void oneLinkIsMostEfficientAtEMinusOne() {
    for (Objective objective : new Objective[] {SUM_EFFICIENCY, MAX_MIN_EFFICIENCY}) {
      Result result = expect(network(row(1)), objective, 1 / (Math.E * Math.log(2)));
      assertThat(result.powersWatts()[0]).isCloseTo(Math.E - 1, within(5e-3));
    }
  }

  @Test
  void theStrongerOfTwoLinksBacksOffUntilTheyAreEqual() {
    // 10 / (1 + 0.1 p) = 4 p / 2 at the optimum.
    double power = -5 + Math.sqrt(75);
    Result result = expect(network(row(1, 0.1), row(0.1, 4)), MAX_MIN_SECRECY, log2(1 + 2 * power));
    assertThat(result.limitingLinks()).containsExactly(0, 1);
  }

  @Test
  void aLinkTransmitsMoreThanItNeedsInOrderToJam() {
    Network.Builder builder = network(row(1, 0), row(0, 1000)).eavesdropper(known(0.5, 1));
    Result result = expect(builder, MAX_MIN_SECRECY, log2(11 / (1 + 5 / 11.0)));
    assertThat(result.powersWatts()[1]).isCloseTo(10, within(1e-3));
    assertThat(result.limitingLinks()).containsExactly(0);
  }

  @Test
  void sumsSilenceOneLinkAndUseAnotherAsAJammer() {
    Network.Builder builder =
        network(row(1, 0, 5), row(0, 0, 0), row(5, 5, 0.01)).eavesdropper(known(0.5, 1, 0));
    Result result = expect(builder, SUM_SECRECY, log2(11 / (1 + 5 / 11.0)));
    assertThat(result.links())
        .extracting(LinkRates::role)
        .containsExactly(Role.SERVED, Role.JAMMER, Role.SILENT);
  }

  @Test
  void aTotalLimitIsWaterFilled() {
    Result result =
        expect(network(row(1, 0), row(0, 0.25)).totalPowerWatts(7), SUM_SECRECY, log2(6 * 1.5));
    assertThat(result.powersWatts()).containsExactly(row(5, 2), within(1e-2));
  }

  @Test
  void theTextbookPowerControlExampleNeedsItsPrintedTotal() {
    Network network =
        network(
                row(1, 0.1, 0.2, 0.1, 0),
                row(0.1, 1, 0.1, 0.1, 0),
                row(0.2, 0.1, 2, 0.2, 0.2),
                row(0.1, 0.1, 0.2, 1, 0.1),
                row(0, 0, 0.2, 0.1, 1))
            .noiseWatts(0.5)
            .minPowerWatts(0.1)
            .maxPowerWatts(5)
            .minSecrecyRate(log2(3))
            .build();
    Result result = Hushlink.solve(network, MIN_POWER);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.value().orElseThrow()).isCloseTo(17.0014, within(5e-5));
  }

  @Test
  void aLinkWithoutADirectGainIsNamed() {
    Network.Builder builder = network(row(1, 0.1), row(0.1, 0));
    Result result = Hushlink.solve(builder.build(), MAX_MIN_SECRECY);
    assertThat(result.status()).isEqualTo(Status.NO_SECRECY);
    assertThat(result.limitingLinks()).containsExactly(1);
    assertThat(result.powersWatts()).isEmpty();
    expect(builder, SUM_SECRECY, log2(11));
  }

  @Test
  void anEavesdropperWithAUsersChannelLeavesThatUserNoSecrecy() {
    Network.Builder builder = network(row(1, 0.1), row(0.3, 2)).eavesdropper(known(0.3, 2));
    Result result = Hushlink.solve(builder.build(), MAX_MIN_SECRECY);
    assertThat(result.status()).isEqualTo(Status.NO_SECRECY);
    assertThat(result.limitingLinks()).containsExactly(1);
  }

  @Test
  void aSumIsProvedZeroWhereNoLinkCanHaveSecrecy() {
    Network network = network(row(1)).eavesdropper(known(2)).build();
    Result result = Hushlink.solve(network, SUM_EFFICIENCY);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.value()).hasValue(0);
  }

  @Test
  void impossibleFloorsGiveTheHighestCommonOne() {
    Network.Builder builder = network(row(1, 0.4, 0), row(0.4, 1, 0), row(0, 0, 9));
    for (Objective objective : Objective.values()) {
      Result result = Hushlink.solve(builder.minSecrecyRate(2).build(), objective);
      assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
      assertThat(result.limitingLinks()).containsExactly(0, 1);
      double floor = result.highestCommonFloor().orElseThrow();
      assertThat(floor).isCloseTo(log2(3), within(1e-5));
      Result again = Hushlink.solve(builder.minSecrecyRate(floor).build(), objective);
      assertThat(again.status()).isIn(Status.OPTIMAL, Status.LOCALLY_OPTIMAL);
    }
  }

  @Test
  void aLinkThatHelpsNobodyIsSilent() {
    Network.Builder builder = network(row(1, 0), row(0, 0)).minSecrecyRate(1, 0);
    assertThat(expect(builder, SUM_SECRECY, log2(11)).powersWatts()).containsExactly(10, 0);
    assertThat(expect(builder, MAX_MIN_SECRECY, 0).powersWatts())
        .containsExactly(row(1, 0), within(1e-5));
    Result uncertain = expect(builder.gainError(GainError.of(0.1, 0.1)), MAX_MIN_SECRECY, 0);
    assertThat(uncertain.powersWatts()[1]).isZero();
  }

  @Test
  void floorsJustBelowTheBestAreMet() {
    Network.Builder builder = network(row(6.8e3, 0.009), row(0.0006, 18.4));
    double best = Hushlink.solve(builder.build(), MAX_MIN_SECRECY).value().orElseThrow();
    for (double room : row(1e-3, 1e-6)) {
      for (Objective objective : Objective.values()) {
        Network network = builder.minSecrecyRate(best * (1 - room)).build();
        assertThat(Hushlink.solve(network, objective).status())
            .isIn(Status.OPTIMAL, Status.LOCALLY_OPTIMAL);
      }
    }
  }

  @Test
  void theTotalLimitHoldsToTheLastBit() {
    Network.Builder builder =
        network(row(1, 0, 0), row(0, 1, 0), row(0, 0, 1)).maxPowerWatts(0.1).totalPowerWatts(0.3);
    double[] watts = expect(builder, SUM_SECRECY, 3 * log2(1.1)).powersWatts();
    assertThat(watts[0] + watts[1] + watts[2]).isLessThanOrEqualTo(0.3);
  }

  @Test
  void gainsMaySpanFourteenDecades() {
    Network.Builder builder = network(row(1e14, 0), row(1, 1)).minSecrecyRate(1);
    Result result = expect(builder, MIN_POWER, 1);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(expect(builder, MAX_MIN_SECRECY, log2(11)).status()).isEqualTo(Status.OPTIMAL);
  }
}
