package org.hushlink.io.output;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hushlink.io.network.NetworkSource;
import org.hushlink.io.text.BadInputException;

/** The results of a source, in the format that the file's name asks for. */
public final class ResultFile<T extends Outcome> implements Closeable {
  private static final List<String> EXTENSIONS = List.of(".jsonl", ".json", ".csv", ".mat", ".npz");

  private final Path target;
  private final NetworkSource source;
  private final OutputFile file;
  private final ResultSink<T> sink;

  /** Starts the file, which must not be one of the source's. */
  public ResultFile(Path target, NetworkSource source, ResultFormat<T> format) throws IOException {
    this.target = target;
    this.source = source;
    String extension = OutputFile.extension(target);
    OutputFile.refuseInputs(target, source.files());
    if (!EXTENSIONS.contains(extension)) {
      throw new BadInputException(
          target
              + ": the name of a result file must end in one of "
              + String.join(", ", EXTENSIONS));
    }
    file = OutputFile.create(target);
    try {
      sink = sink(format, extension);
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  private ResultSink<T> sink(ResultFormat<T> format, String extension) throws IOException {
    if (extension.equals(".csv")) {
      return format.csvSink(file.stream());
    }
    if (extension.startsWith(".json")) {
      return format.jsonSink(file.stream(), extension.equals(".json") && source.isBatch());
    }
    int links = source.links().orElse(0);
    long count = links == 0 ? 0 : source.count().orElse(0);
    return source.isBatch() && count > 0 && !source.hasChannels()
        ? new DirectArrays<>(format, file, extension, count, links)
        : new SpooledArrays<>(format, file, extension, source.isBatch(), count, links);
  }

  /** Returns where to put the results. */
  public ResultSink<T> sink() {
    return sink;
  }

  /** Completes the file and puts it in place. */
  public void commit() throws IOException {
    // The lines of a batch may have named further files since the start.
    OutputFile.refuseInputs(target, source.files());
    sink.finish();
    file.commit();
  }

  /** Keeps the results so far beside the target, which stays as it was, and returns their path. */
  public Path commitPartial() throws IOException {
    sink.finish();
    return file.commitPartial();
  }

  @Override
  public void close() throws IOException {
    try (file) {
      if (sink instanceof Closeable spool) {
        spool.close();
      }
    }
  }
}
