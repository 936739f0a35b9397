package org.hushlink.internal.method.beam;

import java.util.Arrays;
import org.hushlink.internal.linalg.SymmetricMatrix;

/**
 * A receiver with known channels, behind the best linear combiner; a user is one with one antenna.
 * With y_s what its antennas get of stream s, and R = I + Σ y_s y_sᴴ over the streams that
 * interfere, link i has the combiner w = R⁻¹y_i and the SINR wᴴy_i.
 *
 * <p>That SINR is the maximum over w of 2 Re wᴴy_i − wᴴRw. So its first differential holds w still,
 * and half its second is ‖R^(−1/2) (dy_i − dR w)‖² − Σ |wᴴdy_s|².
 */
final class KnownReceiver implements Receiver {
  private final ScaledChannels channels;

  /** For each transmitter, the vector to each antenna. */
  private final double[][][] antennas;

  /** It listens to the links from the first up to, but not including, the end. */
  private final int first;

  private final int end;
  private final boolean isUser;
  private final boolean cancels;
  private final double selfInterference;
  private final Covariance[] interference;
  private final double[][] whitened;
  private int[] owners = new int[0];
  private double[][] received = new double[0][];

  private KnownReceiver(ScaledChannels channels, double[][][] antennas, int user, boolean cancels) {
    this.channels = channels;
    this.antennas = antennas;
    this.cancels = cancels;
    isUser = user >= 0;
    first = isUser ? user : 0;
    end = isUser ? user + 1 : channels.network.links();
    selfInterference = isUser ? channels.selfInterference(user) : 0;
    interference = new Covariance[end - first];
    whitened = new double[end - first][];
  }

  static KnownReceiver user(ScaledChannels channels, int link) {
    double[][][] antennas = new double[channels.users.length][][];
    Arrays.setAll(antennas, t -> new double[][] {channels.users[t][link]});
    return new KnownReceiver(channels, antennas, link, false);
  }

  static KnownReceiver eavesdropper(ScaledChannels channels, int e) {
    boolean cancels = channels.network.eavesdroppers().get(e).cancelsInterference();
    return new KnownReceiver(channels, channels.eavesdroppers[e], -1, cancels);
  }

  @Override
  public void listen(Beams beams) {
    owners = beams.owners;
    if (received.length != beams.streams()) {
      received = new double[beams.streams()][2 * antennas[0].length];
    }
    for (int s = 0; s < received.length; s++) {
      double[][] vectors = antennasFor(s);
      for (int k = 0; k < vectors.length; k++) {
        ComplexVectors.inner(vectors[k], beams.vectors[s], received[s], k);
      }
    }
    double noise = selfInterference > 0 ? 1 + selfInterference * beams.watts()[first] : 1;
    Covariance others = new Covariance(antennas[0].length, noise);
    add(others, 0, first);
    add(others, end, received.length);
    leaveOneOut(others, first, end);
  }

  /** Gives each link of a range the others' interference by halving, and so never subtracts. */
  private void leaveOneOut(Covariance outside, int from, int to) {
    if (to - from == 1) {
      interference[from - first] = outside;
      whitened[from - first] = outside.whiten(received[from]);
      return;
    }
    int middle = (from + to) / 2;
    leaveOneOut(add(outside.copy(), middle, to), from, middle);
    leaveOneOut(add(outside, from, middle), middle, to);
  }

  private Covariance add(Covariance covariance, int from, int to) {
    for (int s = from; s < to && !cancels; s++) {
      covariance.add(received[s], 1);
    }
    return covariance;
  }

  private double[][] antennasFor(int stream) {
    return antennas[channels.network.servedBy(owners[stream])];
  }

  @Override
  public double sinr(int link) {
    return ComplexVectors.squaredNorm(whitened[link - first]);
  }

