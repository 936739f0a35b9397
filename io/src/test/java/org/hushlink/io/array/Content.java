package org.hushlink.io.array;

import java.nio.file.Path;

/** A whole array in memory, with the last index running fastest whatever the file's order. */
public final class Content {
  public final int[] shape;
  public final double[] real;
  public final double[] imaginary;

  private Content(NumericArray array) {
    shape = array.shape();
    int size = (int) NumericArray.size(shape);
    double[] storedReal = new double[size];
    double[] storedImaginary = new double[size];
    array.read(0, size, storedReal, storedImaginary, 0);
    real = new double[size];
    imaginary = new double[size];
    for (int index = 0; index < size; index++) {
      int stored = array.isColumnMajor() ? columnMajor(index) : index;
      real[index] = storedReal[stored];
      imaginary[index] = storedImaginary[stored];
    }
  }

  public static Content of(Path file, String variable) {
    try (NumericArray array = ArrayFiles.open(file, variable, (rows, columns) -> rows == columns)) {
      return new Content(array);
    }
  }

  private int columnMajor(int rowMajor) {
    int rest = rowMajor;
    int index = 0;
    for (int axis = shape.length - 1; axis >= 0; axis--) {
      index = index * shape[axis] + rest % shape[axis];
      rest /= shape[axis];
    }
    return index;
  }
}
