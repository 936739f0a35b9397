package org.hushlink.io.output;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hushlink.network.Beamforming;
import org.hushlink.network.Network;
import org.hushlink.solve.LinkRates;
import org.hushlink.solve.Result;
import org.hushlink.solve.Sensitivity;
import org.hushlink.solve.Sensitivity.Limit;
import org.jspecify.annotations.Nullable;

/** The results of solves in JSON, CSV and arrays. Links, transmitters and budgets count from 1. */
final class SolveFormat extends ResultFormat<BatchEntry> {
  /** New columns go at the end, since scripts may count them. */
  private static final List<String> HEADER =
      Stream.of(
              List.of("network", "status", "objective", "method", "value", "bound", "unit"),
              List.of("iterations", "highestCommonFloor", "link", "name", "limiting"),
              LinkColumns.RATES,
              List.of("message", "limitingRank", "limitingRateFloor", "limitingBudgets"),
              List.of("maxPowerGainPerDb", "totalPowerGainPerDb", "budgetGainsPerDb"),
              List.of("bandwidth", "valueBitsPerSecond", "valueBitsPerJoule"),
              LinkColumns.IN_BAND,
              List.of("beamforming"),
              LinkColumns.BEAMS)
          .flatMap(List::stream)
          .toList();

  private static final double[] NONE = {};

  private final boolean sensitivities;

  SolveFormat(boolean sensitivities) {
    this.sensitivities = sensitivities;
  }

  private static Network network(BatchEntry outcome) {
    return Objects.requireNonNull(outcome.entry()).network();
  }

  @Override
  void json(BatchEntry outcome, JsonLine json) {
    json.putName("status", outcome.status());
    Result result = outcome.result();
    if (result == null) {
      json.put("message", outcome.message());
      return;
    }
    json.putName("objective", result.objective().key()).putName("method", result.method().key());
    json.put("value", result.value()).put("bound", result.bound());
    json.putName("unit", result.objective().unit());
    double bandwidth = outcome.bandwidth();
    BandUnit unit = bandUnit(outcome, result);
    json.put("bandwidth", bandwidth);
    if (unit != null) {
      json.put(unit.key("value"), bandwidth * result.value().orElse(Double.NaN));
      json.put(unit.key("bound"), bandwidth * result.bound().orElse(Double.NaN));
    }
    json.put("powers", result.powersWatts());
    beams(json, network(outcome), result);
    json.key("iterations").value(result.iterations());
    List<LinkRates> links = result.links();
    if (!links.isEmpty()) {
      json.key("links").open('[');
      for (int i = 0; i < links.size(); i++) {
        LinkColumns.json(json, links.get(i), outcome.linkNames(), i, bandwidth);
        json.close('}');
      }
      json.close(']');
    }
    json.putIndices("limitingLinks", result.limitingLinks());
    json.putIndices("limitingRateFloors", result.limitingRateFloors());
    json.putIndices("limitingBudgets", result.limitingBudgets());
    sensitivities(json, result.sensitivities());
    json.put("highestCommonFloor", result.highestCommonFloor());
    json.put("warnings", result.warnings()).put("assumptions", outcome.assumptions());
  }

  private static @Nullable BandUnit bandUnit(BatchEntry outcome, Result result) {
    return Double.isNaN(outcome.bandwidth()) ? null : BandUnit.of(result.objective());
  }

  private static void beams(JsonLine json, Network network, Result result) {
    if (network.channels().isPresent()) {
      json.putName("beamforming", network.beamforming().key());
      result.beams().ifPresent(beams -> json.put("beams", beams));
      result.noiseBeams().ifPresent(beams -> json.put("noiseBeams", beams));
    }
  }

  private static void sensitivities(JsonLine json, List<Sensitivity> all) {
    if (all.isEmpty()) {
      return;
    }
    json.key("sensitivities").open('[');
    for (Sensitivity one : all) {
      json.open('{').putName("limit", one.limit().key());
      if (one.limit() != Limit.TOTAL_POWER) {
        json.key(one.limit() == Limit.BUDGET ? "budget" : "transmitter").value(one.index() + 1L);
      }
      json.put("gainPerDb", one.gainPerDecibel()).close('}');
    }
    json.close(']');
  }

  /** Returns the gain per dB of each limit of a kind: 0 if it does not bind, NaN without powers. */
  private static double[] gains(Result result, Limit kind, int count) {
    double[] gains = new double[count];
    Arrays.fill(gains, result.status().hasAllocation() ? 0 : Double.NaN);
    for (Sensitivity one : result.sensitivities()) {
      if (one.limit() == kind) {
        gains[one.index()] = one.gainPerDecibel();
      }
    }
    return gains;
  }

  private static double totalPowerGain(Network network, Result result) {
    return network.totalPowerWatts().isEmpty()
        ? Double.NaN
        : gains(result, Limit.TOTAL_POWER, 1)[0];
  }

  @Override
  List<String> csvHeader() {
    return HEADER;
  }