  @Override
  public double[][] sensitiveDirections(int stream) {
    boolean listened = stream >= first && stream < end;
    if (listened ? isUser : cancels) {
      return new double[0][];
    }
    Covariance heard = interference[0];
    if (!isUser) {
      int link = listened ? stream : 0;
      heard = interference[link].copy();
      heard.add(received[link], 1);
    }
    double[][] directions = new double[antennas[0].length][];
    for (int k = 0; k < directions.length; k++) {
      double[] filter = heard.filter(ComplexVectors.unit(directions.length, k));
      directions[k] = ComplexVectors.combination(antennasFor(stream), filter);
    }
    return directions;
  }

  @Override
  public Derivatives derivatives(BeamVariables variables) {
    return new CombinerDerivatives(variables);
  }

  private final class CombinerDerivatives implements Derivatives {
    private final BeamVariables variables;

    /** For each stream, the vector to each antenna in the stream's own variables. */
    private final double[][][] rows;

    /** For each link and stream, the vector whose inner product with a step is wᴴdy_s. */
    private final double[][][] combined;

    /** For each link, the wᴴy_s of all streams. */
    private final double[][] outputs;

    private final double[][] combiners = new double[end - first][];

    CombinerDerivatives(BeamVariables variables) {
      this.variables = variables;
      rows = new double[received.length][antennas[0].length][];
      for (int s = 0; s < rows.length; s++) {
        for (int k = 0; k < rows[s].length; k++) {
          rows[s][k] = variables.pull(s, antennasFor(s)[k]);
        }
      }
      combined = new double[end - first][rows.length][];
      outputs = new double[end - first][2 * rows.length];
    }

    @Override
    public void gradient(int link, double[] out) {
      double[] combiner = interference[link - first].filter(whitened[link - first]);
      double[] output = outputs[link - first];
      combiners[link - first] = combiner;
      for (int s = 0; s < rows.length; s++) {
        if (s == link || !cancels) {
          double[] row = ComplexVectors.combination(rows[s], combiner);
          combined[link - first][s] = row;
          ComplexVectors.inner(combiner, received[s], output, s);
          double real = s == link ? 2 : -2 * output[2 * s];
          double imag = s == link ? 0 : -2 * output[2 * s + 1];
          variables.add(s, real, imag, row, out);
        }
      }
      if (selfInterference > 0) {
        variables.addLinkPowerGradient(
            link, -selfInterference * ComplexVectors.squaredNorm(combiner), out);
      }
    }

    @Override
    public void addHessian(int link, double weight, SymmetricMatrix matrix) {
      for (int s = 0; s < rows.length && !cancels; s++) {
        if (s != link) {
          variables.bendAlong(s, combined[link - first][s], -2 * weight);
        }
      }
      if (selfInterference > 0) {
        double slope = -selfInterference * ComplexVectors.squaredNorm(combiners[link - first]);
        variables.bendLinkPower(link, weight * slope);
      }
      // One square for the real part, and one for the imaginary part, of each whitened antenna.
      for (int part = 0; part < received[link].length; part++) {
        double[] axis = new double[received[link].length];
        axis[part] = 1;
        matrix.addSquare(residual(link, interference[link - first].filter(axis)), 2 * weight);
      }
    }

    /** Returns Re zᴴ(dy_i − dR w) as a row over the variables, for the filter z. */
    private double[] residual(int link, double[] filter) {
      double[] out = variables.newVector();
      double[] output = outputs[link - first];
      double[] heard = new double[2];
      for (int s = 0; s < rows.length; s++) {
        if (s != link && cancels) {
          continue;
        }
        double real = s == link ? 1 : -output[2 * s];
        double imag = s == link ? 0 : -output[2 * s + 1];
        for (int k = 0; k < rows[s].length; k++) {
          double re = filter[2 * k];
          double im = filter[2 * k + 1];
          variables.add(s, real * re - imag * im, real * im + imag * re, rows[s][k], out);
        }
        if (s != link) {
          ComplexVectors.inner(filter, received[s], heard, 0);
          variables.add(s, -heard[0], -heard[1], combined[link - first][s], out);
        }
      }
      if (selfInterference > 0) {
        double slope = ComplexVectors.realInner(filter, combiners[link - first]);
        variables.addLinkPowerGradient(link, -selfInterference * slope, out);
      }
      return out;
    }
  }
}
