package org.hushlink.io.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.hushlink.io.text.Numbers;
import org.hushlink.solve.Progress;

/** Collects one solve's iterations as rows of CSV. */
public final class Trace implements Consumer<Progress> {
  private static final String HEADER = "network,stage,iteration,value,bound,seconds\n";

  private final long network;
  private final long start = System.nanoTime();
  private final StringBuilder rows = new StringBuilder();

  /** Starts the clock for a network, counted from 1. The first one's rows carry the header. */
  public Trace(long network) {
    this.network = network;
    rows.append(network == 1 ? HEADER : "");
  }

  @Override
  public void accept(Progress progress) {
    rows.append(network).append(',').append(progress.stage()).append(',');
    rows.append(progress.iteration()).append(',').append(cell(progress.value()));
    rows.append(',').append(cell(progress.bound())).append(',');
    rows.append(Numbers.text((double) (System.nanoTime() - start) / 1e9)).append('\n');
  }

  private static String cell(OptionalDouble value) {
    return value.isPresent() ? Numbers.text(value.getAsDouble()) : "";
  }

  /** Returns the rows, ready to be written to a stream. */
  public ResultSink.Pending encode(OutputStream out) {
    byte[] bytes = rows.toString().getBytes(UTF_8);
    return () -> out.write(bytes);
  }
}
