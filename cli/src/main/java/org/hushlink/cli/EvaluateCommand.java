package org.hushlink.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.hushlink.Hushlink;
import org.hushlink.io.document.Node;
import org.hushlink.io.network.NetworkSource;
import org.hushlink.io.network.NetworkSource.Chunk;
import org.hushlink.io.network.PowerSource;
import org.hushlink.io.output.BatchEntry;
import org.hushlink.io.output.ResultJson;
import org.hushlink.io.output.ResultSink.Pending;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.SafeText;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.network.Network;
import picocli.CommandLine.Model.CommandSpec;

/** Reports what given powers achieve. */
final class EvaluateCommand implements Callable<Integer> {
  private static final long MOST_DRAWS = 1_000_000_000_000L;
  private static final String NO_POWERS = "its result holds no allocation";

  private final Main main;
  private final Syntax syntax =
      new Syntax(
          this,
          "evaluate",
          "Reports the rates that given powers achieve, and checks them by simulation.",
          "Examples:",
          "  hushlink evaluate examples/two-links.yaml --powers 20mW,10mW",
          "  hushlink evaluate examples/fading.yaml --powers result.json --simulate 1000000");
  private final Flag powers =
      syntax.add(
          Syntax.option(
                  "--powers",
                  "LIST|FILE",
                  "One power for all links or one for each, as in 20mW,10dBm; a file from solve"
                      + " --out; or an array in watts, as FILE[:VAR].")
              .required(true));
  private final Flag simulate =
      syntax.add(
          "--simulate", "DRAWS", "Draws random channels and counts each link's outages and leaks.");
  private final Flag seed = syntax.add("--seed", "S", "Seeds the simulation; 1 by default.");
  private final Flag jsonFlag = syntax.addJson();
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
    try (NetworkSource source = flags.open(main.terminal());
        PowerSource allocations =
            new PowerSource(powers.node("powers", ""), source.links().orElse(0))) {
      Run run = new Run(source, allocations, draws, firstSeed);
      return source.isBatch() ? run.batch(threadCount) : run.single();
    }
  }

  /** One run over a network or a batch. */
  private final class Run {
    private final Terminal terminal = main.terminal();
    private final boolean json = jsonFlag.isSet();
    private final Tally tally = new Tally(terminal);
    private final NetworkSource source;
    private final PowerSource allocations;
    private final long draws;
    private final long firstSeed;

    Run(NetworkSource source, PowerSource allocations, long draws, long firstSeed) {
      this.source = source;
      this.allocations = allocations;
      this.draws = draws;
      this.firstSeed = firstSeed;
    }

    int single() throws IOException {
      double[] watts = allocations.next();
      allocations.checkUsedUp();
      if (watts.length == 0) {
        throw new BadInputException(allocations.name() + ": it holds no powers to evaluate");
      }
      EvaluationReport report = evaluate(Objects.requireNonNull(source.next(1)), 0, watts, 1);
      terminal.print(json ? report.json() : report.text(source, draws));
      terminal.flush();
      report.warnings().forEach(terminal::warn);
      return Main.DONE;
    }

    int batch(int threadCount) throws IOException, InterruptedException {
      if (!new Pipeline(source, threadCount, main).run("Evaluating", this::plan)) {
        return Main.INTERRUPTED;
      }
      allocations.checkUsedUp();
      return tally.exitCode();
    }

    private Pipeline.Work plan(Chunk chunk, long first) {
      List<double[]> watts = new ArrayList<>();
      while (watts.size() < chunk.size()) {
        watts.add(allocations.next());
      }
      return output -> {
        int done = 0;
        for (; done < chunk.size() && !main.stopSignal().isRaised(); done++) {
          output.add(entry(chunk, done, watts.get(done), first + done));
        }
        return done;
      };
    }

    private Pending entry(Chunk chunk, int index, double[] watts, long number) {
      String heading = (number == 1 ? "" : "\n") + "Network " + number + "\n";
      try {
        if (watts.length == 0) {
          return () ->
              terminal.print(
                  json ? ResultJson.skipped("no-powers", NO_POWERS) : heading + NO_POWERS + "\n");
        }
        EvaluationReport report = evaluate(chunk, index, watts, number);
        String text = json ? report.json() : heading + report.text(source, draws);
        List<String> warnings =
            report.warnings().stream().map(warning -> Tally.placed(number, warning)).toList();
        return () -> {
          terminal.print(text);
          tally.warn(warnings);
        };
      } catch (BadInputException e) {
        String message = String.valueOf(e.getMessage());
        return () -> {
          terminal.print(
              json
                  ? ResultJson.skipped(BatchEntry.INVALID, message)
                  : heading + BatchEntry.INVALID + ": " + SafeText.terminal(message) + "\n");
          tally.invalid(number, message);
        };
      }
    }

    private EvaluationReport evaluate(Chunk chunk, int index, double[] given, long number) {
      NetworkSource.Entry entry = chunk.entry(index);
      Network network = entry.network();
      double[] watts = allocations.forLinks(given, network.links());
      try {
        return new EvaluationReport(
            entry,
            watts,
            Hushlink.evaluate(network, watts),
            draws == 0
                ? List.of()
                : Hushlink.simulate(network, watts, draws, firstSeed + number - 1));
      } catch (InvalidNetworkException e) {
        throw entry.explainer().explain(e);
      } catch (IllegalArgumentException e) {
        throw new BadInputException(allocations.name() + ": " + e.getMessage(), e);
      }
    }
  }
}
