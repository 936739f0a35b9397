package org.hushlink.io.network;

import java.util.Arrays;
import java.util.List;
import org.hushlink.io.array.NumericArray;
import org.hushlink.io.array.Stack;
import org.hushlink.io.table.Table;
import org.jspecify.annotations.Nullable;

/** How an array of gains splits into matrices, and which of their sides transmits. */
final class GainMatrices {
  private final NumericArray array;
  private final @Nullable Served served;
  private final boolean survey;
  private final boolean rowsTransmit;
  private final boolean inRows;
  private final boolean batchLast;
  private final boolean batch;
  private final Stack stack;

  /** Takes square matrices, those of the size in {@code served}, or any labelled survey. */
  GainMatrices(GainSpec spec, NumericArray array, @Nullable Served served, boolean survey) {
    this.array = array;
    this.served = survey ? null : served;
    this.survey = survey;
    int[] shape = array.shape();
    rowsTransmit = spec.is("rows", "receivers", "transmitters") && !isLong();
    inRows = spec.batchInRows() && !isLong();
    batchLast = spec.batchLast(array.batchesLast());
    batch = inRows || shape.length == 3;
    if (Arrays.stream(shape).anyMatch(length -> length == 0)) {
      throw array.badShape("it is empty, but a network needs at least one link");
    }
    if (shape.length > 3) {
      throw array.badShape(
          "gains are one square matrix, or a batch of them with three axes"
              + (array.isComplex()
                  ? "; with several antennas give it as channels (--channels)"
                  : ""));
    }
    stack = inRows ? fromRows(shape) : batch ? fromAxis(shape) : single(shape);
    if (Math.max(stack.rows(), stack.columns()) > Channels.MAX_LINKS) {
      throw array.badShape("the limit is " + Channels.MAX_LINKS + " links or nodes");
    }
    if (!survey) {
      Channels.checkMemory(array, (double) stack.rows() * stack.columns());
    }
  }

  /** Returns the shapes of table that hold gains for these settings. */
  static Table.Fit fit(GainSpec spec, @Nullable Served served) {
    boolean rowsTransmit = spec.is("rows", "receivers", "transmitters");
    if (spec.batchInRows()) {
      return (rows, columns) -> rowsOfMatrix(columns, served, rowsTransmit) > 0;
    }
    return (rows, columns) -> fits(rows, columns, served, rowsTransmit);
  }

  private static boolean fits(int rows, int columns, @Nullable Served served, boolean transposed) {
    if (served == null) {
      return rows == columns;
    }
    return transposed ? served.fits(columns, rows) : served.fits(rows, columns);
  }

  private boolean allows(int rows, int columns) {
    if (served == null) {
      Table.Labels labels = array.labels();
      return rows == columns || (survey && !labels.rows().isEmpty() && !labels.columns().isEmpty());
    }
    return rowsTransmit ? served.fitsWithIdle(columns, rows) : served.fitsWithIdle(rows, columns);
  }

  /** Returns the rows of the matrix that has so many cells, or 0 if there is none. */
  private static int rowsOfMatrix(int cells, @Nullable Served served, boolean transposed) {
    int rows =
        served == null
            ? (int) Math.round(Math.sqrt(cells))
            : transposed ? served.transmitters() : served.users();
    return rows > 0 && cells % rows == 0 && fits(rows, cells / rows, served, transposed) ? rows : 0;
  }

  private Stack single(int[] shape) {
    int[] sides = shape.length == 2 ? shape : new int[] {shape.length == 0 ? 1 : shape[0], 1};
    boolean list = sides[0] == 1 || sides[1] == 1;
    if (allows(sides[0], sides[1])) {
      return new Stack(array, 1, sides[0], sides[1], false);
    }
    if (fits(sides[1], sides[0], served, rowsTransmit)) {
      if (list) {
        return new Stack(array, 1, sides[1], sides[0], false);
      }
      String rows = rowsTransmit ? "receivers" : "transmitters";
      throw array.badShape(need() + "; say rows: " + rows + " (--rows " + rows + ")");
    }
    if (survey) {
      throw array.badShape(
          "a survey is square, or has labels on both its rows and its columns; if each row is a"
              + " measurement, head the columns src, dst and rssi");
    }
    boolean flattened = sides[1] > 1 && rowsOfMatrix(sides[1], served, rowsTransmit) > 0;
    throw array.badShape(
        need()
            + (served == null
                ? "; if a transmitter serves several users, add servedBy (--served-by), and from a"
                    + " survey pick links (--links)"
                : "")
            + (flattened
                ? "; if each row is a network, say batchAxis: rows (--batch-axis rows)"
                : ""));
  }

