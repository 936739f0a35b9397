package org.hushlink.io.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.hushlink.io.output.ArrayWriter.Variable;
import org.hushlink.network.ComplexArray;
import org.jspecify.annotations.Nullable;

/**
 * The arrays of a batch whose networks share their size and settings, and have no beams. The first
 * valid network shows which arrays there are, and results then go straight to their place.
 */
final class DirectArrays<T extends Outcome> implements ResultSink<T> {
  /** The status of the networks that an interrupted batch did not reach. */
  static final String UNSOLVED = "unsolved";

  static final Variable STATUS = Variable.words("status", "locally-optimal".length());

  private static final int BLANK_ROWS = 256;

  private final ResultFormat<T> format;
  private final OutputFile file;
  private final String extension;
  private final long count;
  private final int links;

  /** The statuses of the networks before the first valid one, which have no values. */
  private final List<String> waiting = new ArrayList<>();

  private List<Variable> variables = List.of();
  private @Nullable ArrayWriter writer;
  private long written;

  DirectArrays(ResultFormat<T> format, OutputFile file, String extension, long count, int links) {
    this.format = format;
    this.file = file;
    this.extension = extension;
    this.count = count;
    this.links = links;
  }

  @Override
  public Pending encode(List<T> outcomes) {
    Rows rows = new Rows(outcomes.size());
    for (T outcome : outcomes) {
      format.arrays(outcome, links, rows);
      rows.end(outcome);
    }
    return () -> write(rows);
  }

  private void write(Rows rows) throws IOException {
    if (writer == null && rows.variables.size() > variables.size()) {
      variables = rows.variables;
    }
    if (writer == null && !rows.valid) {
      waiting.addAll(Arrays.asList(rows.statuses));
    } else {
      append(writer(), rows);
    }
  }

  private ArrayWriter writer() throws IOException {
    if (writer == null) {
      List<Variable> all = new ArrayList<>(variables);
      all.add(STATUS);
      writer = new ArrayWriter(file, extension, OptionalLong.of(count), all);
      for (String status : waiting) {
        appendBlank(writer, 1, status);
      }
    }
    return writer;
  }

  private void append(ArrayWriter target, Rows rows) throws IOException {
    for (int v = 0; v < variables.size(); v++) {
      Variable variable = variables.get(v);
      int own = rows.find(variable.name(), v);
      target.append(v, own < 0 ? blank(rows.statuses.length, variable) : rows.values.get(own));
    }
    for (String status : rows.statuses) {
      target.append(variables.size(), status);
    }
    written += rows.statuses.length;
  }

  private void appendBlank(ArrayWriter target, int networks, String status) throws IOException {
    Rows rows = new Rows(networks);
    Arrays.fill(rows.statuses, status);
    append(target, rows);
  }

  private static double[] blank(int networks, Variable variable) {
    double[] values = new double[networks * variable.size()];
    Arrays.fill(values, Double.NaN);
    return values;
  }

  @Override
  public void finish() throws IOException {
    ArrayWriter target = writer();
    while (written < count) {
      appendBlank(target, (int) Math.min(count - written, BLANK_ROWS), UNSOLVED);
    }
    target.finish();
  }

  /** The values of some consecutive networks, array by array. */
  private static final class Rows implements ArrayRow {
    final List<Variable> variables = new ArrayList<>();
    final List<double[]> values = new ArrayList<>();
    final String[] statuses;
    boolean valid;
    private int row;
    private int column;

    Rows(int networks) {
      statuses = new String[networks];
    }

    /** Returns the place of an array, which is most likely the one expected, or -1. */
    int find(String name, int expected) {
      if (expected < variables.size() && variables.get(expected).name().equals(name)) {
        return expected;
      }
      return variables.stream().map(Variable::name).toList().indexOf(name);
    }

    /** Takes the length -1 for a single number. */
    private double[] target(String name, int length) {
      int place = column < variables.size() ? find(name, column) : -1;
      if (place < 0) {
        Variable variable = length < 0 ? Variable.numbers(name) : Variable.numbers(name, length);
        place = variables.size();
        variables.add(variable);
        values.add(blank(statuses.length, variable));
      }
      column++;
      return values.get(place);
    }

    @Override
    public void put(String name, double value) {
      target(name, -1)[row] = value;
    }

    @Override
    public void put(String name, int length, double[] vector) {
      System.arraycopy(vector, 0, target(name, length), row * length, vector.length);
    }

    @Override
    public void put(String name, ComplexArray array) {
      throw new IllegalStateException("beams vary in shape, so they must be spooled");
    }

    void end(Outcome outcome) {
      statuses[row++] = outcome.status();
      valid |= outcome.entry() != null;
      column = 0;
    }
  }
}
