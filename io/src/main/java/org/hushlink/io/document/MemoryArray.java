package org.hushlink.io.document;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An array that a calling program holds. It stands in a document in place of nested lists. */
public final class MemoryArray {
  /** The real or the imaginary parts, in the order in which they are stored. */
  @FunctionalInterface
  public interface Part {
    /** Copies {@code count} values, from index {@code first} on, to {@code target[offset]} on. */
    void read(long first, int count, double[] target, int offset);
  }

  private final int[] shape;
  private final boolean matlabOrder;
  private final Part real;
  private final @Nullable Part imaginary;

  /** Takes a shape and the way to its values, which are not copied. */
  public MemoryArray(int[] shape, boolean matlabOrder, Part real, @Nullable Part imaginary) {
    this.shape = shape.clone();
    this.matlabOrder = matlabOrder;
    this.real = real;
    this.imaginary = imaginary;
  }

  /** Returns the length of each axis. */
  public int[] shape() {
    return shape.clone();
  }

  /** Returns whether the first index runs fastest and a batch runs along the last axis. */
  public boolean isMatlabOrder() {
    return matlabOrder;
  }

  /** Returns the real parts. */
  public Part real() {
    return real;
  }

  /** Returns the imaginary parts, if the array is complex. */
  public Optional<Part> imaginary() {
    return Optional.ofNullable(imaginary);
  }
}
