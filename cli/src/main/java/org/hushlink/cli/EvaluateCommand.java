package org.hushlink.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.hushlink.Hushlink;
import org.hushlink.io.document.Node;
import org.hushlink.io.network.NetworkSource;
import org.hushlink.io.network.NetworkSource.Chunk;
import org.hushlink.io.network.NetworkSource.Entry;
import org.hushlink.io.network.PowerSource;
import org.hushlink.io.network.Transmission;
import org.hushlink.io.output.EvaluatedEntry;
import org.hushlink.io.output.OutputFile;
import org.hushlink.io.output.ResultFormat;
import org.hushlink.io.output.ResultSink.Pending;
import org.hushlink.io.text.BadInputException;
import org.hushlink.network.ComplexArray;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.network.Network;
import org.hushlink.solve.Evaluation;
import org.hushlink.solve.SimulatedLink;
import picocli.CommandLine.Model.CommandSpec;

/** Reports what given powers or beams achieve. */
final class EvaluateCommand implements Callable<Integer> {
  private static final long MOST_DRAWS = 1_000_000_000_000L;

  private final Main main;
  private final Syntax syntax =
      new Syntax(
          this,
          "evaluate",
          "Reports the rates that given powers or beams achieve, and checks them by simulation.",
          "Examples:",
          "  hushlink evaluate examples/two-links.yaml --powers 20mW,10mW",
          "  hushlink evaluate examples/fading.yaml --powers result.json --simulate 1000000",
          "  hushlink evaluate examples/batch.jsonl --powers mine.npy --out mine.csv");
  private final Flag powers =
      syntax.add(
          "--powers",
          "LIST|FILE",
          "One power for all links or one for each, as in 20mW,10dBm; a file from solve --out,"
              + " with its beams if it has any; or an array in watts, as FILE[:VAR].");
  private final Flag beams =
      syntax.add(
          "--beams",
          "FILE[:VAR]",
          "In place of --powers: complex beams in sqrt(W), links x antennas, or a result file.");
  private final Flag noiseBeams =
      syntax.add(
          "--noise-beams",
          "FILE[:VAR]",
          "Beams of artificial noise beside an array of --beams: links x count x antennas.");
  private final Flag simulate =
      syntax.add(
          "--simulate", "DRAWS", "Draws random channels and counts each link's outages and leaks.");
  private final Flag seed = syntax.add("--seed", "S", "Seeds the simulation; 1 by default.");
  private final Flag jsonFlag = syntax.addJson();
  private final Flag out = Destinations.addFlag(syntax);
  private final Flag threads = ThreadsOption.addTo(syntax);
  private final NetworkFlags flags = new NetworkFlags(syntax);

  private EvaluateCommand(Main main) {
    this.main = main;
  }

  static CommandSpec spec(Main main) {
    return new EvaluateCommand(main).syntax.spec();
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Node count = simulate.node("the count");
    long draws = count == null ? 0 : count.integer(1, MOST_DRAWS);
    long firstSeed = seed.node("the seed", "1").integer(Long.MIN_VALUE, Long.MAX_VALUE);
    int threadCount = ThreadsOption.count(threads.value(String.class));
    checkOneSource();
    Path target = out.value(Path.class);
    ResultFormat<EvaluatedEntry> format = ResultFormat.ofEvaluations();
    try (NetworkSource source = flags.open(main.terminal());
        PowerSource allocations = allocations(source);
        Destinations<EvaluatedEntry> destinations =
            new Destinations<>(source, format, target, null)) {
      if (target != null) {
        OutputFile.refuseInputs(target, allocations.files());
      }
      if (jsonFlag.isSet()) {
        destinations.add(format.jsonSink(main.terminal().results(), false));
      }
      Run run = new Run(source, allocations, destinations, draws, firstSeed);
      return source.isBatch() ? run.batch(threadCount) : run.single();
    }
  }

  private void checkOneSource() {
    boolean hasBeams = beams.node("beams") != null;
    if (hasBeams == (powers.node("powers") != null)) {
      throw new BadInputException(
          hasBeams
              ? "--powers and --beams exclude each other, since beams carry their power; keep one"
              : "there is nothing to evaluate: give --powers, as in --powers 20mW,10mW, or --beams");
    }
    if (!hasBeams && noiseBeams.node("noiseBeams") != null) {
      throw new BadInputException("--noise-beams goes with --beams; give both");
    }
  }

  private PowerSource allocations(NetworkSource source) {
    Node file = beams.node("beams");
    return file != null
        ? new PowerSource(file, noiseBeams.node("noiseBeams"))
        : new PowerSource(powers.node("powers", ""), source.links().orElse(0));
  }

