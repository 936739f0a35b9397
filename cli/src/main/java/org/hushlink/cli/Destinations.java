package org.hushlink.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hushlink.io.network.NetworkSource;
import org.hushlink.io.output.Outcome;
import org.hushlink.io.output.OutputFile;
import org.hushlink.io.output.ResultFile;
import org.hushlink.io.output.ResultFormat;
import org.hushlink.io.output.ResultSink;
import org.hushlink.io.output.ResultSink.Pending;
import org.hushlink.io.output.Trace;
import org.hushlink.io.text.BadInputException;
import org.jspecify.annotations.Nullable;

/** Everywhere that a command's results go. Files are opened first, so a bad name costs no work. */
final class Destinations<T extends Outcome> implements Closeable {
  /** Results are encoded this many at a time, so that their networks die young. */
  static final int GROUP = 64;

  private final List<ResultSink<T>> sinks = new ArrayList<>();
  private final NetworkSource source;
  private final @Nullable Path tracePath;
  private @Nullable ResultFile<T> results;
  private @Nullable OutputFile trace;

  Destinations(
      NetworkSource source, ResultFormat<T> format, @Nullable Path out, @Nullable Path tracePath)
      throws IOException {
    this.source = source;
    this.tracePath = tracePath;
    try {
      if (tracePath != null) {
        checkTrace(tracePath, out);
        trace = OutputFile.create(tracePath);
      }
      if (out != null) {
        results = new ResultFile<>(out, source, format);
        sinks.add(results.sink());
      }
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  static Flag addFlag(Syntax syntax) {
    String description = "Writes the results to a .jsonl, .json, .csv, .mat or .npz file.";
    return syntax.add(Syntax.option("--out", "FILE", description).type(Path.class));
  }

  private void checkTrace(Path path, @Nullable Path out) throws IOException {
    OutputFile.refuseInputs(path, source.files());
    if (out != null && out.toAbsolutePath().normalize().equals(path.toAbsolutePath().normalize())) {
      throw new BadInputException(
          "--trace and --out both name " + path + "; give each its own file");
    }
    if (!OutputFile.extension(path).equals(".csv")) {
      throw new BadInputException(
          "--trace: " + path + " will hold CSV, so its name must end in .csv");
    }
  }

  boolean traces() {
    return trace != null;
  }

  void add(ResultSink<T> sink) {
    sinks.add(sink);
  }

  Pending encode(List<T> outcomes) {
    List<Pending> all = new ArrayList<>(sinks.size());
    for (ResultSink<T> sink : sinks) {
      all.add(sink.encode(outcomes));
    }
    return () -> {
      for (Pending pending : all) {
        pending.write();
      }
    };
  }

  Pending encode(Trace steps) {
    return trace == null ? () -> {} : steps.encode(trace.stream());
  }

  void commit() throws IOException {
    if (results != null) {
      results.commit();
    }
    if (trace != null && tracePath != null) {
      OutputFile.refuseInputs(tracePath, source.files());
      trace.commit();
    }
  }

  /** Keeps the results of a batch that was stopped, says where, and returns the exit code. */
  int stop(Terminal terminal, long done) throws IOException {
    String kept =
        results == null || done == 0 ? "" : "; their results are in " + results.commitPartial();
    terminal.warn("stopped after " + done + " of the networks" + kept);
    return Main.INTERRUPTED;
  }

  @Override
  public void close() throws IOException {
    try {
      if (results != null) {
        results.close();
      }
    } finally {
      if (trace != null) {
        trace.close();
      }
    }
  }
}
