package org.hushlink.io.output;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hushlink.network.Budget;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;

/** Writes a network in the format of a network file. */
public final class NetworkJson {
  private NetworkJson() {}

  /** Returns JSON, without a line end, that reads back as the same network. */
  public static String line(Network network) {
    int links = network.links();
    Utf8Buffer text = new Utf8Buffer();
    JsonLine json = new JsonLine(text);
    channels(json, network);
    json.put("bandwidth", network.bandwidthHertz());
    perLink(json, "noise", each(links, network::noiseWatts), 0);
    double[] limits = each(network.transmitters(), network::transmitterMaxPowerWatts);
    perLink(json, "maxPower", limits, Double.NaN);
    perLink(json, "minPower", each(links, network::minPowerWatts), 0);
    json.put("totalPower", network.totalPowerWatts());
    budgets(json, network.budgets(), links);
    perLink(json, "weights", each(links, network::weight), 1);
    perLink(json, "minRate", each(links, network::minRate), 0);
    perLink(json, "minSecrecyRate", each(links, network::minSecrecyRate), 0);
    perLink(json, "selfInterference", each(links, network::selfInterference), 0);
    perLink(json, "amplifierEfficiency", each(links, network::amplifierEfficiency), 1);
    perLink(json, "circuitPower", each(links, network::circuitPowerWatts), 0);
    json.key("eavesdroppers").open('[');
    for (Eavesdropper eavesdropper : network.eavesdroppers()) {
      eavesdropper(json, eavesdropper, network.transmitters());
    }
    json.close(']');
    network.gainError().ifPresent(error -> gainError(json, error));
    json.close('}');
    return text.toString();
  }

  private static void channels(JsonLine json, Network network) {
    int links = network.links();
    if (network.channels().isPresent()) {
      json.put("channels", network.channels().get());
      json.putName("beamforming", network.beamforming().key());
      json.key("artificialNoise").value(network.artificialNoise());
    } else {
      json.key("gains").open('[');
      for (int i = 0; i < links; i++) {
        int user = i;
        json.list(each(network.transmitters(), t -> network.gain(user, t)));
      }
      json.close(']');
    }
    if (network.transmitters() != links
        || IntStream.range(0, links).anyMatch(i -> network.servedBy(i) != i)) {
      json.putIndices("servedBy", IntStream.range(0, links).mapToObj(network::servedBy).toList());
    }
  }

  private static void budgets(JsonLine json, List<Budget> budgets, int links) {
    if (!budgets.isEmpty()) {
      json.key("budgets").open('[');
      for (Budget budget : budgets) {
        json.open('{').put("coefficients", each(links, budget::coefficient));
        json.put("limit", budget.limitWatts()).close('}');
      }
      json.close(']');
    }
  }

  private static void eavesdropper(JsonLine json, Eavesdropper eavesdropper, int transmitters) {
    json.open('{');
    if (eavesdropper.channels().isPresent()) {
      json.put("channels", eavesdropper.channels().get());
    } else {
      json.put("gains", each(transmitters, eavesdropper::gain));
    }
    json.put("noise", eavesdropper.noiseWatts());
    json.put("leakProbability", eavesdropper.leakProbability());
    if (eavesdropper.cancelsInterference()) {
      json.key("cancelsInterference").value(true);
    }
    json.close('}');
  }

  private static void gainError(JsonLine json, GainError error) {
    json.key("gainError").open('{').put("delta", error.delta());
    json.put("outageProbability", error.outageProbability());
    json.put("formula", error.formula() == GainError.Formula.PAPER ? "paper" : "exact").close('}');
  }

  private static double[] each(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }

  private static void perLink(JsonLine json, String key, double[] values, double byDefault) {
    if (Arrays.stream(values).anyMatch(value -> value != values[0])) {
      json.put(key, values);
    } else if (values[0] != byDefault) {
      json.put(key, values[0]);
    }
  }
}
