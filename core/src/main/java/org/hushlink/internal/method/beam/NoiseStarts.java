package org.hushlink.internal.method.beam;

import java.util.ArrayList;
import java.util.List;
import org.hushlink.internal.problem.objective.SumObjective;
import org.hushlink.network.Network;

/** Adds artificial noise to data beams, as a start for a climb. */
final class NoiseStarts {
  /**
   * Noise beams are left out, the weakest first, to keep a program to about this many variables.
   */
  private static final int VARIABLES = 1500;

  private final BeamSolve solve;
  private final ScaledChannels channels;
  private final Network network;

  NoiseStarts(BeamSolve solve) {
    this.solve = solve;
    channels = solve.channels;
    network = solve.network;
  }

  /** Returns these data beams with a share of each link's power moved into new noise beams. */
  Beams add(Beams beams, double share, Freedom freedom) {
    double[][] data = beams.data();
    double[] watts = beams.watts();
    List<List<double[]>> noise = Beams.of(data).noise();
    for (int t = 0; t < network.transmitters(); t++) {
      int[] links = channels.linksOf(t);
      if (links.length > 0) {
        deal(directions(t, links, data, freedom.binds(channels, links[0])), links, noise);
        if (channels.spread[t] > 0) {
          int last = channels.dimension(t) - 1;
          deal(List.of(ComplexVectors.unit(last + 1, last)), links, noise);
        }
      }
    }
    for (int i = 0; i < data.length; i++) {
      int link = i;
      double each = share * watts[i] / Math.max(1, noise.get(i).size());
      noise.get(i).replaceAll(direction -> tolerable(channels, link, direction, each));
      data[i] = ComplexVectors.withPower(data[i], (1 - share) * watts[i]);
    }
    return Beams.of(data, noise);
  }

  /** Returns a beam of up to these watts, but none that drowns the users. */
  static double[] tolerable(ScaledChannels channels, int link, double[] direction, double watts) {
    double[][] users = channels.users[channels.network.servedBy(link)];
    double heard = ComplexVectors.squaredNorm(ComplexVectors.inners(users, direction));
    return ComplexVectors.withPower(direction, Math.min(watts, Math.max(1e-4 * watts, 3 / heard)));
  }

  /**
   * Deals a transmitter's noise beams out among its links. Where it matters which link pays, each
   * gets one at least.
   */
  private void deal(List<double[]> directions, int[] links, List<List<double[]>> noise) {
    boolean paysTogether = solve.function instanceof SumObjective sum && sum.dividesByConsumption();
    boolean matters = !network.budgets().isEmpty();
    for (int i : links) {
      boolean alike = network.amplifierEfficiency(i) == network.amplifierEfficiency(links[0]);
      matters |= solve.function.countsConsumption() && !(paysTogether && alike);
      matters |= network.minPowerWatts(i) > 0;
    }
    int count = Math.max(directions.size(), matters && !directions.isEmpty() ? links.length : 0);
    for (int k = 0; k < count; k++) {
      noise.get(links[k % links.length]).add(directions.get(k % directions.size()));
    }
  }

  /** Returns orthonormal directions: at the known eavesdroppers, and around the data. */
  private List<double[]> directions(int t, int[] links, double[][] data, boolean orthogonal) {
    OrthonormalBasis basis = channels.unaimed(t);
    if (orthogonal) {
      basis.add(data[links[0]]);
    }
    int first = basis.size();
    Covariance users = Directions.leakage(channels, t, network.transmitterMaxPowerWatts(t), 1, 0);
    List<double[]> aimed = new ArrayList<>();
    for (double[] antenna : channels.jammable(t)) {
      aimed.add(users.direction(antenna));
    }
    Spectrum spectrum = new Spectrum(aimed);
    for (int k = 0; k < spectrum.powers.length && spectrum.powers[k] > 1e-12; k++) {
      basis.add(spectrum.directions[k]);
    }
    List<double[]> directions = new ArrayList<>(List.of(basis.from(first)));
    if (channels.hasFadingToJam()) {
      for (int i : links) {
        basis.add(data[i]);
      }
      directions.addAll(quietestFirst(t, basis));
    }
    int each = 2 * (orthogonal ? 1 : channels.dimension(t));
    int room = Math.max(1, VARIABLES / (each * network.transmitters()));
    return directions.subList(0, Math.min(room, directions.size()));
  }

  /** Returns the rest of the space as the eigenvectors of what the users hear there. */
  private List<double[]> quietestFirst(int t, OrthonormalBasis taken) {
    int first = taken.size();
    taken.extendTo(channels.dimension(t));
    double[][] rest = taken.from(first);
    List<double[]> heard = new ArrayList<>();
    for (double[] user : channels.users[t]) {
      heard.add(ComplexVectors.inners(rest, user));
    }
    OrthonormalBasis ordered = new OrthonormalBasis(rest.length);
    for (double[] direction : new Spectrum(heard).directions) {
      ordered.add(direction);
    }
    ordered.extendTo(rest.length);
    List<double[]> directions = new ArrayList<>();
    for (double[] coordinates : ordered.from(0)) {
      directions.add(0, ComplexVectors.combination(rest, coordinates));
    }
    return directions;
  }
}
