package org.hushlink.internal.problem;

import java.util.Arrays;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.linalg.SymmetricMatrix;

/** Users with known gains: K_i = 1 + Σ cross[i][j] p_j. */
final class KnownUserInterference extends Interference {
  private final double[][] rows;
  private final double[][] columns;
  private final int linkWidth;

  KnownUserInterference(double[][] cross, int variables) {
    super(cross.length, variables);
    rows = cross;
    linkWidth = Kernels.padded(links);
    columns = new double[links][linkWidth];
  }

  @Override
  void reload() {
    for (int i = 0; i < links; i++) {
      double[] row = rows[i];
      for (int j = 0; j < links; j++) {
        columns[j][i] = row[j];
      }
    }
  }

  @Override
  public void update(double[] powers) {
    Arrays.fill(level, 1);
    Kernels.forWidth(linkWidth).addCombination(columns, powers, links, level, linkWidth);
  }

  @Override
  public void multiply(double[] step, double[] out) {
    Arrays.fill(out, 0);
    Kernels.forWidth(linkWidth).addCombination(columns, step, links, out, linkWidth);
  }

  @Override
  public void addTransposed(double[] weights, double[] out) {
    Kernels.forWidth(linkWidth).addCombination(rows, weights, links, out, linkWidth);
  }

  @Override
  public void addGradient(int link, double factor, double[] out) {
    double[] row = rows[link];
    for (int j = 0; j < links; j++) {
      out[j] += factor * row[j];
    }
  }

  @Override
  void addCurvature(
      Curvature terms, Interference user, Curvature userTerms, SymmetricMatrix matrix) {
    double[] own = terms.own;
    for (int i = 0; i < links; i++) {
      double[] out = matrix.upperRow(i);
      double[] row = rows[i];
      double[] column = columns[i];
      double weight = own[i];
      for (int j = i + 1; j < links; j++) {
        out[j] += weight * row[j] + own[j] * column[j];
      }
    }
    for (int i = 0; i < links; i++) {
      if (terms.square[i] != 0) {
        matrix.addSquare(rows[i], terms.square[i]);
      }
    }
  }
}
