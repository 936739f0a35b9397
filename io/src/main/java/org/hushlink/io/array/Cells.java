package org.hushlink.io.array;

import java.io.IOException;
import java.util.Arrays;
import org.hushlink.io.array.NumericArray.Order;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.SizeLimits;

/**
 * A cell array of equally sized arrays, read as one array with a further, last axis. The cells stay
 * in their file, so a batch of them streams.
 */
final class Cells {
  /** Finds a cell, counted from 0. */
  interface Source {
    Variable cell(int index) throws IOException;
  }

  /** Prepares to read {@code count} cells, when their values are wanted. */
  interface Finder {
    Source find(String label, int count) throws IOException;
  }

  private final String label;
  private final Source source;
  private final int[] cellShape;
  private final long cellSize;

  private Cells(String label, Source source) throws IOException {
    this.label = label;
    this.source = source;
    try (NumericArray first = open(0)) {
      cellShape = first.shape();
      cellSize = (long) first.size();
    }
  }

  /** Lists a cell array of some shape. */
  static Variable variable(String name, int[] shape, Finder finder) {
    String description = "a " + NumericArray.describe(shape) + " cell array";
    return new Variable(
        name,
        description,
        false,
        true,
        label -> {
          double count = NumericArray.size(shape);
          if (count == 0) {
            throw new BadInputException(
                label + " is an empty cell array: put a matrix in each cell");
          }
          // A grid of cells may as well be the channels between pairs as a batch.
          if (Arrays.stream(shape).filter(length -> length != 1).count() > 1) {
            throw new BadInputException(
                label
                    + " is "
                    + description
                    + ": a batch is one row or column of cells, so save H(:), or one array such as"
                    + " cell2mat(H)");
          }
          SizeLimits.checkMemory(label, count * Long.BYTES);
          return new Cells(label, finder.find(label, (int) count)).join((int) count);
        });
  }

  private NumericArray open(int index) throws IOException {
    Variable cell = source.cell(index);
    String name = label + "{" + (index + 1) + "}";
    if (cell.cells()) {
      throw new BadInputException(name + " is a cell array itself: put a matrix in each cell");
    }
    return cell.opener().open(name);
  }

  private NumericArray join(int count) throws IOException {
    // MATLAB saves a cell without imaginary parts as real, even among complex ones.
    boolean complex = false;
    for (int index = 0; index < count; index++) {
      try (NumericArray cell = open(index)) {
        if (!Arrays.equals(cell.shape(), cellShape)) {
          throw cell.badShape(
              "the cells of a batch must all be "
                  + NumericArray.describe(cellShape)
                  + ", as the first is; networks of several sizes go in a .jsonl file");
        }
        complex |= cell.isComplex();
      }
    }
    // Octave's HDF5 stores a 1 x 1 matrix without axes.
    int[] own = cellShape.length == 0 ? new int[] {1, 1} : cellShape;
    int[] shape = Arrays.copyOf(own, own.length + 1);
    shape[own.length] = count;
    return new NumericArray(label, shape, Order.MATLAB, part(false), complex ? part(true) : null);
  }

  private Values part(boolean imaginary) {
    return (first, count, target, offset) -> {
      for (int done = 0; done < count; ) {
        long within = (first + done) % cellSize;
        int now = (int) Math.min(count - done, cellSize - within);
        try (NumericArray cell = open((int) ((first + done) / cellSize))) {
          if (imaginary && !cell.isComplex()) {
            Arrays.fill(target, offset + done, offset + done + now, 0);
          } else {
            cell.part(imaginary).values().read(within, now, target, offset + done);
          }
        }
        done += now;
      }
    };
  }
}
