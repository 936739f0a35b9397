package org.hushlink.io.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.hushlink.solve.Evaluation;
import org.hushlink.solve.LinkRates;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Result;
import org.hushlink.solve.SimulatedLink;

/** Results and evaluations as JSON, one a line. */
public final class ResultJson implements ResultSink {
  private final OutputStream out;

  private final boolean array;

  /** Writes lines; as an {@code array}, with the brackets and commas that make them one list. */
  public ResultJson(OutputStream out, boolean array) {
    this.out = out;
    this.array = array;
  }

  @Override
  public Pending encode(List<BatchEntry> outcomes) {
    StringBuilder text = new StringBuilder();
    for (BatchEntry outcome : outcomes) {
      text.append(!array ? "" : outcome.number() == 1 ? "[\n" : ",\n");
      JsonLine json = new JsonLine(text).put("status", outcome.status());
      Result result = outcome.result();
      if (result == null) {
        json.put("message", outcome.message());
      } else {
        result(json, result, outcome.linkNames());
      }
      json.close('}');
      text.append(array ? "" : "\n");
    }
    byte[] bytes = text.toString().getBytes(UTF_8);
    return () -> out.write(bytes);
  }

  @Override
  public void finish() throws IOException {
    if (array) {
      out.write("\n]\n".getBytes(UTF_8));
    }
  }

  private static void result(JsonLine json, Result result, List<String> names) {
    json.put("objective", result.objective().key()).put("method", result.method().key());
    json.put("value", result.value()).put("bound", result.bound());
    json.put("unit", result.objective().unit()).put("powers", result.powersWatts());
    json.key("iterations").value(result.iterations());
    links(json, result.links(), List.of(), names);
    if (!result.limitingLinks().isEmpty()) {
      json.key("limitingLinks").open('[');
      for (int link : result.limitingLinks()) {
        json.value(link + 1L);
      }
      json.close(']');
    }
    json.put("highestCommonFloor", result.highestCommonFloor()).put("warnings", result.warnings());
  }

  /** Returns the line for given powers; {@code simulated} is empty without a simulation. */
  public static String evaluation(
      Evaluation evaluation,
      double[] powers,
      List<Objective> objectives,
      List<SimulatedLink> simulated,
      List<String> linkNames) {
    StringBuilder text = new StringBuilder();
    JsonLine json = new JsonLine(text).key("feasible").value(evaluation.feasible());
    json.key("values").open('{');
    for (Objective objective : objectives) {
      json.put(objective.key(), evaluation.value(objective));
    }
    json.close('}').put("powers", powers);
    links(json, evaluation.links(), simulated, linkNames);
    json.put("warnings", evaluation.warnings()).close('}');
    return text.append('\n').toString();
  }

  /** Returns the line for a network of a batch that was not evaluated. */
  public static String skipped(String status, String message) {
    StringBuilder text = new StringBuilder();
    new JsonLine(text).put("status", status).put("message", message).close('}');
    return text.append('\n').toString();
  }

  private static void links(
      JsonLine json, List<LinkRates> links, List<SimulatedLink> simulated, List<String> names) {
    if (links.isEmpty()) {
      return;
    }
    json.key("links").open('[');
    for (int i = 0; i < links.size(); i++) {
      LinkRates link = links.get(i);
      json.open('{');
      if (!names.isEmpty()) {
        json.put("name", names.get(i));
      }
      json.put("rate", link.rate()).put("leakRate", link.leakRate());
      json.put("secrecyRate", link.secrecyRate()).put("efficiency", link.efficiency());
      json.put("role", link.role().key()).put("trueOutage", link.trueOutage());
      if (!simulated.isEmpty()) {
        SimulatedLink draws = simulated.get(i);
        frequency(json, "simulatedOutage", draws.outage());
        frequency(json, "simulatedLeak", draws.leak());
        if (draws.leakByEavesdropper().size() > 1) {
          frequency(json, "simulatedLeakToAny", draws.leakToAny());
        }
      }
      json.close('}');
    }
    json.close(']');
  }

  private static void frequency(JsonLine json, String key, SimulatedLink.Frequency frequency) {
    json.put(key, frequency.estimate());
    json.key(key + "Interval").list(frequency.low(), frequency.high());
  }
}