  /** One run over a network or a batch. */
  private final class Run {
    private final Terminal terminal = main.terminal();
    private final boolean json = jsonFlag.isSet();
    private final NetworkSource source;
    private final PowerSource allocations;
    private final Destinations<EvaluatedEntry> destinations;
    private final long draws;
    private final long firstSeed;

    Run(
        NetworkSource source,
        PowerSource allocations,
        Destinations<EvaluatedEntry> destinations,
        long draws,
        long firstSeed) {
      this.source = source;
      this.allocations = allocations;
      this.destinations = destinations;
      this.draws = draws;
      this.firstSeed = firstSeed;
    }

    int single() throws IOException {
      Transmission sent = allocations.nextTransmission();
      allocations.checkUsedUp();
      if (sent.isEmpty()) {
        throw new BadInputException(allocations.name() + ": it holds no powers to evaluate");
      }
      Entry entry = Objects.requireNonNull(source.next(1)).entry(0);
      List<String> assumptions = Assumptions.sentences(entry.network(), source);
      EvaluatedEntry outcome = evaluate(entry, sent, 1, assumptions);
      if (!json) {
        terminal.print(EvaluationReport.of(outcome, source, draws));
      }
      destinations.encode(List.of(outcome)).write();
      terminal.flush();
      Objects.requireNonNull(outcome.evaluation()).warnings().forEach(terminal::warn);
      destinations.commit();
      return Main.DONE;
    }

    int batch(int threadCount) throws IOException, InterruptedException {
      boolean listed = !json && out.value(Path.class) == null;
      if (listed) {
        destinations.add(this::reports);
      }
      EvaluationTally tally = new EvaluationTally(terminal);
      destinations.add(tally);
      if (!new Pipeline(source, threadCount, main).run("Evaluating", this::plan)) {
        return destinations.stop(terminal, tally.total());
      }
      allocations.checkUsedUp();
      destinations.commit();
      if (!json) {
        terminal.print((listed ? "\n" : "") + tally.summary());
      }
      return tally.exitCode();
    }

    private Pending reports(List<EvaluatedEntry> outcomes) {
      StringBuilder text = new StringBuilder();
      for (EvaluatedEntry outcome : outcomes) {
        text.append(outcome.number() == 1 ? "" : "\n").append("Network ").append(outcome.number());
        text.append('\n').append(EvaluationReport.of(outcome, source, draws));
      }
      return () -> terminal.print(text.toString());
    }

    private Pipeline.Work plan(Chunk chunk, long first) {
      List<Transmission> sent = new ArrayList<>();
      while (sent.size() < chunk.size()) {
        sent.add(allocations.nextTransmission());
      }
      return output -> {
        int done = 0;
        List<EvaluatedEntry> group = new ArrayList<>();
        for (; done < chunk.size() && !main.stopSignal().isRaised(); done++) {
          group.add(entry(chunk, done, sent.get(done), first + done));
          if (group.size() == Destinations.GROUP) {
            output.add(destinations.encode(group));
            group = new ArrayList<>();
          }
        }
        output.add(destinations.encode(group));
        return done;
      };
    }

    private EvaluatedEntry entry(Chunk chunk, int index, Transmission sent, long number) {
      try {
        return sent.isEmpty()
            ? EvaluatedEntry.withoutPowers(number)
            : evaluate(chunk.entry(index), sent, number, List.of());
      } catch (BadInputException e) {
        return EvaluatedEntry.invalid(number, e);
      }
    }

    private EvaluatedEntry evaluate(
        Entry entry, Transmission given, long number, List<String> assumptions) {
      Network network = entry.network();
      Transmission sent = allocations.fit(given, network);
      ComplexArray data = sent.beams().orElse(null);
      ComplexArray noise = sent.noiseBeams().orElse(null);
      long ownSeed = firstSeed + number - 1;
      try {
        Evaluation evaluation =
            data == null
                ? Hushlink.evaluate(network, sent.powers())
                : Hushlink.evaluate(network, data, noise);
        List<SimulatedLink> simulated = List.of();
        if (draws > 0) {
          simulated =
              data == null
                  ? Hushlink.simulate(network, sent.powers(), draws, ownSeed)
                  : Hushlink.simulate(network, data, noise, draws, ownSeed);
        }
        return new EvaluatedEntry(number, entry, sent, evaluation, simulated, "", assumptions);
      } catch (InvalidNetworkException e) {
        throw entry.explainer().explain(e);
      } catch (IllegalArgumentException e) {
        throw new BadInputException(allocations.name() + ": " + e.getMessage(), e);
      }
    }
  }
}
