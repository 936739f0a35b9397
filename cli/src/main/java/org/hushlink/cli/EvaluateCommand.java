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
import org.hushlink.io.network.PowerSource;
import org.hushlink.io.output.Outcome;
import org.hushlink.io.output.ResultJson;
import org.hushlink.io.output.ResultSink.Pending;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.SafeText;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.network.Network;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Reports what given powers achieve. */
@Command(
    name = "evaluate",
    description = "Reports the rates that given powers achieve, and checks them by simulation.",
    footer = {
      "Examples:",
      "  hushlink evaluate examples/two-links.yaml --powers 20mW,10mW",
      "  hushlink evaluate examples/fading.yaml --powers result.json --simulate 1000000"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class EvaluateCommand implements Callable<Integer> {
  private static final long MOST_DRAWS = 1_000_000_000_000L;
  private static final String NO_POWERS = "its result holds no allocation";

  @ParentCommand Main main;

  @Parameters(arity = "0..1", paramLabel = "NETWORK", description = NetworkFlags.FILE)
  @Nullable Path file;

  @Option(
      names = "--powers",
      required = true,
      paramLabel = "LIST|FILE",
      description =
          "One power for all links or one for each, as in 20mW,10dBm; a file from solve --out; or"
              + " an array in watts, as FILE[:VAR].")
  String powers;

  @Option(
      names = "--simulate",
      paramLabel = "DRAWS",
      description = "Draws random channels and counts each link's outages and leaks.")
  @Nullable String simulate;

  @Option(names = "--seed", paramLabel = "S", description = "Seeds the simulation; 1 by default.")
  String seed = "1";

  @Option(names = "--json", description = "Prints one line of JSON for each network.")
  boolean json;

  @Mixin ThreadsOption threads;

  @ArgGroup(validate = false, heading = NetworkFlags.HEADING)
  NetworkFlags flags = new NetworkFlags();

  @Override
  public Integer call() throws IOException, InterruptedException {
    long draws =
        simulate == null ? 0 : Node.of("--simulate", "the count", simulate).integer(1, MOST_DRAWS);
    long firstSeed = Node.of("--seed", "the seed", seed).integer(Long.MIN_VALUE, Long.MAX_VALUE);
    int threadCount = threads.count();
    try (NetworkSource source = flags.open(file, main.terminal());
        PowerSource allocations =
            new PowerSource(Node.of("--powers", "powers", powers), source.links().orElse(0))) {
      Run run = new Run(source, allocations, draws, firstSeed);
      return source.isBatch() ? run.batch(threadCount) : run.single();
    }
  }

  /** One run over a network or a batch. */
  private final class Run {
    private final Terminal terminal = main.terminal();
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
                  ? ResultJson.skipped(Outcome.INVALID, message)
                  : heading + Outcome.INVALID + ": " + SafeText.terminal(message) + "\n");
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
