package org.hushlink.io.output;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hushlink.io.network.Transmission;
import org.hushlink.solve.Evaluation;
import org.hushlink.solve.LinkRates;
import org.hushlink.solve.Objective;
import org.hushlink.solve.SimulatedLink;
import org.hushlink.solve.SimulatedLink.Frequency;

/** What given powers achieve, in JSON, CSV and arrays. */
final class EvaluationFormat extends ResultFormat<EvaluatedEntry> {
  private record Count(String name, Function<SimulatedLink, Frequency> frequency) {}

  private static final List<Count> COUNTS =
      List.of(
          new Count("simulatedOutage", SimulatedLink::outage),
          new Count("simulatedLeak", SimulatedLink::leak),
          new Count("simulatedLeakToAny", SimulatedLink::leakToAny));

  private static final List<String> HEADER =
      Stream.of(
              List.of("network", "status", "feasible"),
              EvaluatedEntry.OBJECTIVES.stream().map(EvaluationFormat::name).toList(),
              List.of("bandwidth", "link", "name"),
              LinkColumns.RATES,
              List.of("message"),
              LinkColumns.IN_BAND,
              LinkColumns.BEAMS,
              COUNTS.stream()
                  .flatMap(c -> Stream.of(c.name(), c.name() + "Low", c.name() + "High"))
                  .toList())
          .flatMap(List::stream)
          .toList();

  /** Returns an objective's key in camel case, since MATLAB and pandas dislike hyphens in names. */
  private static String name(Objective objective) {
    StringBuilder name = new StringBuilder(objective.key());
    for (int at = name.indexOf("-"); at >= 0; at = name.indexOf("-")) {
      name.deleteCharAt(at).setCharAt(at, Character.toUpperCase(name.charAt(at)));
    }
    return name.toString();
  }

  /** A leak to any eavesdropper differs from a leak only if there are several. */
  private static List<Count> counts(EvaluatedEntry outcome) {
    List<SimulatedLink> simulated = outcome.simulated();
    return simulated.isEmpty()
        ? List.of()
        : COUNTS.subList(0, simulated.get(0).leakByEavesdropper().size() > 1 ? 3 : 2);
  }

  @Override
  void json(EvaluatedEntry outcome, JsonLine json) {
    Evaluation evaluation = outcome.evaluation();
    if (evaluation == null) {
      json.putName("status", outcome.status()).put("message", outcome.message());
      return;
    }
    List<Objective> objectives = outcome.objectives();
    json.key("feasible").value(evaluation.feasible()).key("values").open('{');
    objectives.forEach(objective -> json.put(objective.key(), evaluation.value(objective)));
    double bandwidth = outcome.bandwidth();
    json.close('}').put("bandwidth", bandwidth);
    for (BandUnit unit : BandUnit.values()) {
      if (!Double.isNaN(bandwidth) && objectives.stream().anyMatch(o -> BandUnit.of(o) == unit)) {
        json.key(unit.key("values")).open('{');
        objectives.stream()
            .filter(objective -> BandUnit.of(objective) == unit)
            .forEach(o -> json.put(o.key(), bandwidth * evaluation.value(o)));
        json.close('}');
      }
    }
    Transmission sent = outcome.sent();
    json.put("powers", sent.powers());
    sent.beams().ifPresent(beams -> json.put("beams", beams));
    sent.noiseBeams().ifPresent(beams -> json.put("noiseBeams", beams));
    json.key("links").open('[');
    List<LinkRates> links = evaluation.links();
    for (int i = 0; i < links.size(); i++) {
      LinkColumns.json(json, links.get(i), outcome.linkNames(), i, bandwidth);
      for (Count count : counts(outcome)) {
        Frequency frequency = count.frequency().apply(outcome.simulated().get(i));
        json.put(count.name(), frequency.estimate());
        json.key(count.name() + "Interval").list(frequency.low(), frequency.high());
      }
      json.close('}');
    }
    json.close(']').put("warnings", evaluation.warnings());
    json.put("assumptions", outcome.assumptions());
  }

  @Override
  List<String> csvHeader() {
    return HEADER;
  }

  @Override
  void csv(EvaluatedEntry outcome, CsvRows rows) {
    rows.number((double) outcome.number()).name(outcome.status());
    Evaluation evaluation = outcome.evaluation();
    if (evaluation == null) {
      rows.skip(HEADER.indexOf("message") - 2).text(outcome.message()).endRow();
      return;
    }
    rows.flag(evaluation.feasible());
    List<Objective> objectives = outcome.objectives();
    for (Objective objective : EvaluatedEntry.OBJECTIVES) {
      rows.number(objectives.contains(objective) ? evaluation.value(objective) : Double.NaN);
    }
    rows.number(outcome.bandwidth()).share();
    Transmission sent = outcome.sent();
    double[] powers = sent.powers();
    List<String> names = outcome.linkNames();
    for (int i = 0; i < powers.length; i++) {
      if (i > 0) {
        rows.repeatShared();
      }
      LinkRates link = evaluation.links().get(i);
      LinkColumns.rates(
          rows.number(i + 1).text(names.isEmpty() ? "" : names.get(i)), powers[i], link);
      rows.text(i == 0 ? String.join(" ", evaluation.warnings()) : "");
      LinkColumns.inBand(rows, link, outcome.bandwidth());
      rows.beams(sent.beams().orElse(null), i).beams(sent.noiseBeams().orElse(null), i);
      for (Count count : counts(outcome)) {
        Frequency frequency = count.frequency().apply(outcome.simulated().get(i));
        rows.number(frequency.estimate()).number(frequency.low()).number(frequency.high());
      }
      rows.endRow();
    }
  }

  @Override
  void arrays(EvaluatedEntry outcome, int links, ArrayRow row) {
    Evaluation evaluation = outcome.evaluation();
    List<LinkRates> rates = evaluation == null ? List.of() : evaluation.links();
    double[] secrecy = each(rates, LinkRates::secrecyRate);
    row.put("feasible", evaluation == null ? Double.NaN : evaluation.feasible() ? 1 : 0);
    row.put("powers", links, outcome.sent().powers());
    row.put("rates", links, each(rates, LinkRates::rate));
    row.put("leakRates", links, each(rates, LinkRates::leakRate));
    row.put("secrecyRates", links, secrecy);
    if (evaluation == null) {
      return;
    }
    double bandwidth = outcome.bandwidth();
    for (Objective objective : outcome.objectives()) {
      row.put(name(objective), evaluation.value(objective));
      BandUnit unit = BandUnit.of(objective);
      if (unit != null && !Double.isNaN(bandwidth)) {
        row.put(unit.key(name(objective)), bandwidth * evaluation.value(objective));
      }
    }
    if (!Double.isNaN(bandwidth)) {
      row.put("bandwidth", bandwidth);
      row.put("secrecyRatesBitsPerSecond", links, LinkColumns.times(bandwidth, secrecy));
    }
    for (Count count : counts(outcome)) {
      row.put(
          count.name(),
          links,
          each(outcome.simulated(), link -> count.frequency().apply(link).estimate()));
    }
    outcome.sent().beams().ifPresent(beams -> row.put("beams", beams));
    outcome.sent().noiseBeams().ifPresent(beams -> row.put("noiseBeams", beams));
  }

  private static <L> double[] each(List<L> links, ToDoubleFunction<L> value) {
    return links.stream().mapToDouble(value).toArray();
  }
}
