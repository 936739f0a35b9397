package org.hushlink.io.array;

import org.jspecify.annotations.Nullable;

/** An array seen as a run of equal matrices, which are read a few at a time. Thread-safe. */
public final class Stack {
  /** Where the batch axis runs fastest, each cell takes a read, so this many values are kept. */
  private static final int WINDOW_VALUES = 1 << 21;

  private final NumericArray array;
  private final int count;
  private final int rows;
  private final int columns;
  private final int rowStep;
  private final int columnStep;
  private final boolean interleaved;
  private @Nullable Slab window;

  /**
   * Splits an array of {@code count × rows × columns} values.
   *
   * @param batchLast whether the matrices run along the array's last axis, not its first
   */
  public Stack(NumericArray array, int count, int rows, int columns, boolean batchLast) {
    this.array = array;
    this.count = count;
    this.rows = rows;
    this.columns = columns;
    rowStep = array.isColumnMajor() ? 1 : columns;
    columnStep = array.isColumnMajor() ? rows : 1;
    interleaved = count > 1 && batchLast != array.isColumnMajor();
  }

  /** Returns the array behind this. */
  public NumericArray array() {
    return array;
  }

  /** Returns the number of matrices. */
  public int count() {
    return count;
  }

  /** Returns the rows of one matrix. */
  public int rows() {
    return rows;
  }

  /** Returns the columns of one matrix. */
  public int columns() {
    return columns;
  }

  /**
   * Returns a slab that holds at least the matrices from {@code first} on, {@code length} in all.
   */
  public synchronized Slab read(int first, int length) {
    if (window != null && first >= window.first && first + length <= window.first + window.length) {
      return window;
    }
    int cells = rows * columns;
    int wanted = Math.max(length, interleaved ? WINDOW_VALUES / cells : 0);
    Slab slab = new Slab(first, Math.min(wanted, count - first));
    if (interleaved) {
      for (int cell = 0; cell < cells; cell++) {
        array.read(
            (long) cell * count + first,
            slab.length,
            slab.real,
            slab.imaginary,
            cell * slab.length);
      }
    } else {
      array.read((long) first * cells, slab.length * cells, slab.real, slab.imaginary, 0);
    }
    window = slab;
    return slab;
  }

  /** Says where a value stands in its file. */
  public String cellName(int matrix, int row, int column) {
    long cell = (long) row * rowStep + (long) column * columnStep;
    return array.cellName(
        interleaved ? cell * count + matrix : (long) matrix * rows * columns + cell);
  }

  /** Some of the matrices, in memory. They keep their numbers in the stack. */
  public final class Slab {
    private final int first;
    private final int length;
    private final double[] real;
    private final double @Nullable [] imaginary;
    private final int matrixStep;
    private final int cellStep;

    private Slab(int first, int length) {
      this.first = first;
      this.length = length;
      real = new double[Math.multiplyExact(length, rows * columns)];
      imaginary = array.isComplex() ? new double[real.length] : null;
      matrixStep = interleaved ? 1 : rows * columns;
      cellStep = interleaved ? length : 1;
    }

    /** Returns a value's real part. */
    public double real(int matrix, int row, int column) {
      return real[index(matrix, row, column)];
    }

    /** Returns a value's imaginary part. */
    public double imaginary(int matrix, int row, int column) {
      return imaginary == null ? 0 : imaginary[index(matrix, row, column)];
    }

    /** Returns a row, or a column, of real parts. */
    public double[] line(int matrix, int number, boolean column) {
      double[] line = new double[column ? rows : columns];
      int start = column ? index(matrix, 0, number) : index(matrix, number, 0);
      int step = (column ? rowStep : columnStep) * cellStep;
      if (step == 1) {
        System.arraycopy(real, start, line, 0, line.length);
        return line;
      }
      for (int k = 0; k < line.length; k++) {
        line[k] = real[start + k * step];
      }
      return line;
    }

    private int index(int matrix, int row, int column) {
      return (matrix - first) * matrixStep + (row * rowStep + column * columnStep) * cellStep;
    }
  }
}
