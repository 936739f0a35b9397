package org.hushlink.io.array;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.hushlink.io.table.Table;
import org.hushlink.io.text.BadInputException;
import org.jspecify.annotations.Nullable;

/** An open array of real or complex numbers. {@link Stack} reads its values. */
public final class NumericArray implements AutoCloseable {
  /** The order of the values, and the axis that a batch runs along by default. */
  enum Order {
    /** The last index runs fastest; batches run along the first axis. */
    C,
    /** The first index runs fastest; batches run along the first axis. */
    FORTRAN,
    /** The first index runs fastest; batches run along the last axis. */
    MATLAB
  }

  private final String name;
  private final int[] shape;
  private final Order order;
  private final Values real;
  private final @Nullable Values imaginary;
  private final List<Closeable> resources = new ArrayList<>(0);
  private @Nullable Table table;
  private boolean decibels;

  NumericArray(String name, int[] shape, Order order, Values real, @Nullable Values imaginary) {
    this.name = name;
    this.shape = shape;
    this.order = order;
    this.real = real;
    this.imaginary = imaginary;
  }

  static NumericArray of(String name, Table table) {
    int[] shape = {table.rows(), table.columns()};
    Values imaginary = table.isComplex() ? part(table, true) : null;
    NumericArray array = new NumericArray(name, shape, Order.C, part(table, false), imaginary);
    array.table = table;
    return array.inDecibels(table.isDecibels());
  }

  private static Values part(Table table, boolean imaginary) {
    return (first, count, target, offset) -> {
      for (int k = 0; k < count; k++) {
        int row = (int) ((first + k) / table.columns());
        int column = (int) ((first + k) % table.columns());
        target[offset + k] = imaginary ? table.imaginary(row, column) : table.real(row, column);
      }
    };
  }

  NumericArray inDecibels(boolean marked) {
    decibels = marked;
    return this;
  }

  /** Closes a resource along with this array. */
  NumericArray owning(Closeable resource) {
    resources.add(resource);
    return this;
  }

  /** Returns what messages call this array, such as {@code H.mat:H}. */
  public String name() {
    return name;
  }

  /** Returns the length of each axis, as the program that saved the array shows it. */
  public int[] shape() {
    return shape.clone();
  }

  /** Returns whether the values have imaginary parts. */
  public boolean isComplex() {
    return imaginary != null;
  }

  /** Returns whether each value was written with dB after it. */
  public boolean isDecibels() {
    return decibels;
  }

  /** Returns whether a batch runs along the last axis unless the user says otherwise. */
  public boolean batchesLast() {
    return order == Order.MATLAB;
  }

  /** Returns a table's labels. */
  public Table.Labels labels() {
    return table == null ? Table.Labels.NONE : table.labels();
  }

  /** Returns the name, and for a table which part of it was read. */
  public String origin() {
    return table == null ? name : name + " (" + table.extent() + ")";
  }

  /** Returns the error "origin is shape: fix". */
  public BadInputException badShape(String fix) {
    return new BadInputException(
        origin() + " is " + describe(shape) + ": " + fix + (table == null ? "" : table.doubt()));
  }

  /** Returns the table that the values come from, if they do. */
  public Optional<Table> table() {
    return Optional.ofNullable(table);
  }

  /** Returns whether the first index runs fastest in the file. */
  public boolean isColumnMajor() {
    return order != Order.C;
  }

  /** Says where the value with an index in storage order stands, counting from 1. */
  String cellName(long index) {
    if (table != null) {
      return table.cellName((int) (index / shape[1]), (int) (index % shape[1]));
    }
    long[] place = new long[shape.length];
    long rest = index;
    for (int step = 0; step < shape.length; step++) {
      int axis = isColumnMajor() ? step : shape.length - 1 - step;
      place[axis] = rest % shape[axis] + 1;
      rest /= shape[axis];
    }
    if (shape.length == 2) {
      return name + " row " + place[0] + ", column " + place[1];
    }
    StringJoiner all = new StringJoiner(", ", name + " entry (", ")").setEmptyValue(name);
    for (long position : place) {
      all.add(Long.toString(position));
    }
    return all.toString();
  }

  void read(long first, int count, double[] reals, double @Nullable [] imaginaries, int offset) {
    try {
      real.read(first, count, reals, offset);
      if (imaginary != null && imaginaries != null) {
        imaginary.read(first, count, imaginaries, offset);
      }
    } catch (IOException e) {
      throw BadInputException.unreadable(name, e);
    }
  }

  /** Returns the real or the imaginary parts, in the order in which they are stored. */
  Sparse.Part part(boolean imaginaryParts) {
    return new Sparse.Part(
        imaginaryParts ? Objects.requireNonNull(imaginary) : real, (long) size());
  }

  double size() {
    return size(shape);
  }

  /** Returns the number of values in a shape, as a double so that it cannot overflow. */
  static double size(int[] shape) {
    double size = 1;
    for (int length : shape) {
      size *= length;
    }
    return size;
  }

  static String describe(int[] shape) {
    if (shape.length < 2) {
      return shape.length == 0 ? "one number" : "a list of " + shape[0];
    }
    StringJoiner all = new StringJoiner(" x ");
    for (int length : shape) {
      all.add(Integer.toString(length));
    }
    return all.toString();
  }

  @Override
  public void close() {
    try {
      for (Closeable resource : resources) {
        resource.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
