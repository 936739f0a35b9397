package org.hushlink.cli.bridge;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Arithmetic on the shapes of arrays. */
final class Shapes {
  private Shapes() {}

  static long size(int[] shape) {
    long size = 1;
    for (int length : shape) {
      size *= length;
    }
    return size;
  }

  /** Returns whether two shapes differ only in axes of length 1. */
  static boolean alike(int[] one, int[] other) {
    return Arrays.equals(one, other) || Arrays.equals(squeezed(one), squeezed(other));
  }

  static int[] squeezed(int[] shape) {
    return Arrays.stream(shape).filter(length -> length != 1).toArray();
  }

  /** Returns the shape of {@code count} items, which run along the last axis or the first. */
  static int[] stacked(int[] item, int count, boolean last) {
    int[] shape = new int[item.length + 1];
    System.arraycopy(item, 0, shape, last ? 0 : 1, item.length);
    shape[last ? item.length : 0] = count;
    return shape;
  }

  /** Returns where each entry, taken in row-major order, stands in column-major order. */
  static int[] columnMajorPlaces(int[] shape) {
    int[] places = new int[(int) size(shape)];
    for (int entry = 0; entry < places.length; entry++) {
      int rest = entry;
      for (int axis = shape.length - 1; axis >= 0; axis--) {
        places[entry] = places[entry] * shape[axis] + rest % shape[axis];
        rest /= shape[axis];
      }
    }
    return places;
  }

  static String describe(int[] shape) {
    return shape.length < 2
        ? "a list of " + size(shape)
        : Arrays.stream(shape).mapToObj(Integer::toString).collect(Collectors.joining(" x "));
  }
}
