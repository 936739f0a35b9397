package org.hushlink.cli;

import java.util.List;
import java.util.StringJoiner;
import org.hushlink.io.network.NetworkSource;
import org.hushlink.io.output.BandUnit;
import org.hushlink.io.text.SafeText;
import org.hushlink.network.Beamforming;
import org.hushlink.network.Network;
import org.hushlink.solve.Method;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Result;
import org.hushlink.solve.Sensitivity;

/** One network's result, for people. */
final class ResultReport {
  private static final int MOST_NAMED = 20;
  private static final int MOST_SENSITIVITIES = 5;

  private final Result result;
  private final Network network;
  private final List<String> names;
  private final StringBuilder text = new StringBuilder();

  private ResultReport(Result result, NetworkSource.Entry entry) {
    this.result = result;
    network = entry.network();
    names = entry.linkNames();
  }

  static String of(Result result, NetworkSource.Entry entry, NetworkSource source) {
    return new ResultReport(result, entry).write() + "\n" + Assumptions.of(entry.network(), source);
  }

  private StringBuilder write() {
    if (result.value().isPresent()) {
      text.append(valueLine(result.objective(), result.value().getAsDouble(), network));
    }
    text.append("Status: ").append(result.status().key()).append(". ");
    text.append(status()).append('\n');
    if (result.highestCommonFloor().isPresent()) {
      text.append(floor(result.highestCommonFloor().getAsDouble())).append('\n');
    }
    boolean allocated = result.status().hasAllocation();
    list("Limiting links: ", result.limitingLinks(), names);
    list(
        allocated ? "Links whose rate floor binds: " : "Links whose rate floor is to blame: ",
        result.limitingRateFloors(),
        names);
    list(
        allocated ? "Budgets that bind: " : "Budgets to blame: ",
        result.limitingBudgets(),
        List.of());
    sensitivities();
    if (allocated) {
      text.append('\n').append(LinkTable.of(network, result.powersWatts(), result.links(), names));
      text.append(BeamTable.of(result.beams(), result.noiseBeams(), names));
    }
    return text;
  }

  private void list(String heading, List<Integer> indices, List<String> labels) {
    if (!indices.isEmpty()) {
      text.append(heading).append(links(indices, labels)).append('\n');
    }
  }

  private void sensitivities() {
    List<Sensitivity> all = result.sensitivities();
    if (all.isEmpty()) {
      return;
    }
    Objective objective = result.objective();
    text.append(objective == Objective.MIN_POWER ? "Saving" : "Gain");
    text.append(" for each dB by which a limit rises:\n");
    for (Sensitivity one : all.subList(0, Math.min(all.size(), MOST_SENSITIVITIES))) {
      text.append("  ").append(limit(one)).append(": ").append(Figures.cell(one.gainPerDecibel()));
      text.append(' ').append(objective.unit());
      text.append(inBand(one.gainPerDecibel(), objective, network)).append('\n');
    }
    if (all.size() > MOST_SENSITIVITIES) {
      text.append("  ... and ").append(all.size() - MOST_SENSITIVITIES);
      text.append(" more; --json lists them all\n");
    }
  }

  private String limit(Sensitivity one) {
    int index = one.index();
    // A link's name is its transmitter's too, unless servedBy pairs them otherwise.
    boolean named =
        !network.sharesTransmitters() && index < names.size() && network.servedBy(index) == index;
    return switch (one.limit()) {
      case MAX_POWER ->
          "maxPower of transmitter " + links(List.of(index), named ? names : List.of());
      case TOTAL_POWER -> "totalPower";
      case BUDGET -> "budget " + (index + 1);
    };
  }

  static boolean hasFixedDirections(Network network) {
    return network.channels().isPresent() && network.beamforming() != Beamforming.BEST;
  }

  /** Returns the words that narrow a claim to fixed directions; nothing if there are none. */
  private String directions() {
    return hasFixedDirections(network)
        ? " along the fixed " + network.beamforming().key() + " directions"
        : "";
  }

