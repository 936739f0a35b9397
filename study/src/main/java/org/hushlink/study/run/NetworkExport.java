package org.hushlink.study.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.hushlink.io.document.Node;
import org.hushlink.io.output.ArrayWriter;
import org.hushlink.io.output.NetworkJson;
import org.hushlink.io.output.OutputFile;
import org.hushlink.io.text.BadInputException;
import org.hushlink.network.Network;
import org.hushlink.study.channel.Amplitudes;
import org.hushlink.study.channel.Gains;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plan.Scenario;
import org.hushlink.study.plan.StudyJson;
import org.hushlink.study.trial.Ranges;
import org.hushlink.study.trial.TrialRange;
import org.jspecify.annotations.Nullable;

/** Writes the networks that a study would solve, without solving them. */
public final class NetworkExport {
  private static final int RANGE_BYTES = 1 << 20;

  private interface Sink {
    void accept(long trial, List<Gains> byScenario) throws IOException;
  }

  private final Plan plan;
  private final BiConsumer<Long, Long> progress;

  /** Prepares to write, and to tell of the trials done and their total. */
  public NetworkExport(Plan plan, BiConsumer<Long, Long> progress) {
    // Nothing is solved here, so a count that the caller gave for feasibleTrials is one of draws.
    Node count = plan.source().overrides().get("feasibleTrials");
    Node none = StudyJson.node(null, plan.source().name());
    this.plan =
        count == null
            ? plan
            : new Plan(plan.source().with("trials", count).with("feasibleTrials", none));
    this.progress = progress;
  }

  /** Writes whole networks to .jsonl, or gains to .npz, .mat or .npy, and returns how many. */
  public long write(Path out) throws IOException {
    checkTrials();
    String name = out.toString().toLowerCase(Locale.ROOT);
    try (Ranges ranges = new Ranges(plan)) {
      OutputFile.refuseInputs(out, ranges.files());
      if (name.endsWith(".jsonl")) {
        writeNetworks(ranges, out);
        return plan.trials() * plan.scenarios().size();
      }
      if (name.endsWith(".npz") || name.endsWith(".mat") || name.endsWith(".npy")) {
        writeGains(ranges, out, !name.endsWith(".npy"));
        return plan.trials();
      }
    }
    throw new BadInputException(
        out + ": end the name in .jsonl for whole networks, or in .npz, .mat or .npy for gains");
  }

  /** Returns every network: by trial, then case, then sweep point. */
  public List<Network> list() throws IOException {
    checkTrials();
    List<Network> all = new ArrayList<>();
    try (Ranges ranges = new Ranges(plan)) {
      forEachTrial(ranges, (trial, gains) -> all.addAll(networks(trial, gains)));
    }
    return Collections.unmodifiableList(all);
  }

  private void checkTrials() {
    if (plan.source().find("trials").isEmpty() && plan.channelFile().isEmpty()) {
      throw new BadInputException(
          plan.source().name()
              + ": how many draws feasibleTrials takes is known only after solving; add trials to"
              + " the study");
    }
  }

  private List<Network> networks(long trial, List<Gains> byScenario) {
    return IntStream.range(0, byScenario.size())
        .mapToObj(s -> plan.scenarios().get(s).network(byScenario.get(s), trial))
        .toList();
  }

  private void writeNetworks(Ranges ranges, Path out) throws IOException {
    try (OutputFile file = OutputFile.create(out)) {
      forEachTrial(
          ranges,
          (trial, gains) -> {
            for (Network network : networks(trial, gains)) {
              file.stream().write((NetworkJson.line(network) + "\n").getBytes(UTF_8));
            }
          });
      file.commit();
    }
  }

  private void writeGains(Ranges ranges, Path out, boolean withEavesdroppers) throws IOException {
    Scenario first = plan.scenarios().get(0);
    if (!plan.scenarios().stream().allMatch(s -> Objects.equals(s.model(), first.model()))) {
      throw new BadInputException(
          out
              + ": an array holds one draw a trial, but this study's cases or sweep change its"
              + " channels; write .jsonl, or keep one channel model");
    }
    Gains sample = ranges.channelsFrom(1, 1).channels(plan, 1).get(0);
    int eavesdroppers = withEavesdroppers ? sample.eavesdroppers().length : 0;
    List<ArrayWriter.Variable> variables = new ArrayList<>();
    variables.add(
        sample.channels() == null
            ? ArrayWriter.Variable.numbers("gains", sample.users().length, sample.users()[0].length)
            : ArrayWriter.Variable.complexNumbers("channels", sample.channels().shape()));
    for (int e = 0; e < eavesdroppers; e++) {
      String name = "eavesdropper" + (e == 0 ? "" : e + 1);
      Amplitudes array = sample.eavesdropperChannels().get(e);
      variables.add(
          array == null
              ? ArrayWriter.Variable.numbers(name, sample.eavesdroppers()[e].length)
              : ArrayWriter.Variable.complexNumbers(name, array.shape()));
    }
    try (ArrayWriter arrays = ArrayWriter.create(out, plan.trials(), variables)) {
      forEachTrial(
          ranges,
          (trial, gains) -> {
            Gains drawn = gains.get(0);
            append(arrays, 0, drawn.channels(), drawn.users());
            for (int e = 0; e < eavesdroppers; e++) {
              append(arrays, e + 1, drawn.eavesdropperChannels().get(e), drawn.eavesdroppers()[e]);
            }
          });
      arrays.commit();
    }
  }

  private static void append(
      ArrayWriter arrays, int variable, @Nullable Amplitudes channels, double[]... gains)
      throws IOException {
    if (channels == null) {
      arrays.append(variable, Arrays.stream(gains).flatMapToDouble(Arrays::stream).toArray());
    } else {
      arrays.append(variable, channels.real(), channels.imag());
    }
  }

  private void forEachTrial(Ranges ranges, Sink sink) throws IOException {
    int size = (int) Math.max(1, RANGE_BYTES / ranges.bytesPerTrial() / plan.mostLinks());
    progress.accept(0L, plan.trials());
    for (long first = 1; first <= plan.trials(); first += size) {
      TrialRange range = ranges.channelsFrom(first, size);
      for (long trial = first; trial <= range.last(); trial++) {
        sink.accept(trial, range.channels(plan, trial));
      }
      progress.accept(range.last(), plan.trials());
    }
  }
}
