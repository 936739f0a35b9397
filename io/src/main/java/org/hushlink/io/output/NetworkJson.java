package org.hushlink.io.output;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;

/** Writes a network in the format of a network file. */
public final class NetworkJson {
  private NetworkJson() {}

  /** Returns JSON, without a line end, that reads back as the same network. */
  public static String line(Network network) {
    int links = network.links();
    StringBuilder text = new StringBuilder();
    JsonLine json = new JsonLine(text).key("gains").open('[');
    for (int i = 0; i < links; i++) {
      int user = i;
      json.list(each(links, j -> network.gain(user, j)));
    }
    json.close(']');
    perLink(json, "noise", each(links, network::noiseWatts), 0);
    perLink(json, "maxPower", each(links, network::maxPowerWatts), 0);
    perLink(json, "minPower", each(links, network::minPowerWatts), 0);
    json.put("totalPower", network.totalPowerWatts());
    perLink(json, "minSecrecyRate", each(links, network::minSecrecyRate), 0);
    perLink(json, "amplifierEfficiency", each(links, network::amplifierEfficiency), 1);
    perLink(json, "circuitPower", each(links, network::circuitPowerWatts), 0);
    json.key("eavesdroppers").open('[');
    for (Eavesdropper eavesdropper : network.eavesdroppers()) {
      json.open('{').put("gains", each(links, eavesdropper::gain));
      json.put("noise", eavesdropper.noiseWatts());
      json.put("leakProbability", eavesdropper.leakProbability()).close('}');
    }
    json.close(']');
    network.gainError().ifPresent(error -> gainError(json, error));
    json.close('}');
    return text.toString();
  }

  private static void gainError(JsonLine json, GainError error) {
    json.key("gainError").open('{').put("delta", error.delta());
    json.put("outageProbability", error.outageProbability());
    json.put("formula", error.formula() == GainError.Formula.PAPER ? "paper" : "exact").close('}');
  }

  private static double[] each(int links, IntToDoubleFunction value) {
    return IntStream.range(0, links).mapToDouble(value).toArray();
  }

  private static void perLink(JsonLine json, String key, double[] values, double byDefault) {
    if (Arrays.stream(values).anyMatch(value -> value != values[0])) {
      json.put(key, values);
    } else if (values[0] != byDefault) {
      json.put(key, values[0]);
    }
  }
}
