package org.hushlink.network;

import java.util.Arrays;

/** A checked copy of the power gains from each transmitter to each user. */
final class GainMatrix {
  static final int MAX_ANTENNAS = 256;

  final double[][] rows;
  final double largest;

  private GainMatrix(String key, double[][] rows) {
    this.rows = rows;
    double most = 0;
    for (int i = 0; i < rows.length; i++) {
      most = largest(key, rows[i], i, most);
    }
    largest = most;
  }

  static GainMatrix copyOf(double[][] gains) {
    checkCount("gains", gains.length, "rows");
    double[][] copy = new double[gains.length][];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = gains[i].clone();
      if (copy[i].length != copy[0].length) {
        throw new InvalidNetworkException(
            "gains",
            ("gains row " + (i + 1) + " has " + Checks.count(copy[i].length, "value"))
                + (", but row 1 has " + copy[0].length + ": the matrix has a row for each user")
                + " and a column for each transmitter, and is square unless servedBy is given");
      }
    }
    checkCount("gains", copy[0].length, "columns");
    return new GainMatrix("gains", copy);
  }

  /** Returns the gains that beams matched to each channel would have. */
  static GainMatrix of(ComplexArray channels) {
    int[] shape = channels.shape();
    if (shape.length != 3) {
      throw new InvalidNetworkException(
          "channels",
          ("channels has the shape " + Arrays.toString(shape))
              + ": it needs three axes, users × transmitters × antennas");
    }
    checkCount("channels", shape[0], "users");
    checkCount("channels", shape[1], "transmitters");
    if (shape[2] < 1 || shape[2] > MAX_ANTENNAS) {
      throw new InvalidNetworkException(
          "channels",
          ("channels has " + shape[2] + " antennas on its last axis: a transmitter has from 1 to ")
              + MAX_ANTENNAS);
    }
    return new GainMatrix("channels", channels.squaredNorms());
  }

  static String cell(String key, int row, int column) {
    return key + " row " + (row + 1) + ", column " + (column + 1);
  }

  private static void checkCount(String key, int count, String what) {
    if (count < 1 || count > NetworkRules.MAX_LINKS) {
      throw new InvalidNetworkException(
          key,
          (key + " has " + count + " " + what + ": a network has from 1 to ")
              + (NetworkRules.MAX_LINKS + " links"));
    }
  }

  private static double largest(String key, double[] row, int user, double soFar) {
    double most = soFar;
    for (int j = 0; j < row.length; j++) {
      if (!(row[j] >= 0 && row[j] <= most)) {
        if (!Checks.isGain(row[j])) {
          throw Checks.badGain(key, cell(key, user, j), row[j]);
        }
        most = row[j];
      }
    }
    return most;
  }
}
