package org.hushlink.io.array;

import java.io.IOException;
import org.hushlink.io.array.NumericArray.Order;
import org.hushlink.io.text.SizeLimits;
import org.jspecify.annotations.Nullable;

/** Fills in a MATLAB sparse matrix, which is stored as compressed columns. */
final class Sparse {
  /** A run of stored values and its length. */
  record Part(Values values, long length) {
    static final Part EMPTY = new Part(Values.of(new double[0]), 0);

    double[] first(double count) throws IOException {
      if (!(count >= 0 && count <= (double) length)) {
        throw new IOException("a sparse matrix holds fewer values than it declares");
      }
      double[] numbers = new double[(int) count];
      values.read(0, numbers.length, numbers, 0);
      return numbers;
    }
  }

  private Sparse() {}

  static NumericArray dense(
      String label, int[] shape, Part rowOf, Part columnStarts, Part real, @Nullable Part imaginary)
      throws IOException {
    double size = NumericArray.size(shape);
    SizeLimits.checkMemory(label, (size + shape[1]) * Double.BYTES * (imaginary == null ? 1 : 2));
    double[] starts = columnStarts.first(shape[1] + 1.0);
    double stored = starts[shape[1]];
    if (stored > size) {
      throw new IOException("a sparse matrix declares more values than it has cells");
    }
    double[] rows = rowOf.first(stored);
    return new NumericArray(
        label,
        shape,
        Order.MATLAB,
        fill(shape, starts, rows, real.first(stored)),
        imaginary == null ? null : fill(shape, starts, rows, imaginary.first(stored)));
  }

  private static Values fill(int[] shape, double[] starts, double[] rows, double[] values)
      throws IOException {
    double[] dense = new double[shape[0] * shape[1]];
    for (int column = 0; column < shape[1]; column++) {
      for (int k = (int) starts[column]; k < starts[column + 1]; k++) {
        if (k < 0 || k >= rows.length || !(rows[k] >= 0 && rows[k] < shape[0])) {
          throw new IOException("a sparse matrix has an index outside its shape");
        }
        dense[column * shape[0] + (int) rows[k]] = values[k];
      }
    }
    return Values.of(dense);
  }
}
