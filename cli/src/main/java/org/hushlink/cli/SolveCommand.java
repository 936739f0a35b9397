package org.hushlink.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.hushlink.Hushlink;
import org.hushlink.io.network.NetworkSource;
import org.hushlink.io.network.NetworkSource.Chunk;
import org.hushlink.io.network.NetworkSource.Entry;
import org.hushlink.io.output.BatchEntry;
import org.hushlink.io.output.ResultFormat;
import org.hushlink.io.output.ResultSink.Pending;
import org.hushlink.io.output.Trace;
import org.hushlink.io.text.BadInputException;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Progress;
import org.hushlink.solve.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Solves one network or a batch. */
final class SolveCommand implements Callable<Integer> {
  private final Main main;
  private final Syntax syntax =
      new Syntax(
          this,
          "solve",
          "Finds the best transmit powers for a network or a batch.",
          "Examples:",
          "  hushlink solve examples/two-links.yaml",
          "  hushlink solve --gains H.mat:H --eavesdropper he.csv --noise -90dBm --max-power 20mW",
          "  hushlink solve examples/batch.jsonl --objective sum-efficiency --out result.csv");
  private final SolverFlags solver = new SolverFlags(syntax);
  private final Flag json = syntax.addJson();
  private final Flag out = Destinations.addFlag(syntax);
  private final Flag sensitivities =
      syntax.add(
          OptionSpec.builder("--sensitivities")
              .description(
                  "Adds the limiting links and the gains per dB to a batch's .mat or .npz file."
                      + " Other results always have them."));
  private final Flag trace =
      syntax.add(
          Syntax.option("--trace", "FILE.csv", "Writes the value and the bound at each iteration.")
              .type(Path.class));
  private final Flag threads = ThreadsOption.addTo(syntax);
  private final NetworkFlags flags = new NetworkFlags(syntax);

  private SolveCommand(Main main) {
    this.main = main;
  }

  static CommandSpec spec(Main main) {
    return new SolveCommand(main).syntax.spec();
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Objective objective = solver.objective();
    Options.Builder options = solver.options();
    int threadCount = ThreadsOption.count(threads.value(String.class));
    Terminal terminal = main.terminal();
    try (NetworkSource source = flags.open(terminal)) {
      ResultFormat<BatchEntry> format =
          ResultFormat.ofSolves(sensitivities.isSet() || !source.isBatch());
      try (Destinations<BatchEntry> destinations =
          new Destinations<>(source, format, out.value(Path.class), trace.value(Path.class))) {
        if (json.isSet()) {
          destinations.add(format.jsonSink(terminal.results(), false));
        }
        return source.isBatch()
            ? new Batch(source, destinations, objective, options.build()).solve(threadCount)
            : solveOne(source, destinations, objective, options.threads(threadCount));
      }
    }
  }

  private int solveOne(
      NetworkSource source,
      Destinations<BatchEntry> destinations,
      Objective objective,
      Options.Builder options)
      throws IOException {
    Terminal terminal = main.terminal();
    Entry entry = Objects.requireNonNull(source.next(1)).entry(0);
    Trace steps = new Trace(1);
    Consumer<Progress> display = new GapDisplay(terminal, objective);
    options.observer(destinations.traces() ? display.andThen(steps) : display);
    Result result;
    try (StopSignal.Interruption unused = main.stopSignal().interruptThisThread()) {
      result = Hushlink.solve(entry.network(), objective, options.build());
    } catch (InvalidNetworkException e) {
      throw entry.explainer().explain(e);
    } finally {
      terminal.clearStatus();
    }
    if (!json.isSet()) {
      terminal.print(ResultReport.of(result, entry, source));
    }
    List<String> assumptions = Assumptions.sentences(entry.network(), source);
    destinations.encode(List.of(new BatchEntry(1, entry, result, "", assumptions))).write();
    destinations.encode(steps).write();
    terminal.flush();
    result.warnings().forEach(terminal::warn);
    destinations.commit();
    return result.status().hasAllocation() ? Main.DONE : Main.NO_ALLOCATION;
  }

  /** One run over a batch. */
  private final class Batch {
    private final NetworkSource source;
    private final Destinations<BatchEntry> destinations;
    private final Objective objective;
    private final Options options;

    /** Taken from any one network, since the batches that state assumptions share them. */
    private volatile @Nullable String assumptions;

    Batch(
        NetworkSource source,
        Destinations<BatchEntry> destinations,
        Objective objective,
        Options options) {
      this.source = source;
      this.destinations = destinations;
      this.objective = objective;
      this.options = options;
    }

    int solve(int threadCount) throws IOException, InterruptedException {
      Terminal terminal = main.terminal();
      SolveTally tally = new SolveTally(terminal, objective);
      boolean listed = !json.isSet() && out.value(Path.class) == null;
      if (listed) {
        destinations.add(new BatchTable(terminal.results(), objective));
      }
      destinations.add(tally);
      boolean whole =
          new Pipeline(source, threadCount, main)
              .run("Solving", (chunk, first) -> output -> solve(chunk, first, output));
      if (!whole) {
        return destinations.stop(terminal, tally.total());
      }
      destinations.commit();
      if (!json.isSet()) {
        terminal.print((listed ? "\n" : "") + tally.summary());
        terminal.print(Objects.requireNonNullElse(assumptions, ""));
      }
      return tally.exitCode();
    }

    private int solve(Chunk chunk, long first, List<Pending> output) {
      List<BatchEntry> group = new ArrayList<>(Destinations.GROUP);
      int done = 0;
      for (; done < chunk.size() && !main.stopSignal().isRaised(); done++) {
        if (!destinations.traces()) {
          group.add(solve(chunk, done, first + done, options));
        } else {
          Trace steps = new Trace(first + done);
          group.add(solve(chunk, done, first + done, solver.options().observer(steps).build()));
          output.add(destinations.encode(steps));
        }
        if (group.size() == Destinations.GROUP) {
          output.add(destinations.encode(group));
          group = new ArrayList<>(Destinations.GROUP);
        }
      }
      output.add(destinations.encode(group));
      return done;
    }

    private BatchEntry solve(Chunk chunk, int index, long number, Options chosen) {
      Entry entry;
      try {
        entry = chunk.entry(index);
      } catch (BadInputException e) {
        return BatchEntry.invalid(number, e);
      }
      if (assumptions == null) {
        assumptions = source.links().isPresent() ? Assumptions.of(entry.network(), source) : "";
      }
      try {
        return BatchEntry.solved(number, entry, Hushlink.solve(entry.network(), objective, chosen));
      } catch (InvalidNetworkException e) {
        // Networks that share their settings would all refuse the request in the same words.
        if (source.links().isPresent()) {
          throw entry.explainer().explain(e);
        }
        return BatchEntry.invalid(number, entry.explainer().explain(e));
      }
    }
  }
}