  private String need() {
    return (served == null ? "gains must be square" : served.describe())
        + (rowsTransmit
            ? ", with a row for each transmitter and a column for each user"
            : ", with a row for each user and a column for each transmitter");
  }

  private Stack fromAxis(int[] shape) {
    int first = batchLast ? 0 : 1;
    if (allows(shape[first], shape[first + 1])) {
      return new Stack(array, shape[batchLast ? 2 : 0], shape[first], shape[first + 1], batchLast);
    }
    String other = batchLast ? "first" : "last";
    throw array.badShape(
        "a batch along the "
            + (batchLast ? "last" : "first")
            + " axis needs "
            + (served == null
                ? "square matrices on the other two"
                : "the gains on the other two, and " + need())
            + (fits(shape[1 - first], shape[2 - first], served, rowsTransmit)
                ? "; say batchAxis: " + other + " (--batch-axis " + other + ")"
                : "")
            + (array.isComplex()
                ? "; with several antennas give it as channels (--channels)"
                : ""));
  }

  private Stack fromRows(int[] shape) {
    int cells = shape.length == 0 ? 1 : shape[shape.length - 1];
    int rows = rowsOfMatrix(cells, served, rowsTransmit);
    if (shape.length == 3 || rows == 0) {
      throw array.badShape(
          "with one network in each row, a row holds a whole matrix, such as 9 gains for 3 links; "
              + need());
    }
    int count = shape.length == 2 ? shape[0] : 1;
    // A stack that is stored by columns also fills each matrix by columns, which transposes it.
    return array.isColumnMajor()
        ? new Stack(array, count, cells / rows, rows, false)
        : new Stack(array, count, rows, cells / rows, false);
  }

  Stack stack() {
    return stack;
  }

  String name() {
    return array.name();
  }

  /** Returns whether the file has a row for each measurement, which names its own direction. */
  boolean isLong() {
    return array.table().isPresent() && array.table().get().isLong();
  }

  List<String> transmitterLabels() {
    return labels(rowsTransmit, transmitters());
  }

  List<String> receiverLabels() {
    return labels(!rowsTransmit, receivers());
  }

  private List<String> labels(boolean ofRows, int count) {
    List<String> rows = array.labels().rows();
    List<String> columns = array.labels().columns();
    // A list of gains may lie either way.
    boolean turned = array.table().isPresent() && array.table().get().rows() != stack.rows();
    List<String> labels = ofRows != turned ? rows : columns;
    return !inRows && labels.size() == count ? labels : List.of();
  }

  boolean isBatch() {
    return batch;
  }

  /** Returns whether the user said that a row is a transmitter. */
  boolean rowsTransmit() {
    return rowsTransmit;
  }

  /** Returns whether the rows of the stack's matrices are transmitters. */
  boolean isTransposed() {
    return rowsTransmit != (inRows && array.isColumnMajor());
  }

  int receivers() {
    return isTransposed() ? stack.columns() : stack.rows();
  }

  int transmitters() {
    return isTransposed() ? stack.rows() : stack.columns();
  }

  String describe() {
    String sides =
        rowsTransmit ? "transmitters and columns receivers" : "receivers and columns transmitters";
    if (inRows) {
      return "Each row is one network's matrix, row after row; its rows are " + sides + ".";
    }
    String axis =
        batch ? "; the batch runs along the " + (batchLast ? "last" : "first") + " axis" : "";
    return "Rows are " + sides + axis + ".";
  }
}
