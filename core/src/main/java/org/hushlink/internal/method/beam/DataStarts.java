package org.hushlink.internal.method.beam;

import java.util.SplittableRandom;
import org.hushlink.network.Network;

/** Data beams to climb from. */
final class DataStarts {
  private final BeamSolve solve;
  private final ScaledChannels channels;
  private final Network network;
  private final double[] evenWatts;

  /** Each link's direction of most signal for the leakage to users and eavesdroppers. */
  final double[][] leastLeaking;

  DataStarts(BeamSolve solve) {
    this.solve = solve;
    channels = solve.channels;
    network = solve.network;
    evenWatts = solve.limits.evenWatts(0.7);
    leastLeaking = Directions.signalToLeakage(channels, 1, 1);
  }

  /** Returns beams in these directions that share the power evenly. */
  Beams even(double[][] directions) {
    return Beams.of(directions, evenWatts);
  }

  /** Gives each silent link a weak beam in its direction, since a climb cannot leave zero. */
  Beams revived(Beams beams, double[][] directions) {
    return revived(beams, directions, false);
  }

  /** Does the same for beams without noise that may turn. A link that may be silent will jam. */
  Beams revived(Beams beams) {
    return revived(beams, leastLeaking, true);
  }

  private Beams revived(Beams beams, double[][] directions, boolean turns) {
    double[][] vectors = beams.vectors.clone();
    double[] watts = beams.watts();
    double loudest = 0;
    for (int i = 0; i < watts.length; i++) {
      loudest = Math.max(loudest, evenWatts[i] > 0 ? watts[i] / evenWatts[i] : 0);
    }
    double share = 0.05 * (loudest > 0 ? Math.min(1, loudest) : 1);
    for (int i = 0; i < beams.links; i++) {
      if (ComplexVectors.squaredNorm(vectors[i]) == 0) {
        boolean jams = turns && solve.maySilence(i) && channels.hasEavesdropperToJam();
        double[] direction = jams ? jamming(i) : directions[i];
        vectors[i] = NoiseStarts.tolerable(channels, i, direction, share * evenWatts[i]);
      }
      if (turns && (solve.limits.least(i) > 0 || channels.hasFadingToJam())) {
        vectors[i] = nudged(i, vectors[i]);
      }
    }
    return beams.with(vectors);
  }

  /** A beam with nothing outside the span is at a saddle if power there would be of use. */
  private double[] nudged(int link, double[] beam) {
    int last = channels.aimedDimension(network.servedBy(link)) - 1;
    if (beam[2 * last] != 0 || beam[2 * last + 1] != 0) {
      return beam;
    }
    double[] nudged = beam.clone();
    nudged[2 * last] = 0.05 * Math.sqrt(ComplexVectors.squaredNorm(beam));
    return nudged;
  }

  /** Returns the direction in which a link jams most for what the users hear of it. */
  private double[] jamming(int link) {
    Covariance users = Directions.leakage(channels, network.servedBy(link), evenWatts[link], 1, 0);
    return users.direction(Directions.jammingTarget(channels, link));
  }

  /** Returns beams without noise in which one link serves its user afresh, or jams. */
  Beams switched(Beams beams, int link, boolean serves) {
    double[][] data = beams.data();
    data[link] =
        serves
            ? ComplexVectors.withPower(leastLeaking[link], evenWatts[link])
            : new double[data[link].length];
    return Beams.of(data);
  }

  /**
   * Returns beams of random directions and powers that keep off the other users. Local optima
   * differ mostly in which links do the jamming, and from where.
   *
   * @param wanted the links that lean towards their users
   */
  Beams scattered(SplittableRandom random, boolean[] wanted) {
    double[][] data = new double[evenWatts.length][];
    for (int i = 0; i < data.length; i++) {
      int t = network.servedBy(i);
      double[] target = new double[2 * channels.dimension(t)];
      for (int k = 0; k < 2 * channels.aimedDimension(t); k++) {
        target[k] = random.nextGaussian();
      }
      double watts = evenWatts[i] * Math.pow(30, -random.nextDouble());
      Covariance leakage = new Covariance(channels.dimension(t), 1 / watts);
      double weight = Math.pow(1e3, -random.nextDouble());
      for (int user = 0; user < data.length; user++) {
        leakage.add(channels.users[t][user], user == i ? 0 : weight);
      }
      double lean = wanted[i] ? random.nextDouble() * ComplexVectors.squaredNorm(target) : 0;
      ComplexVectors.add(1, 0, ComplexVectors.withPower(channels.direct(i), lean), target);
      data[i] = ComplexVectors.withPower(leakage.direction(target), watts);
    }
    return Beams.of(data);
  }
}
