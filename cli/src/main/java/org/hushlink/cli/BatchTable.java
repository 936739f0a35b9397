package org.hushlink.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.hushlink.io.output.BandUnit;
import org.hushlink.io.output.BatchEntry;
import org.hushlink.io.output.ResultSink;
import org.hushlink.io.text.SafeText;
import org.hushlink.network.Network;
import org.hushlink.solve.LinkRates.Role;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Result;

/** A batch for people, a line for each network. */
final class BatchTable implements ResultSink<BatchEntry> {
  private final OutputStream out;
  private final Objective objective;

  BatchTable(OutputStream out, Objective objective) {
    this.out = out;
    this.objective = objective;
  }

  @Override
  public Pending encode(List<BatchEntry> outcomes) {
    StringBuilder text = new StringBuilder();
    for (BatchEntry outcome : outcomes) {
      if (outcome.number() == 1) {
        row(text, "Network", "Status", "Value (" + objective.unit() + ")", "Remarks");
      }
      Result result = outcome.result();
      String number = Long.toString(outcome.number());
      if (result == null) {
        row(text, number, outcome.status(), "", SafeText.terminal(outcome.message()));
      } else {
        String value =
            result.value().isPresent() ? Figures.value(result.value().getAsDouble()) : "";
        row(text, number, outcome.status(), value, remarks(outcome, result));
      }
    }
    byte[] bytes = text.toString().getBytes(UTF_8);
    return () -> out.write(bytes);
  }

  private static String remarks(BatchEntry outcome, Result result) {
    StringJoiner all = new StringJoiner("; ");
    double inBand = outcome.bandwidth() * result.value().orElse(Double.NaN);
    BandUnit unit = BandUnit.of(result.objective());
    if (unit != null && !Double.isNaN(inBand)) {
      all.add(Figures.withUnit(inBand, unit));
    }
    Network network = Objects.requireNonNull(outcome.entry()).network();
    if (ResultReport.hasFixedDirections(network)) {
      all.add("for fixed " + network.beamforming().key() + " directions");
    }
    addLinks(all, "limiting", result.limitingLinks());
    addLinks(all, "rate floor of", result.limitingRateFloors());
    addLinks(all, "budget", result.limitingBudgets());
    addLinks(all, "silent", LinkTable.withRole(result.links(), Role.SILENT));
    addLinks(all, "jamming", LinkTable.withRole(result.links(), Role.JAMMER));
    result
        .highestCommonFloor()
        .ifPresent(rate -> all.add("highest common floor " + Figures.floor(rate)));
    result.warnings().forEach(all::add);
    return all.toString();
  }

  private static void addLinks(StringJoiner all, String kind, List<Integer> links) {
    if (!links.isEmpty()) {
      all.add(kind + " " + ResultReport.links(links, List.of()));
    }
  }

  private static void row(
      StringBuilder text, String number, String status, String value, String remarks) {
    String line = padding(number, 7) + number + "  " + status + padding(status, 15);
    text.append((line + "  " + value + padding(value, 16) + "  " + remarks).stripTrailing());
    text.append('\n');
  }

  private static String padding(String text, int width) {
    return " ".repeat(Math.max(0, width - text.length()));
  }
}
