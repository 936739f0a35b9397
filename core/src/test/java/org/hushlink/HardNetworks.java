package org.hushlink;

import java.util.Arrays;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.GainError;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;

/** Seeded networks on which solvers stall or miss the obvious. */
public final class HardNetworks {
  /** The kinds of gains. */
  public enum Family {
    /** Equal direct gains and equal cross gains, exactly or to a few digits. */
    TIES,
    /** Groups that do not hear each other, with some links dead. */
    DISCONNECTED,
    /** Device-to-device links at high SINR, with the two slopes of line-of-sight path loss. */
    D2D,
    /** One user in each cell of a grid, with path loss and shadowing. */
    MULTI_CELL,
    /** Every path is Rayleigh with the same mean. */
    IID
  }

  private final RandomNetworks random;

  public HardNetworks(RandomNetworks random) {
    this.random = random;
  }

  /** Returns a network with noise and maxPower of 1, and up to two eavesdroppers. */
  public Network draw(Family family, int links, RandomNetworks.Knowledge knowledge) {
    int eavesdroppers = (int) random.pick(0, 1, 1, 2);
    double[][] gains = gains(family, links, links + eavesdroppers);
    Network.Builder builder =
        Network.builder(Arrays.copyOf(gains, links))
            .noiseWatts(1)
            .maxPowerWatts(1)
            .amplifierEfficiency(0.4)
            .circuitPowerWatts(random.pick(0.01, 0.25, 2));
    for (int e = 0; e < eavesdroppers; e++) {
      builder.eavesdropper(
          knowledge == RandomNetworks.Knowledge.PARTIAL
              ? Eavesdropper.rayleigh(gains[links + e], 1, random.pick(0.05, 0.1, 0.5))
              : Eavesdropper.known(gains[links + e], 1));
    }
    GainError error = GainError.of(random.pick(0.05, 0.3), random.pick(0.02, 0.1));
    if (knowledge == RandomNetworks.Knowledge.ROBUST_EXACT) {
      builder.gainError(error);
    } else if (knowledge == RandomNetworks.Knowledge.ROBUST_PAPER) {
      builder.gainError(error.withFormula(GainError.Formula.PAPER));
    }
    return builder.build();
  }

  /** Puts a common floor within 1e-5 to 1e-2 of the highest possible, on either side of it. */
  public Network withFloorsAtTheEdge(Network network) {
    double edge = Hushlink.solve(network, Objective.MAX_MIN_SECRECY).value().orElse(0);
    double share = 1 + random.pick(-1, -1, 1) * random.logUniform(1e-5, 1e-2);
    double[] floors = new double[network.links()];
    Arrays.setAll(floors, i -> network.weight(i) * (edge > 0 ? edge * share : 0.01));
    return network.toBuilder().minSecrecyRate(floors).build();
  }

  private double[][] gains(Family family, int links, int receivers) {
    double[][] gains = new double[receivers][links];
    double snr = random.logUniform(1, 1e6);
    double coupling = random.logUniform(0.003, 1);
    double overheard = random.logUniform(1e-3, 0.5);
    double jitter = random.pick(0, 0, 1e-6, 1e-2);
    int groups = random.random().nextInt(2, 4);
    double[][] places = places(family, links, receivers);
    for (int i = 0; i < receivers; i++) {
      for (int j = 0; j < links; j++) {
        double mean = snr * (i == j ? 1 : i < links ? coupling : overheard);
        double metres = Math.hypot(places[i][2] - places[j][0], places[i][3] - places[j][1]);
        boolean heard =
            i == j ? random.random().nextInt(12) > 0 : i >= links || i % groups == j % groups;
        gains[i][j] =
            switch (family) {
              case TIES -> mean * (1 + jitter * random.random().nextDouble());
              case DISCONNECTED -> heard ? mean * random.exponential() : 0;
              case D2D -> (i == j ? 1.78 : 1) * lineOfSight(metres);
              case MULTI_CELL ->
                  1e12
                      * Math.pow(35 + metres, -3.76)
                      * Math.pow(10, 0.8 * random.random().nextGaussian());
              case IID -> Math.sqrt(snr) * (i < links ? 1 : 0.1) * random.exponential();
            };
      }
    }
    return gains;
  }

  /** Returns, for each receiver, where its transmitter and it stand. */
  private double[][] places(Family family, int links, int receivers) {
    int columns = (int) Math.ceil(Math.sqrt(links));
    boolean cells = family == Family.MULTI_CELL;
    double side = cells ? 500.0 * columns : 1000 * Math.sqrt(links / 200.0);
    double[][] places = new double[receivers][];
    for (int i = 0; i < receivers; i++) {
      int row = i / columns;
      double x = cells && i < links ? 500.0 * (i % columns) : side * random.random().nextDouble();
      double y = cells && i < links ? 500.0 * row : side * random.random().nextDouble();
      double reach = i < links ? random.random().nextDouble(2, cells ? 250 : 65) : 0;
      double angle = 2 * Math.PI * random.random().nextDouble();
      places[i] = new double[] {x, y, x + reach * Math.cos(angle), y + reach * Math.sin(angle)};
    }
    return places;
  }

  private static double lineOfSight(double metres) {
    double nearness = 72 / Math.max(metres, 1);
    return 3e6 * Math.pow(nearness, nearness > 1 ? 2 : 4);
  }
}
