package org.hushlink.io.array;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An array seen as a run of equal items, which are read a few at a time. An item is a matrix, or
 * has any number of axes and is then taken whole. Thread-safe.
 */
public final class Stack {
  /** Where the batch axis runs fastest, each cell takes a read, so this many values are kept. */
  private static final int WINDOW_VALUES = 1 << 21;

  /** A matrix of more values than this stays in its file, and is fetched line by line. */
  private static final int LARGEST_HELD = 1 << 22;

  private final NumericArray array;
  private final int count;
  private final int[] shape;
  private final int rows;
  private final int columns;
  private final int cells;
  private final int rowStep;
  private final int columnStep;
  private final boolean interleaved;
  private @Nullable Held window;

  /**
   * Splits an array of {@code count × rows × columns} values.
   *
   * @param batchLast whether the matrices run along the array's last axis, not its first
   */
  public Stack(NumericArray array, int count, int rows, int columns, boolean batchLast) {
    this(array, count, new int[] {rows, columns}, batchLast);
  }

  /** Splits an array into {@code count} items of a shape, for {@link Slab#realItem}. */
  public Stack(NumericArray array, int count, int[] itemShape, boolean batchLast) {
    if (NumericArray.size(itemShape) > Integer.MAX_VALUE - 8) {
      throw array.badShape("that is too many values for one network");
    }
    this.array = array;
    this.count = count;
    shape = itemShape.clone();
    cells = (int) NumericArray.size(shape);
    rows = shape.length == 0 ? 1 : shape[0];
    columns = rows == 0 ? 0 : cells / rows;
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
    if (cells > LARGEST_HELD && !interleaved) {
      return new Paged();
    }
    if (window == null || first < window.first || first + length > window.first + window.length) {
      int wanted = Math.max(length, interleaved ? WINDOW_VALUES / cells : 0);
      window = new Held(first, Math.min(wanted, count - first));
    }
    return window;
  }

  /** Says where a value stands in its file. */
  public String cellName(int matrix, int row, int column) {
    return storedName(matrix, row * rowStep + column * columnStep);
  }

  /** Says where the value with an index in {@link Slab#realItem} stands in its file. */
  public String cellName(int item, int index) {
    return storedName(item, stored(index));
  }

  private String storedName(int item, long cell) {
    return array.cellName(interleaved ? cell * count + item : (long) item * cells + cell);
  }

  /** Turns an index in which an item's last axis runs fastest into one in the file's order. */
  private int stored(int index) {
    if (!array.isColumnMajor()) {
      return index;
    }
    int rest = index;
    int cell = 0;
    for (int axis = shape.length - 1; axis >= 0; axis--) {
      cell = cell * shape[axis] + rest % shape[axis];
      rest /= shape[axis];
    }
    return cell;
  }

  /** Some of the matrices. They keep their numbers in the stack. */
  public interface Slab {
    /** Returns a value's real part. */
    double real(int matrix, int row, int column);

    /** Returns a value's imaginary part. */
    double imaginary(int matrix, int row, int column);

    /** Returns a row, or a column, of real parts. */
    double[] line(int matrix, int number, boolean column);

    /** Returns a copy of an item's real parts, with its last axis running fastest. */
    double[] realItem(int item);

    /** Returns the imaginary parts likewise; zeros if the array is real. */
    double[] imaginaryItem(int item);
  }

  /** Matrices in memory. */
  private final class Held implements Slab {
    private final int first;
    private final int length;
    private final double[] real;
    private final double @Nullable [] imaginary;
    private final int matrixStep;
    private final int cellStep;

    Held(int first, int length) {
      this.first = first;
      this.length = length;
      real = new double[Math.multiplyExact(length, cells)];
      imaginary = array.isComplex() ? new double[real.length] : null;
      matrixStep = interleaved ? 1 : cells;
      cellStep = interleaved ? length : 1;
      if (interleaved) {
        for (int cell = 0; cell < cells; cell++) {
          array.read((long) cell * count + first, length, real, imaginary, cell * length);
        }
      } else {
        array.read((long) first * cells, real.length, real, imaginary, 0);
      }
    }

