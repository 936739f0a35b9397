package org.hushlink.internal.method.beam;

import java.util.SplittableRandom;
import org.hushlink.network.Network;

/** Data beams to climb from. */
final class DataStarts {
  private final BeamSolve solve;
  private final Channels channels;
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

  /**
   * Gives each silent link a weak beam, since a climb cannot leave a beam that is exactly zero. It
   * jams if it is free to turn, and there is anyone to jam.
   *
   * @param directions the data's directions
   */
  Beams revived(Beams beams, double[][] directions, boolean turns) {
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
        vectors[i] = nudged(i, vectors[i], beams);
      }
    }
    return beams.with(vectors);
  }

  /** A beam with nothing outside the span is at a saddle if power there would be of use. */
  private double[] nudged(int link, double[] beam, Beams beams) {
    int last = channels.aimedDimension(network.servedBy(link)) - 1;
    if (beam[2 * last] != 0 || beam[2 * last + 1] != 0 || beams.streams() > beams.links) {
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
   * Returns beams that split their power at random between the user and the eavesdroppers. Optima
   * differ mostly in which links do the jamming, and in the phases at which they do it.
   */
  Beams scattered(SplittableRandom random) {
    double[][] data = new double[evenWatts.length][];
    for (int i = 0; i < data.length; i++) {
      int t = network.servedBy(i);
      double[] target = ComplexVectors.withPower(Directions.target(channels, i), 1);
      double[] scatter = new double[target.length];
      for (int k = 0; k < 2 * channels.aimedDimension(t); k++) {
        scatter[k] = random.nextGaussian();
      }
      ComplexVectors.add(1, 0, ComplexVectors.withPower(scatter, random.nextDouble()), target);
      double leakWeight = Math.pow(10, 1 - 4 * random.nextDouble());
      data[i] = Directions.leakage(channels, t, evenWatts[i], 1, leakWeight).direction(target);
    }
    return even(data);
  }
}