  @Override
  void csv(BatchEntry outcome, CsvRows rows) {
    rows.number((double) outcome.number()).name(outcome.status());
    Result result = outcome.result();
    if (result == null) {
      rows.skip(HEADER.indexOf("message") - 2).text(outcome.message()).endRow();
      return;
    }
    rows.name(result.objective().key()).name(result.method().key());
    rows.number(result.value()).number(result.bound()).name(result.objective().unit());
    rows.number((double) result.iterations()).number(result.highestCommonFloor()).share();
    Network network = network(outcome);
    List<String> names = outcome.linkNames();
    double[] powers = result.powersWatts();
    int[] ranks = ranks(network.links(), result.limitingLinks());
    int[] floorRanks = ranks(network.links(), result.limitingRateFloors());
    double[] powerGains = gains(result, Limit.MAX_POWER, network.transmitters());
    double totalGain = totalPowerGain(network, result);
    double[] budgetGains =
        powers.length == 0 ? NONE : gains(result, Limit.BUDGET, network.budgets().size());
    for (int i = 0; i < network.links(); i++) {
      if (i > 0) {
        rows.repeatShared();
      }
      rows.number(i + 1).text(names.isEmpty() ? "" : names.get(i)).flag(ranks[i] > 0);
      if (powers.length == 0) {
        rows.skip(LinkColumns.RATES.size());
      } else {
        LinkColumns.rates(rows, powers[i], result.links().get(i));
      }
      // What may be long and holds for the whole network stands in its first row only.
      rows.text(i == 0 ? String.join(" ", result.warnings()) : "");
      rows.number(ranks[i] > 0 ? ranks[i] : Double.NaN).flag(floorRanks[i] > 0);
      rows.indices(i == 0 ? result.limitingBudgets() : List.of());
      rows.number(powerGains[network.servedBy(i)]).number(totalGain);
      rows.list(i == 0 ? budgetGains : NONE);
      bandAndBeams(rows, outcome, result, i);
      rows.endRow();
    }
  }

  private static void bandAndBeams(CsvRows rows, BatchEntry outcome, Result result, int link) {
    BandUnit unit = bandUnit(outcome, result);
    double value = outcome.bandwidth() * result.value().orElse(Double.NaN);
    rows.number(outcome.bandwidth());
    rows.number(unit == BandUnit.BITS_PER_SECOND ? value : Double.NaN);
    rows.number(unit == BandUnit.BITS_PER_JOULE ? value : Double.NaN);
    if (Double.isNaN(value)) {
      rows.skip(LinkColumns.IN_BAND.size());
    } else {
      LinkColumns.inBand(rows, result.links().get(link), outcome.bandwidth());
    }
    if (network(outcome).channels().isPresent()) {
      rows.name(network(outcome).beamforming().key());
      rows.beams(result.beams().orElse(null), link).beams(result.noiseBeams().orElse(null), link);
    }
  }

  /** Returns each link's place in a list, counted from 1; 0 if it is not listed. */
  private static int[] ranks(int links, List<Integer> listed) {
    int[] ranks = new int[links];
    for (int k = 0; k < listed.size(); k++) {
      ranks[listed.get(k)] = k + 1;
    }
    return ranks;
  }

  @Override
  void arrays(BatchEntry outcome, int links, ArrayRow row) {
    Result result = outcome.result();
    double value = result == null ? Double.NaN : result.value().orElse(Double.NaN);
    double bound = result == null ? Double.NaN : result.bound().orElse(Double.NaN);
    double[] secrecy = result == null ? NONE : result.secrecyRates();
    row.put("value", value);
    row.put("bound", bound);
    row.put("powers", links, result == null ? NONE : result.powersWatts());
    row.put("secrecyRates", links, secrecy);
    if (result == null) {
      return;
    }
    Network network = network(outcome);
    double bandwidth = outcome.bandwidth();
    if (!Double.isNaN(bandwidth)) {
      row.put("bandwidth", bandwidth);
      row.put("secrecyRatesBitsPerSecond", links, LinkColumns.times(bandwidth, secrecy));
      BandUnit unit = BandUnit.of(result.objective());
      if (unit != null) {
        row.put(unit.key("value"), bandwidth * value);
        row.put(unit.key("bound"), bandwidth * bound);
      }
    }
    limits(network, result, row);
    if (network.channels().isPresent()) {
      row.put("fixedDirections", network.beamforming() == Beamforming.BEST ? 0 : 1);
      result.beams().ifPresent(beams -> row.put("beams", beams));
      result.noiseBeams().ifPresent(beams -> row.put("noiseBeams", beams));
    }
  }

  private void limits(Network network, Result result, ArrayRow row) {
    int links = network.links();
    int budgets = network.budgets().size();
    if (sensitivities) {
      row.put("limitingLinks", links, counted(result.limitingLinks()));
      int transmitters = network.transmitters();
      row.put("maxPowerGainsPerDb", transmitters, gains(result, Limit.MAX_POWER, transmitters));
      if (network.totalPowerWatts().isPresent()) {
        row.put("totalPowerGainPerDb", totalPowerGain(network, result));
      }
      if (budgets > 0) {
        row.put("budgetGainsPerDb", budgets, gains(result, Limit.BUDGET, budgets));
      }
    }
    if (budgets > 0) {
      row.put("limitingBudgets", budgets, counted(result.limitingBudgets()));
    }
    for (int i = 0; i < links; i++) {
      if (network.minRate(i) > 0) {
        row.put("limitingRateFloors", links, counted(result.limitingRateFloors()));
        break;
      }
    }
  }

  private static double[] counted(List<Integer> indices) {
    double[] numbers = new double[indices.size()];
    Arrays.setAll(numbers, k -> indices.get(k) + 1);
    return numbers;
  }
}
