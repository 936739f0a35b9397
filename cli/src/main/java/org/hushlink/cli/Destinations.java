package org.hushlink.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hushlink.io.network.NetworkSource;
import org.hushlink.io.output.BatchEntry;
import org.hushlink.io.output.OutputFile;
import org.hushlink.io.output.ResultFile;
import org.hushlink.io.output.ResultSink;
import org.hushlink.io.output.ResultSink.Pending;
import org.hushlink.io.output.Trace;
import org.hushlink.io.text.BadInputException;
import org.jspecify.annotations.Nullable;

/** Everywhere that a solve's output goes. Files are opened first, so a bad name costs no solve. */
final class Destinations implements Closeable {
  private final List<ResultSink> sinks = new ArrayList<>();
  private final NetworkSource source;
  private final @Nullable Path tracePath;
  private @Nullable ResultFile results;
  private @Nullable OutputFile trace;

  Destinations(NetworkSource source, @Nullable Path out, @Nullable Path tracePath)
      throws IOException {
    this.source = source;
    this.tracePath = tracePath;
    try {
      if (tracePath != null) {
        checkTrace(tracePath, out);
        trace = OutputFile.create(tracePath);
      }
      if (out != null) {
        results = new ResultFile(out, source);
        sinks.add(results.sink());
      }
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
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

  void add(ResultSink sink) {
    sinks.add(sink);
  }

  Pending encode(List<BatchEntry> outcomes) {
    List<Pending> all = new ArrayList<>(sinks.size());
    for (ResultSink sink : sinks) {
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

  /** Keeps an unfinished batch's results, and returns the end of a sentence that says where. */
  String keepPartial() throws IOException {
    return results == null ? "" : "; their results are in " + results.commitPartial();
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
