package org.hushlink.cli;

import java.util.List;
import java.util.StringJoiner;
import org.hushlink.io.network.NetworkSource;
import org.hushlink.io.text.SafeText;
import org.hushlink.network.Network;
import org.hushlink.solve.Method;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Result;

/** One network's result, for people. */
final class ResultReport {
  private static final int MOST_NAMED = 20;

  private ResultReport() {}

  static String of(Result result, NetworkSource.Entry entry, NetworkSource source) {
    Network network = entry.network();
    StringBuilder text = new StringBuilder();
    if (result.value().isPresent()) {
      text.append(valueLine(result.objective(), result.value().getAsDouble()));
    }
    text.append("Status: ").append(result.status().key()).append(". ");
    text.append(status(result)).append('\n');
    if (result.highestCommonFloor().isPresent()) {
      text.append(floor(result.highestCommonFloor().getAsDouble())).append('\n');
    }
    if (!result.limitingLinks().isEmpty()) {
      text.append("Limiting links: ");
      text.append(links(result.limitingLinks(), entry.linkNames())).append('\n');
    }
    if (result.status().hasAllocation()) {
      text.append('\n');
      text.append(LinkTable.of(network, result.powersWatts(), result.links(), entry.linkNames()));
    }
    return text.append('\n').append(Assumptions.of(network, source)).toString();
  }

  static String valueLine(Objective objective, double value) {
    String meaning =
        switch (objective) {
          case MAX_MIN_SECRECY -> "Secrecy rate of the worst link";
          case SUM_SECRECY -> "Sum of the secrecy rates";
          case SUM_EFFICIENCY -> "Secrecy energy efficiency of the network";
          case MAX_MIN_EFFICIENCY -> "Secrecy energy efficiency of the worst link";
          case PROPORTIONAL_FAIR -> "Geometric mean of the secrecy rates";
          case SUM_LINK_EFFICIENCY -> "Sum of the links' secrecy energy efficiencies";
          case SUM_RATE -> "Sum of the rates";
          case MAX_MIN_RATE -> "Rate of the worst link";
          case MIN_POWER -> "Total transmit power";
        };
    return meaning + ": " + Figures.value(value) + " " + objective.unit() + "\n";
  }

  private static String status(Result result) {
    String global = result.method() == Method.GLOBAL ? "" : "\n--method global can settle it.";
    return switch (result.status()) {
      case OPTIMAL -> bound("", result);
      case LOCALLY_OPTIMAL ->
          "No small change does better, but a distant allocation might."
              + bound("\n", result)
              + global;
      case LIMIT_REACHED ->
          "The search was stopped; these are the best powers found so far." + bound("\n", result);
      case INFEASIBLE -> "Proved: no powers within the limits meet all the secrecy floors.";
      case NO_SECRECY ->
          "Proved: no powers give every link secrecy at once.\nDrop a limiting link, or try"
              + " --objective sum-secrecy, which may leave links unserved.";
      case NOT_FOUND -> "No allocation was found, and there is no proof that none exists." + global;
    };
  }

  private static String bound(String before, Result result) {
    if (result.bound().isEmpty()) {
      return "";
    }
    Objective objective = result.objective();
    return before
        + "Proved: no allocation "
        + (objective == Objective.MIN_POWER ? "needs less" : "does better")
        + " than "
        + Figures.bound(result.bound().getAsDouble(), objective)
        + " "
        + objective.unit()
        + ".";
  }

  private static String floor(double rate) {
    return rate > 0
        ? "Highest common floor that can be met: " + Figures.floor(rate) + " bit/s/Hz"
        : "No common floor above 0 was found: the links with a floor do not all get secrecy.";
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
