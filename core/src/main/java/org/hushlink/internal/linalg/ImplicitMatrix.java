package org.hushlink.internal.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A symmetric matrix that is never formed: it keeps its terms, and gives products with vectors and
 * its diagonal. Each costs one pass over the terms, where forming it would cost a pass for each
 * row.
 */
public final class ImplicitMatrix extends SymmetricMatrix {
  /** One term, which can add its product with x, or its diagonal, to a vector. */
  private interface Term {
    void addProduct(double[] x, double[] out);

    void addDiagonal(double[] out);
  }

  private final List<Term> terms = new ArrayList<>();
  private final List<double[]> pool = new ArrayList<>();
  private final double[] diagonal;
  private final double[] @Nullable [] upper;
  private int lent;

  /** Makes room for matrices of up to this many rows. */
  public ImplicitMatrix(int capacity) {
    diagonal = new double[Kernels.padded(capacity)];
    upper = new double[diagonal.length][];
  }

  /** Becomes the zero matrix of this size. */
  public void clear(int size) {
    this.size = size;
    width = Kernels.padded(size);
    terms.clear();
    lent = 0;
    Arrays.fill(diagonal, 0);
    Arrays.fill(upper, null);
  }

  /** Sets out to the product with x. Both have the padded capacity. */
  public void multiply(double[] x, double[] out) {
    for (int j = 0; j < diagonal.length; j++) {
      out[j] = diagonal[j] * x[j];
    }
    for (Term term : terms) {
      term.addProduct(x, out);
    }
  }

  /** Sets out to the diagonal. */
  public void diagonal(double[] out) {
    System.arraycopy(diagonal, 0, out, 0, diagonal.length);
    for (Term term : terms) {
      term.addDiagonal(out);
    }
  }

  @Override
  public void addDiagonal(int i, double value) {
    diagonal[i] += value;
  }

  @Override
  public double[] upperRow(int i) {
    double[] row = upper[i];
    if (row == null) {
      row = borrow();
      upper[i] = row;
      terms.add(new Cross(i, row, i + 1, size, true));
    }
    return row;
  }

  @Override
  public void addColumn(int j, double[] column, int rows) {
    double[] copy = borrow();
    System.arraycopy(column, 0, copy, 0, rows);
    terms.add(new Cross(j, copy, 0, rows, false));
  }

  @Override
  public void addSquare(double[] v, double weight) {
    terms.add(new Square(v, weight));
  }

  @Override
  public void addSquare(int[] indices, double[] values, double weight) {
    terms.add(new SparseSquare(indices, values, weight));
  }

  @Override
  public double[] addPair(double[] v) {
    double[] partner = borrow();
    terms.add(new Pair(v, partner));
    return partner;
  }

  @Override
  public void addGram(double[][] rows, double[] square, double[] own) {
    terms.add(new Gram(rows, square.clone(), own.clone()));
  }

  private double[] borrow() {
    if (lent == pool.size()) {
      pool.add(new double[diagonal.length]);
    }
    Arrays.fill(pool.get(lent), 0);
    return pool.get(lent++);
  }

  @SuppressWarnings("ArrayRecordComponent") // Terms are never compared.
  private record Cross(int index, double[] v, int from, int to, boolean holdsDiagonal)
      implements Term {
    @Override
    public void addProduct(double[] x, double[] out) {
      double sum = holdsDiagonal ? v[index] * x[index] : 0;
      double along = x[index];
      for (int j = from; j < to; j++) {
        sum += v[j] * x[j];
        out[j] += v[j] * along;
      }
      out[index] += sum;
    }

    @Override
    public void addDiagonal(double[] out) {
      out[index] += holdsDiagonal ? v[index] : 0;
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Square(double[] v, double weight) implements Term {
    @Override
    public void addProduct(double[] x, double[] out) {
      int length = Math.min(v.length, x.length);
      Kernels.addScaled(v, weight * Kernels.dot(v, x, length), out, length);
    }

    @Override
    public void addDiagonal(double[] out) {
      for (int j = 0; j < Math.min(v.length, out.length); j++) {
        out[j] += weight * v[j] * v[j];
      }
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record SparseSquare(int[] indices, double[] values, double weight) implements Term {
    @Override
    public void addProduct(double[] x, double[] out) {
      double sum = 0;
      for (int a = 0; a < indices.length; a++) {
        sum += values[a] * x[indices[a]];
      }
      for (int a = 0; a < indices.length; a++) {
        out[indices[a]] += weight * sum * values[a];
      }
    }

    @Override
    public void addDiagonal(double[] out) {
      for (int a = 0; a < indices.length; a++) {
        out[indices[a]] += weight * values[a] * values[a];
      }
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Pair(double[] v, double[] u) implements Term {
    @Override
    public void addProduct(double[] x, double[] out) {
      int length = Math.min(v.length, x.length);
      Kernels.addScaled(v, Kernels.dot(u, x, u.length), out, length);
      Kernels.addScaled(u, Kernels.dot(v, x, length), out, u.length);
    }

    @Override
    public void addDiagonal(double[] out) {
      for (int j = 0; j < Math.min(v.length, out.length); j++) {
        out[j] += 2 * v[j] * u[j];
      }
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Gram(double[][] rows, double[] square, double[] own) implements Term {
    /** Takes four rows at a time, so that their second use finds them in cache. */
    @Override
    public void addProduct(double[] x, double[] out) {
      int count = rows.length;
      double[] along = new double[count];
      for (int first = 0; first < count; first += Kernels.TILE) {
        int end = Math.min(count, first + Kernels.TILE);
        Kernels.multiply(rows, first, end, x, along, count);
        for (int i = first; i < end; i++) {
          out[i] += own[i] * along[i];
          along[i] = square[i] * along[i] + own[i] * x[i];
        }
        ScalarKernels.addCombination(rows, along, first, end, out, count);
      }
    }

    @Override
    public void addDiagonal(double[] out) {
      for (int i = 0; i < rows.length; i++) {
        double[] row = rows[i];
        double weight = square[i];
        for (int j = 0; j < rows.length; j++) {
          out[j] += weight * row[j] * row[j];
        }
        out[i] += 2 * own[i] * row[i];
      }
    }
  }
}