    @Override
    public double real(int matrix, int row, int column) {
      return real[index(matrix, row, column)];
    }

    @Override
    public double imaginary(int matrix, int row, int column) {
      return imaginary == null ? 0 : imaginary[index(matrix, row, column)];
    }

    @Override
    public double[] line(int matrix, int number, boolean column) {
      int start = column ? index(matrix, 0, number) : index(matrix, number, 0);
      return strided(
          real, start, (column ? rowStep : columnStep) * cellStep, column ? rows : columns);
    }

    @Override
    public double[] realItem(int item) {
      return item(real, item);
    }

    @Override
    public double[] imaginaryItem(int item) {
      return imaginary == null ? new double[cells] : item(imaginary, item);
    }

    private double[] item(double[] part, int item) {
      double[] values = new double[cells];
      int start = index(item, 0, 0);
      for (int k = 0; k < cells; k++) {
        values[k] = part[start + stored(k) * cellStep];
      }
      return values;
    }

    private int index(int matrix, int row, int column) {
      return (matrix - first) * matrixStep + (row * rowStep + column * columnStep) * cellStep;
    }
  }

  private static double[] strided(double[] values, int start, int step, int length) {
    if (step == 1) {
      return Arrays.copyOfRange(values, start, start + length);
    }
    double[] line = new double[length];
    for (int k = 0; k < length; k++) {
      line[k] = values[start + k * step];
    }
    return line;
  }

  /**
   * Huge matrices, of which only the rectangle last asked for is in memory. The file holds a matrix
   * as runs, which are its rows or its columns.
   */
  private final class Paged implements Slab {
    private final boolean runsAreColumns = array.isColumnMajor();
    private final int runs = runsAreColumns ? columns : rows;
    private final int runLength = runsAreColumns ? rows : columns;
    private double[] real = new double[0];
    private double @Nullable [] imaginary;
    private int held = -1;
    private int firstRun;
    private int height;
    private int firstPlace;
    private int width;

    @Override
    public synchronized double real(int matrix, int row, int column) {
      int index = find(matrix, row, column);
      return real[index];
    }

    @Override
    public synchronized double imaginary(int matrix, int row, int column) {
      int index = find(matrix, row, column);
      return imaginary == null ? 0 : imaginary[index];
    }

    private int find(int matrix, int row, int column) {
      int run = runsAreColumns ? column : row;
      int place = runsAreColumns ? row : column;
      if (!holds(matrix, run, place)) {
        load(matrix, run, 1, 0, runLength);
      }
      return (run - firstRun) * width + place - firstPlace;
    }

    private boolean holds(int matrix, int run, int place) {
      return matrix == held
          && run >= firstRun
          && run < firstRun + height
          && place >= firstPlace
          && place < firstPlace + width;
    }

    @Override
    public synchronized double[] line(int matrix, int number, boolean column) {
      if (column == runsAreColumns) {
        load(matrix, number, 1, 0, runLength);
        return Arrays.copyOf(real, runLength);
      }
      if (height < runs || !holds(matrix, 0, number)) {
        // Each run takes a read, so the lines that follow are fetched along with this one.
        int lines = Math.min(Math.max(1, WINDOW_VALUES / runs), runLength - number);
        load(matrix, 0, runs, number, lines);
      }
      return strided(real, number - firstPlace, width, runs);
    }

    private void load(int matrix, int run, int runCount, int place, int places) {
      held = -1;
      if (real.length < runCount * places) {
        real = new double[runCount * places];
        imaginary = array.isComplex() ? new double[real.length] : null;
      }
      for (int k = 0; k < runCount; k++) {
        long start = (long) matrix * cells + (long) (run + k) * runLength + place;
        array.read(start, places, real, imaginary, k * places);
      }
      held = matrix;
      firstRun = run;
      height = runCount;
      firstPlace = place;
      width = places;
    }

    @Override
    public double[] realItem(int item) {
      return new Held(item, 1).realItem(item);
    }

    @Override
    public double[] imaginaryItem(int item) {
      return new Held(item, 1).imaginaryItem(item);
    }
  }
}
