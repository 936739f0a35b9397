package org.hushlink.io.array;

import java.util.Arrays;
import java.util.List;
import org.hushlink.io.array.NumericArray.Order;
import org.hushlink.io.document.MemoryArray;
import org.hushlink.io.document.Node;
import org.hushlink.io.table.Cell;
import org.hushlink.io.table.Cell.Kind;
import org.hushlink.io.text.Numbers;
import org.hushlink.io.text.SizeLimits;
import org.jspecify.annotations.Nullable;

/** Reads nested lists in a document as an array. A null reads as NaN. */
public final class InlineArray {
  private final int[] shape;
  private final double[] real;
  private double @Nullable [] imaginary;
  private int filled;
  private @Nullable Node withUnit;
  private @Nullable Node withoutUnit;

  private InlineArray(Node node) {
    int[] lengths = new int[0];
    for (Node level = node; level.isList(); level = level.items().get(0)) {
      lengths = Arrays.copyOf(lengths, lengths.length + 1);
      lengths[lengths.length - 1] = level.size();
      if (level.size() == 0 || level.holdsPlainNumbers()) {
        break;
      }
    }
    shape = lengths;
    checkLengths(node, 0);
    SizeLimits.checkMemory(node.position(), NumericArray.size(shape) * Double.BYTES);
    real = new double[(int) NumericArray.size(shape)];
  }

  /** Returns whether a node is a complex array, written as {real: [...], imag: [...]}. */
  public static boolean isComplexPair(Node node) {
    return node.isMapping() && (node.find("real").isPresent() || node.find("imag").isPresent());
  }

  /** Reads lists, or a complex pair of them, that messages call {@code name}. */
  public static NumericArray read(Node node, String name) {
    if (node.memoryArray().isPresent()) {
      return inMemory(node.memoryArray().get(), name);
    }
    if (isComplexPair(node)) {
      return pair(node, name);
    }
    InlineArray array = new InlineArray(node);
    array.add(node, 0);
    if (array.withUnit != null && array.withoutUnit != null) {
      throw array.withoutUnit.badValue("other values have dB; write dB with all or with none");
    }
    Values imaginary = array.imaginary == null ? null : Values.of(array.imaginary);
    return new NumericArray(name, array.shape, Order.C, Values.of(array.real), imaginary)
        .inDecibels(array.withUnit != null);
  }

  private static NumericArray inMemory(MemoryArray array, String name) {
    Values imaginary = array.imaginary().isPresent() ? array.imaginary().get()::read : null;
    Order order = array.isMatlabOrder() ? Order.MATLAB : Order.C;
    return new NumericArray(name, array.shape(), order, array.real()::read, imaginary);
  }

  private static NumericArray pair(Node node, String name) {
    node.allowKeys(List.of("real", "imag"));
    InlineArray real = part(node.get("real"));
    InlineArray imaginary = part(node.get("imag"));
    if (!Arrays.equals(real.shape, imaginary.shape)) {
      throw node.fault(
          "real is "
              + NumericArray.describe(real.shape)
              + " but imag is "
              + NumericArray.describe(imaginary.shape)
              + ": give both the same shape");
    }
    return new NumericArray(
        name, real.shape, Order.C, Values.of(real.real), Values.of(imaginary.real));
  }

  private static InlineArray part(Node node) {
    InlineArray part = new InlineArray(node);
    part.add(node, 0);
    if (part.imaginary != null || part.withUnit != null) {
      throw node.fault("real and imag each hold plain real numbers, without i or dB");
    }
    return part;
  }

  private void checkLengths(Node node, int axis) {
    if (axis + 1 >= shape.length) {
      return;
    }
    List<Node> rows = node.items();
    for (int r = 0; r < rows.size(); r++) {
      Node row = rows.get(r);
      if (!row.isList()) {
        throw row.badValue("each row must be a list, such as [1.0, 0.01]");
      }
      if (row.size() != shape[axis + 1]) {
        throw row.fault(
            "row "
                + (r + 1)
                + " of the gains has "
                + Numbers.count(row.size(), "value")
                + ", but row 1 has "
                + shape[axis + 1]
                + ": every row needs one value for each transmitter");
      }
      checkLengths(row, axis + 1);
    }
  }

  private void add(Node node, int axis) {
    if (axis == shape.length) {
      addCell(node);
    } else if (axis == shape.length - 1 && node.holdsPlainNumbers()) {
      node.copyPlainNumbers(real, filled);
      filled += node.size();
      withoutUnit = node;
    } else {
      for (Node item : node.items()) {
        add(item, axis + 1);
      }
    }
  }

  private void addCell(Node node) {
    Cell cell = Cell.parse(node.isNull() ? "" : node.text());
    if (cell.kind() == Kind.TEXT) {
      throw node.badValue("it must be a number, such as 1.5e-9, 1+2i or -90 dB");
    }
    if (cell.kind() == Kind.COMPLEX) {
      imaginary = imaginary == null ? new double[real.length] : imaginary;
      imaginary[filled] = cell.imaginary();
    }
    if (cell.kind() == Kind.DECIBELS) {
      withUnit = node;
    } else if (!Double.isNaN(cell.real())) {
      withoutUnit = node;
    }
    // Asking the node for its number refuses a doubtful comma.
    boolean doubtful = !node.isNull() && Numbers.isAmbiguous(node.text());
    real[filled++] = doubtful ? node.number() : cell.real();
  }
}
