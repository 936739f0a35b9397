package org.hushlink.bench;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.hushlink.Hushlink;
import org.hushlink.network.ComplexArray;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;

/**
 * Downlinks with Rayleigh channels, beside CVXPY with Clarabel: least power under SINR floors, and
 * max-min secrecy against one eavesdropper. Hushlink's times run from the arrays of channels to the
 * beams. Hushlink evaluates the beams of both sides.
 */
public final class Downlinks {
  private static final Path BENCH = Path.of(System.getProperty("hushlink.root", "."), "bench");

  /** With noise and mean gains of 1, the transmitter is 20 dB above the noise. */
  private static final double WATTS = 100;

  private static final double SINR_FLOOR = 10;

  /** The interior-point method takes this long to be compiled in full; duality far less. */
  private static final double WARM_UP_SECONDS = 25;

  private static final double OWN_SECONDS = 2;
  private static final double PEER_SECONDS = 8;

  private final Objective objective;
  private final int users;
  private final int antennas;

  /** For each network, the real and imaginary parts of the users' and the eavesdropper's rows. */
  private final double[][][] channels;

  private Downlinks(Objective objective, int users, int antennas, int count) {
    this.objective = objective;
    this.users = users;
    this.antennas = antennas;
    channels = new double[count][2][(users + 1) * antennas];
    SplittableRandom random = new SplittableRandom(1);
    for (double[][] network : channels) {
      for (double[] part : network) {
        Arrays.setAll(part, k -> random.nextGaussian() * Math.sqrt(0.5));
      }
    }
  }

  /** Takes the Python interpreter that has CVXPY and Clarabel. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String[]> growth = new ArrayList<>();
    Timing.header(
        "Problem",
        "Antennas",
        "Users",
        "Networks",
        "Hushlink",
        "CVXPY",
        "In Clarabel",
        "CVXPY / Hushlink",
        "Hushlink's mean",
        "CVXPY's mean");
    for (Objective objective : List.of(Objective.MIN_POWER, Objective.MAX_MIN_SECRECY)) {
      Downlinks few = new Downlinks(objective, 4, 8, 100);
      Downlinks many = new Downlinks(objective, 4, 256, 100);
      fastestPasses(objective == Objective.MIN_POWER ? OWN_SECONDS : WARM_UP_SECONDS, few);
      double[] seconds = fastestPasses(4 * OWN_SECONDS, few, many);
      few.compare(arguments[0], seconds[0]);
      Downlinks large = new Downlinks(objective, 16, 64, objective == Objective.MIN_POWER ? 20 : 3);
      large.compare(arguments[0], fastestPasses(OWN_SECONDS, large)[0]);
      growth.add(
          new String[] {
            objective.key(),
            Timing.duration(seconds[0]),
            Timing.duration(seconds[1]),
            Timing.digits(seconds[1] / seconds[0])
          });
    }
    Timing.header("4 users", "8 antennas", "256 antennas", "Ratio");
    growth.forEach(cells -> Timing.row((Object[]) cells));
  }

  /**
   * Lets tables take turns, and returns the seconds for one network in the fastest pass of each.
   */
  private static double[] fastestPasses(double seconds, Downlinks... tables) {
    double[] fastest = new double[tables.length];
    Arrays.fill(fastest, Double.POSITIVE_INFINITY);
    long end = Timing.after(Timing.scaled(seconds));
    do {
      for (int k = 0; k < tables.length; k++) {
        fastest[k] = Math.min(fastest[k], Timing.seconds(tables[k]::solveAll));
      }
    } while (System.nanoTime() < end);
    Arrays.setAll(fastest, k -> fastest[k] / tables[k].channels.length);
    return fastest;
  }

  private void solveAll() {
    for (int k = 0; k < channels.length; k++) {
      Hushlink.solve(network(k), objective);
    }
  }

  private Network network(int k) {
    Network.Builder builder =
        Network.builder(rows(k, 0, users))
            .servedBy(new int[users])
            .noiseWatts(1)
            .maxPowerWatts(WATTS);
    return objective == Objective.MIN_POWER
        ? builder.minSinr(SINR_FLOOR).build()
        : builder.eavesdropper(Eavesdropper.array(rows(k, users, users + 1), 1)).build();
  }

  private ComplexArray rows(int k, int from, int to) {
    return ComplexArray.of(
        new int[] {to - from, 1, antennas},
        Arrays.copyOfRange(channels[k][0], from * antennas, to * antennas),
        Arrays.copyOfRange(channels[k][1], from * antennas, to * antennas));
  }

  /** Prints a row. Its means are over the networks that the peer had time for. */
  private void compare(String python, double ownSeconds) throws IOException, InterruptedException {
    DoubleBuffer results = runPeer(python);
    int count = results.remaining() / (2 + 2 * users * antennas);
    double peerSeconds = 0;
    double solverSeconds = 0;
    double ownValue = 0;
    double peerValue = 0;
    for (int k = 0; k < count; k++) {
      peerSeconds += results.get() / count;
      solverSeconds += results.get() / count;
      double[][] parts = new double[2][users * antennas];
      results.get(parts[0]).get(parts[1]);
      ComplexArray beams = ComplexArray.of(new int[] {users, antennas}, parts[0], parts[1]);
      peerValue += Hushlink.evaluate(network(k), beams, null).value(objective) / count;
      ownValue += Hushlink.solve(network(k), objective).value().orElseThrow() / count;
    }
    Timing.row(
        objective.key(),
        antennas,
        users,
        count,
        Timing.duration(ownSeconds),
        Timing.duration(peerSeconds),
        Timing.duration(solverSeconds),
        Timing.digits(peerSeconds / ownSeconds),
        Timing.value(ownValue),
        Timing.value(peerValue));
  }

  private DoubleBuffer runPeer(String python) throws IOException, InterruptedException {
    Path input = BENCH.resolve("target/beams.npy");
    Path output = BENCH.resolve("target/beams.bin");
    String shape = channels.length + ", " + (users + 1) + ", " + antennas + ", 2";
    try (DoubleFile file = DoubleFile.npy(input, shape)) {
      for (double[][] network : channels) {
        for (int k = 0; k < network[0].length; k++) {
          file.write(network[0][k], network[1][k]);
        }
      }
    }
    List<String> command =
        List.of(
            python,
            BENCH.resolve("peers/beams.py").toString(),
            objective.key(),
            input.toString(),
            output.toString(),
            Double.toString(Timing.scaled(PEER_SECONDS)),
            Double.toString(WATTS),
            Double.toString(SINR_FLOOR));
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new IOException("failed: " + String.join(" ", command));
    }
    return DoubleFile.read(output);
  }
}
