package org.hushlink.io.output;

import java.util.List;
import java.util.OptionalDouble;
import org.hushlink.io.text.SafeText;
import org.hushlink.network.ComplexArray;
import org.jspecify.annotations.Nullable;

/**
 * Builds rows of CSV. A list stands in one cell as MATLAB writes it, such as [1 3].
 *
 * <p>FastCSV is not used here: it takes each number as a string, and scans it for characters to
 * quote, which slows a batch. {@code WriterBenchmark} measures both.
 */
final class CsvRows {
  private final Utf8Buffer out;
  private final int columns;
  private int column;
  private int rowStart;
  private int sharedStart;
  private int sharedEnd;
  private int sharedColumns;

  CsvRows(Utf8Buffer out, int columns) {
    this.out = out;
    this.columns = columns;
    rowStart = out.size();
  }

  private Utf8Buffer next() {
    return column++ == 0 ? out : out.add(',');
  }

  /** Adds one of Hushlink's own names, which need no quotes. */
  CsvRows name(String name) {
    next().add(name);
    return this;
  }

  /** Adds text that may come from a user. */
  CsvRows text(String text) {
    return name(text.isEmpty() ? text : SafeText.csv(text));
  }

  CsvRows flag(boolean value) {
    return name(Boolean.toString(value));
  }

  /** Adds a number, or for NaN an empty cell. */
  CsvRows number(double value) {
    next();
    if (!Double.isNaN(value)) {
      out.addPlain(value);
    }
    return this;
  }

  CsvRows number(OptionalDouble value) {
    return number(value.orElse(Double.NaN));
  }

  CsvRows skip(int cells) {
    for (int k = 0; k < cells; k++) {
      next();
    }
    return this;
  }

  CsvRows list(double[] values) {
    next();
    for (int k = 0; k < values.length; k++) {
      out.add(k == 0 ? '[' : ' ').addPlain(values[k]).add(k == values.length - 1 ? "]" : "");
    }
    return this;
  }

  /** Adds indices that count from 0 as a list of numbers that count from 1. */
  CsvRows indices(List<Integer> indices) {
    return indices.isEmpty() ? skip(1) : list(indices.stream().mapToDouble(k -> k + 1).toArray());
  }

  /** Adds a link's beam, or its beams of noise with a semicolon between two. */
  CsvRows beams(@Nullable ComplexArray beams, int link) {
    next();
    int[] shape = beams == null ? new int[0] : beams.shape();
    if (beams == null || shape[1] == 0) {
      return this;
    }
    out.add("\"[");
    for (int beam = 0; beam < (shape.length == 2 ? 1 : shape[1]); beam++) {
      for (int antenna = 0; antenna < shape[shape.length - 1]; antenna++) {
        int[] at = shape.length == 2 ? new int[] {link, antenna} : new int[] {link, beam, antenna};
        out.add(antenna > 0 ? " " : beam > 0 ? "; " : "").addPlain(beams.real(at));
        out.add(beams.imag(at) < 0 ? "" : "+").addPlain(beams.imag(at)).add('j');
      }
    }
    out.add("]\"");
    return this;
  }

  /** Marks the cells of this row so far as those that {@link #repeatShared} writes again. */
  void share() {
    sharedStart = rowStart;
    sharedEnd = out.size();
    sharedColumns = column;
  }

  /** Starts a row with the shared cells. */
  void repeatShared() {
    out.repeat(sharedStart, sharedEnd);
    column = sharedColumns;
  }

  /** Leaves the remaining cells empty. */
  void endRow() {
    if (column > columns) {
      throw new IllegalStateException(column + " cells under " + columns + " headings");
    }
    skip(columns - column);
    out.add('\n');
    column = 0;
    rowStart = out.size();
  }
}
