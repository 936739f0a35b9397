package org.hushlink.network;

import java.util.Arrays;
import java.util.Objects;

/** An array of complex numbers, such as channels or beams. Immutable. */
public final class ComplexArray {
  private final int[] shape;
  private final double[] real;
  private final double[] imag;

  private ComplexArray(int[] shape, double[] real, double[] imag) {
    this.shape = shape;
    this.real = real;
    this.imag = imag;
  }

  /**
   * Copies values that are in row-major order: the last index changes fastest.
   *
   * @throws IllegalArgumentException unless both parts have as many values as the shape
   */
  public static ComplexArray of(int[] shape, double[] real, double[] imag) {
    double size = 1;
    for (int length : shape) {
      size *= length < 0 ? Double.NaN : length;
    }
    if (size != real.length || size != imag.length) {
      throw new IllegalArgumentException(
          ("a complex array of shape " + Arrays.toString(shape) + " has " + real.length)
              + (" real and "
                  + imag.length
                  + " imaginary parts: give one of each for every entry"));
    }
    return new ComplexArray(shape.clone(), real.clone(), imag.clone());
  }

  /** Returns the length of each axis. */
  public int[] shape() {
    return shape.clone();
  }

  /** Returns a copy of the real parts, in row-major order. */
  public double[] realParts() {
    return real.clone();
  }

  /** Returns a copy of the imaginary parts, in row-major order. */
  public double[] imagParts() {
    return imag.clone();
  }

  /** Returns the real part of one entry, given an index for each axis. */
  public double real(int... index) {
    return real[offset(index)];
  }

  /** Returns the imaginary part of one entry, given an index for each axis. */
  public double imag(int... index) {
    return imag[offset(index)];
  }

  private int offset(int[] index) {
    if (index.length != shape.length) {
      throw new IllegalArgumentException(
          index.length + " indices were given for " + shape.length + " axes: give one for each");
    }
    int offset = 0;
    for (int axis = 0; axis < shape.length; axis++) {
      offset = offset * shape[axis] + Objects.checkIndex(index[axis], shape[axis]);
    }
    return offset;
  }

  /** Returns |entry|², summed over all axes but the first two. */
  double[][] squaredNorms() {
    double[][] norms = new double[shape[0]][shape[1]];
    int run = real.length / (shape[0] * shape[1]);
    int k = 0;
    for (double[] row : norms) {
      for (int j = 0; j < row.length; j++) {
        for (int end = k + run; k < end; k++) {
          row[j] += real[k] * real[k] + imag[k] * imag[k];
        }
      }
    }
    return norms;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ComplexArray that
        && Arrays.equals(shape, that.shape)
        && Arrays.equals(real, that.real)
        && Arrays.equals(imag, that.imag);
  }

  @Override
  public int hashCode() {
    return Objects.hash(Arrays.hashCode(shape), Arrays.hashCode(real), Arrays.hashCode(imag));
  }

  @Override
  public String toString() {
    return "ComplexArray" + Arrays.toString(shape);
  }
}
