package org.hushlink.study.trial;

import java.util.ArrayList;
import java.util.List;
import org.hushlink.network.Network;
import org.hushlink.solve.Options;
import org.hushlink.solve.Result;
import org.hushlink.study.channel.ChannelFile;
import org.hushlink.study.channel.Gains;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plan.StudyMethod;
import org.hushlink.study.plan.Treatment;

/** Solves one trial again from a cold start, for what trials.csv does not keep. */
public final class SingleDraw {
  /** The best value and bound after so many iterations; NaN where there is none yet. */
  public record Stage(long iteration, double value, double bound) {}

  private final Plan plan;
  private final long trial;
  private final List<Gains> channels;

  /** Draws the trial's channels, or reads them. */
  public SingleDraw(Plan plan, long trial) {
    this.plan = plan;
    this.trial = trial;
    plan.channelFile().ifPresent(ChannelFile::checkUnchanged);
    try (Ranges ranges = new Ranges(plan)) {
      channels = ranges.channelsFrom(trial, 1).channels(plan, trial);
    }
  }

  /** Returns whether a method has iterations on the study's own objective, or on the sum rate. */
  public static boolean iterates(StudyMethod method) {
    return !method.isBaseline() || method.kind() == StudyMethod.Kind.WMMSE;
  }

  /** Returns a cell's network. */
  public Network network(Treatment cell) {
    return plan.scenario(cell).network(channels.get(cell.scenario()), trial);
  }

  /** Returns the result of a cell whose method {@linkplain StudyMethod#solves solves}. */
  public Result solve(Treatment cell) {
    return TrialSolver.solve(network(cell), cell, cell.method().options().build());
  }

  /** Returns the way of a method that {@linkplain #iterates iterates} to its result. */
  public List<Stage> trace(Treatment cell) {
    Network network = network(cell);
    List<Stage> stages = new ArrayList<>();
    if (cell.method().kind() == StudyMethod.Kind.WMMSE) {
      Wmmse wmmse = new Wmmse(network, cell.method().tolerance().orElse(Wmmse.TOLERANCE));
      Judge judge = new Judge(network, cell.objective());
      do {
        stages.add(new Stage(wmmse.steps(), judge.score(wmmse.powers(), 0).value(), Double.NaN));
      } while (wmmse.step());
      return stages;
    }
    Options.Builder options = cell.method().options();
    options.observer(
        now -> {
          // A solver that climbs from several starts falls back each time that it begins anew.
          double best = stages.isEmpty() ? Double.NaN : stages.get(stages.size() - 1).value();
          double value = now.value().orElse(best);
          boolean worse = cell.maximised() ? value < best : value > best;
          stages.add(
              new Stage(now.iteration(), worse ? best : value, now.bound().orElse(Double.NaN)));
        });
    Result result = TrialSolver.solve(network, cell, options.build());
    stages.removeIf(stage -> stage.iteration() >= result.iterations());
    stages.add(
        new Stage(
            result.iterations(),
            result.value().orElse(Double.NaN),
            result.bound().orElse(Double.NaN)));
    return stages;
  }
}
