package org.hushlink.internal.method.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hushlink.internal.linalg.Elementary;
import org.hushlink.internal.method.Methods;
import org.hushlink.internal.result.Allocation;
import org.hushlink.internal.result.Answer;
import org.hushlink.internal.result.Diagnosis;
import org.hushlink.internal.result.LagrangeMultipliers;
import org.hushlink.internal.result.Monitor;
import org.hushlink.network.Budget;
import org.hushlink.network.ComplexArray;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Sensitivity;

/**
 * Beams whose directions are given. Each is then a single antenna of its own, so the methods for
 * powers, and their proofs, apply as they are. A transmitter with several links becomes a budget.
 */
final class FixedDirections {
  private static final double NEPERS_PER_DECIBEL = Math.log(10) / 10;

  private final ScaledChannels channels;
  private final Network network;
  private final double[][] directions;

  /** The transmitter that each budget after the network's own stands for. */
  private final List<Integer> shared = new ArrayList<>();

  FixedDirections(ScaledChannels channels, double[][] directions) {
    this.channels = channels;
    this.directions = directions;
    network = channels.network;
  }

  /**
   * Returns whether single antennas describe the network exactly. They do not where a Rayleigh
   * eavesdropper hears several beams of one transmitter, since those fade together.
   */
  static boolean isExact(ScaledChannels channels) {
    return !(channels.network.sharesTransmitters() && channels.hasFadingToJam());
  }

  /** Finds the powers, and returns them as an answer about the network with channels. */
  Answer solve(Objective objective, Options options, Monitor monitor) {
    Answer inner = Methods.solve(singleAntennas(), objective, options, monitor);
    Allocation found = inner.allocation();
    Allocation allocation =
        found == null ? null : new Allocation(network, found.watts, found.sinr, found.leakSinr);
    return new Answer(
        inner.status(),
        allocation,
        inner.bound(),
        () -> renumbered(inner.diagnosis().get(), found == null ? 0 : found.value(objective)),
        inner.warmStart());
  }

  /**
   * Returns whether two links interfere too much for both to reach a rate over weight, in bit/s/Hz.
   * At any powers, the product of their SINRs is below that of their direct over their cross gains.
   */
  boolean cannotReach(double level) {
    for (int i = 0; i < directions.length; i++) {
      for (int j = 0; j < i; j++) {
        double needed = sinr(i, level) * sinr(j, level) * gain(i, j) * gain(j, i);
        if (needed > gain(i, i) * gain(j, j)) {
          return true;
        }
      }
    }
    return false;
  }

  private double sinr(int link, double level) {
    return Math.expm1(level * network.weight(link) * Elementary.LN_2);
  }

  /** Returns what a user gets of a link's unit beam, over its noise. */
  private double gain(int user, int link) {
    return ComplexVectors.squaredInner(
        channels.users[network.servedBy(link)][user], directions[link]);
  }

  Beams beams(Allocation allocation) {
    return Beams.of(directions, allocation.watts);
  }

  /** Returns the network of single antennas. */
  Network singleAntennas() {
    int links = directions.length;
    double[][] gains = new double[links][links];
    for (int j = 0; j < links; j++) {
      for (int i = 0; i < links; i++) {
        gains[i][j] = network.noiseWatts(i) * gain(i, j);
      }
    }
    Network.Builder builder =
        Network.builder(gains)
            .noiseWatts(each(network::noiseWatts))
            .maxPowerWatts(each(network::maxPowerWatts))
            .minPowerWatts(each(network::minPowerWatts))
            .minSecrecyRate(each(network::minSecrecyRate))
            .minRate(each(network::minRate))
            .weights(each(network::weight))
            .selfInterference(each(network::selfInterference))
            .amplifierEfficiency(each(network::amplifierEfficiency))
            .circuitPowerWatts(each(network::circuitPowerWatts))
            .budgets(budgets());
    network.totalPowerWatts().ifPresent(builder::totalPowerWatts);
    network.gainError().ifPresent(builder::gainError);
    for (int e = 0; e < channels.eavesdroppers.length; e++) {
      Eavesdropper reduced = eavesdropper(e);
      boolean cancels = network.eavesdroppers().get(e).cancelsInterference();
      builder.eavesdropper(cancels ? reduced.withCancellation() : reduced);
    }
    return builder.build();
  }

  private double[] each(IntToDoubleFunction value) {
    double[] values = new double[directions.length];
    Arrays.setAll(values, value);
    return values;
  }

  private List<Budget> budgets() {
    List<Budget> budgets = new ArrayList<>(network.budgets());
    shared.clear();
    for (int t = 0; network.sharesTransmitters() && t < network.transmitters(); t++) {
      int[] links = channels.linksOf(t);
      if (links.length > 1) {
        budgets.add(Budget.ofLinks(links, network.transmitterMaxPowerWatts(t)));
        shared.add(t);
      }
    }
    return budgets;
  }

  private Eavesdropper eavesdropper(int e) {
    Eavesdropper given = network.eavesdroppers().get(e);
    double noise = given.noiseWatts();
    if (given.leakProbability().isPresent()) {
      double[] means = each(j -> given.gain(network.servedBy(j)));
      return Eavesdropper.rayleigh(means, noise, given.leakProbability().getAsDouble());
    }
    double[][][] vectors = channels.eavesdroppers[e];
    int antennas = vectors[0].length;
    int links = directions.length;
    double[] real = new double[antennas * links];
    double[] imag = new double[real.length];
    for (int k = 0; k < real.length; k++) {
      double[] antenna = vectors[network.servedBy(k % links)][k / links];
      real[k] = Math.sqrt(noise) * ComplexVectors.realInner(antenna, directions[k % links]);
      imag[k] = Math.sqrt(noise) * ComplexVectors.imagInner(antenna, directions[k % links]);
    }
    return antennas == 1
        ? Eavesdropper.known(each(j -> real[j] * real[j] + imag[j] * imag[j]), noise)
        : Eavesdropper.array(ComplexArray.of(new int[] {antennas, links}, real, imag), noise);
  }

  /**
   * Credits the links' limits, and the budgets that stand for transmitters, to the transmitters.
   */
  private Diagnosis renumbered(Diagnosis inner, double value) {
    int transmitters = network.transmitters();
    int budgets = network.budgets().size();
    LagrangeMultipliers multipliers = new LagrangeMultipliers(network);
    for (Sensitivity gain : inner.sensitivities()) {
      int k = gain.index();
      int limit =
          switch (gain.limit()) {
            case MAX_POWER -> network.servedBy(k);
            case TOTAL_POWER -> transmitters;
            case BUDGET -> k < budgets ? transmitters + 1 + k : shared.get(k - budgets);
          };
      multipliers.limits[limit] += gain.gainPerDecibel() / (value * NEPERS_PER_DECIBEL);
    }
    return new Diagnosis(
        inner.limitingLinks(),
        inner.limitingRateFloors(),
        inner.limitingBudgets().stream().filter(k -> k < budgets).toList(),
        multipliers.ofOptimum(value).sensitivities());
  }
}
