package org.hushlink.internal.method.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hushlink.network.ComplexArray;
import org.jspecify.annotations.Nullable;

/**
 * What the transmitters send, in √W, in the coordinates of some {@link ScaledChannels}. Each beam
 * is a stream: stream i carries link i's data, and any further ones carry artificial noise.
 * Immutable; the arrays are for reading only.
 */
final class Beams {
  final int links;
  final double[][] vectors;

  /** The link whose power each stream counts towards. */
  final int[] owners;

  private Beams(int links, double[][] vectors, int[] owners) {
    this.links = links;
    this.vectors = vectors;
    this.owners = owners;
  }

  /** Returns one data beam for each link, and no noise. */
  static Beams of(double[][] data) {
    int[] owners = new int[data.length];
    Arrays.setAll(owners, i -> i);
    return new Beams(data.length, data, owners);
  }

  /** Returns data beams in given directions with given powers. */
  static Beams of(double[][] directions, double[] watts) {
    double[][] data = new double[watts.length][];
    Arrays.setAll(data, i -> ComplexVectors.withPower(directions[i], watts[i]));
    return of(data);
  }

  /** Returns data beams together with each link's noise beams. */
  static Beams of(double[][] data, List<List<double[]>> noise) {
    List<double[]> vectors = new ArrayList<>(Arrays.asList(data));
    noise.forEach(vectors::addAll);
    int[] owners = Arrays.copyOf(of(data).owners, vectors.size());
    int next = data.length;
    for (int i = 0; i < data.length; i++) {
      Arrays.fill(owners, next, next + noise.get(i).size(), i);
      next += noise.get(i).size();
    }
    return new Beams(data.length, vectors.toArray(new double[0][]), owners);
  }

  /** Returns beams that are given antenna by antenna, without the noise beams that are zero. */
  static Beams of(ComplexArray data, @Nullable ComplexArray noise) {
    Beams plain = of(rows(data));
    List<List<double[]>> byLink = plain.noise();
    double[][] rows = noise == null ? new double[0][] : rows(noise);
    for (int k = 0; k < rows.length; k++) {
      if (ComplexVectors.squaredNorm(rows[k]) > 0) {
        byLink.get(k / (rows.length / plain.links)).add(rows[k]);
      }
    }
    return of(plain.vectors, byLink);
  }

  private static double[][] rows(ComplexArray array) {
    double[] real = array.realParts();
    double[] imag = array.imagParts();
    int antennas = array.shape()[array.shape().length - 1];
    double[][] rows = new double[real.length / antennas][2 * antennas];
    for (int k = 0; k < real.length; k++) {
      rows[k / antennas][2 * (k % antennas)] = real[k];
      rows[k / antennas][2 * (k % antennas) + 1] = imag[k];
    }
    return rows;
  }

  /** Returns other vectors for the same streams. */
  Beams with(double[][] others) {
    return new Beams(links, others, owners);
  }

  int streams() {
    return vectors.length;
  }

  /** Returns the data beams, in an array that the caller may change. */
  double[][] data() {
    return Arrays.copyOf(vectors, links);
  }

  /** Returns each link's noise beams, in lists that the caller may change. */
  List<List<double[]>> noise() {
    List<List<double[]>> noise = new ArrayList<>();
    for (int i = 0; i < links; i++) {
      noise.add(new ArrayList<>());
    }
    for (int s = links; s < vectors.length; s++) {
      noise.get(owners[s]).add(vectors[s]);
    }
    return noise;
  }

  /** Returns each link's power: that of its data and its noise. */
  double[] watts() {
    double[] watts = new double[links];
    for (int s = 0; s < vectors.length; s++) {
      watts[owners[s]] += ComplexVectors.squaredNorm(vectors[s]);
    }
    return watts;
  }

  /** Scales each link's streams together to a given power. A silent link stays silent. */
  Beams withWatts(double[] watts) {
    double[] now = watts();
    double[][] scaled = new double[vectors.length][];
    for (int s = 0; s < scaled.length; s++) {
      int link = owners[s];
      double factor = now[link] > 0 ? Math.sqrt(watts[link] / now[link]) : 0;
      scaled[s] = ComplexVectors.scaled(vectors[s], factor);
    }
    return with(scaled);
  }
}
