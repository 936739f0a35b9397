package org.hushlink.study.trial;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hushlink.study.channel.ChannelModel;
import org.hushlink.study.channel.Gains;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plan.Scenario;

/**
 * Consecutive trials: the unit of work. With the plan, it is all that a thread or another machine
 * needs, and where a range starts and ends has no effect on any trial.
 *
 * @param first counted from 1
 * @param recorded each trial's channels if they come from a file, or else nothing
 * @param powers by a method's place in the plan, these trials' rows of its file
 */
public record TrialRange(
    long first, int count, List<Gains> recorded, Map<Integer, List<double[]>> powers)
    implements Serializable {

  /** Makes a range for a study in which no method has a file. */
  public TrialRange(long first, int count, List<Gains> recorded) {
    this(first, count, recorded, Map.of());
  }

  /** Returns the number of the last trial. */
  public long last() {
    return first + count - 1;
  }

  /** Returns a trial's channels for each of the plan's scenarios. */
  public List<Gains> channels(Plan plan, long trial) {
    Map<ChannelModel, Gains> drawn = new HashMap<>();
    List<Gains> all = new ArrayList<>();
    for (Scenario scenario : plan.scenarios()) {
      ChannelModel model = scenario.model();
      all.add(
          model == null
              ? recorded.get((int) (trial - first))
              : drawn.computeIfAbsent(model, same -> same.draw(plan.seed(), trial)));
    }
    return all;
  }

  /** Returns what a method's file holds for a trial and one of the plan's scenarios. */
  double[] powers(int method, long trial, int scenario) {
    List<double[]> rows = Objects.requireNonNull(powers.get(method));
    int perTrial = rows.size() / count;
    return rows.get((int) (trial - first) * perTrial + (perTrial == 1 ? 0 : scenario));
  }
}