  static boolean isWeighted(Network network) {
    for (int i = 0; i < network.links(); i++) {
      if (network.weight(i) != 1) {
        return true;
      }
    }
    return false;
  }

  static String valueLine(Objective objective, double value, Network network) {
    return meaning(objective, isWeighted(network))
        + ": "
        + Figures.value(value)
        + " "
        + objective.unit()
        + inBand(value, objective, network)
        + "\n";
  }

  private static String inBand(double value, Objective objective, Network network) {
    return Figures.inBand(
        value * network.bandwidthHertz().orElse(Double.NaN), BandUnit.of(objective));
  }

  static String meaning(Objective objective, boolean weighted) {
    String sum = weighted ? "Weighted sum" : "Sum";
    String worst = " of the worst link" + (weighted ? ", over its weight" : "");
    return switch (objective) {
      case MAX_MIN_SECRECY -> "Secrecy rate" + worst;
      case MAX_MIN_RATE -> "Rate" + worst;
      case MAX_MIN_EFFICIENCY -> "Secrecy energy efficiency" + worst;
      case SUM_SECRECY -> sum + " of the secrecy rates";
      case SUM_RATE -> sum + " of the rates";
      case SUM_LINK_EFFICIENCY -> sum + " of the links' secrecy energy efficiencies";
      case SUM_EFFICIENCY ->
          (weighted ? "Weighted secrecy" : "Secrecy") + " energy efficiency of the network";
      case PROPORTIONAL_FAIR ->
          (weighted ? "Weighted geometric" : "Geometric") + " mean of the secrecy rates";
      case MIN_POWER -> "Total transmit power";
      default -> objective.key();
    };
  }

  private String status() {
    boolean freeBeams = network.channels().isPresent() && !hasFixedDirections(network);
    String global =
        result.method() == Method.GLOBAL || freeBeams ? "" : "\n--method global can settle it.";
    String choices = freeBeams ? "beams" : "powers" + directions();
    return switch (result.status()) {
      case OPTIMAL -> bound("");
      case LOCALLY_OPTIMAL ->
          "No small change does better, but a distant allocation might." + bound("\n") + global;
      case LIMIT_REACHED ->
          "The search was stopped; these are the best " + choices + " found so far." + bound("\n");
      case INFEASIBLE -> "Proved: no " + choices + " within the limits meet all the floors.";
      case NO_SECRECY ->
          "Proved: no "
              + choices
              + " give every link secrecy at once.\nDrop a limiting link, or try"
              + " --objective sum-secrecy, which may leave links unserved.";
      case NOT_FOUND -> "No allocation was found, and there is no proof that none exists." + global;
    };
  }

  private String bound(String before) {
    if (result.bound().isEmpty()) {
      return "";
    }
    Objective objective = result.objective();
    return before
        + "Proved: no allocation"
        + directions()
        + (objective == Objective.MIN_POWER ? " needs less" : " does better")
        + " than "
        + Figures.bound(result.bound().getAsDouble(), objective)
        + " "
        + objective.unit()
        + ".";
  }

  private static String floor(double rate) {
    return rate > 0
        ? "Highest common floor that can be met: " + Figures.floor(rate) + " bit/s/Hz"
        : "No common floor above 0 can be met: the links with a floor cannot all have secrecy.";
  }

  /** Lists the first few links, counted from 1. */
  static String links(List<Integer> links, List<String> names) {
    StringJoiner all = new StringJoiner(", ");
    for (int link : links.subList(0, Math.min(links.size(), MOST_NAMED))) {
      all.add(
          (link + 1) + (names.isEmpty() ? "" : " (" + SafeText.terminal(names.get(link)) + ")"));
    }
    int more = links.size() - MOST_NAMED;
    return all + (more > 0 ? " and " + more + " more" : "");
  }
}
