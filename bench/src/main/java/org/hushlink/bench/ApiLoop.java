package org.hushlink.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.hushlink.Hushlink;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Result;

/**
 * The Java API's side of {@code bench/run callers}. For each line of input, it goes from arrays of
 * gains to arrays of powers on one thread or on all, and prints the sum of the values.
 */
public final class ApiLoop {
  private static final double NOISE = 1e-3;

  private ApiLoop() {}

  /** Takes a file of each network's gains and then its eavesdropper's, and the number of links. */
  public static void main(String[] arguments) throws IOException {
    DoubleBuffer numbers = DoubleFile.read(Path.of(arguments[0]));
    int links = Integer.parseInt(arguments[1]);
    int count = numbers.remaining() / (links * links + links);
    double[][][] gains = new double[count][links][links];
    double[][] overheard = new double[count][links];
    for (int n = 0; n < count; n++) {
      for (double[] row : gains[n]) {
        numbers.get(row);
      }
      numbers.get(overheard[n]);
    }
    double[] powers = new double[count * links];
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String threads = in.readLine(); threads != null; threads = in.readLine()) {
      IntStream all = IntStream.range(0, count);
      System.out.println(
          (threads.equals("1") ? all : all.parallel())
              .mapToDouble(n -> solve(gains[n], overheard[n], powers, n * links))
              .sum());
    }
  }

  private static double solve(double[][] gains, double[] overheard, double[] powers, int place) {
    Network network =
        Network.builder(gains)
            .noiseWatts(NOISE)
            .maxPowerWatts(0.02)
            .eavesdropper(Eavesdropper.known(overheard, NOISE))
            .build();
    Result result = Hushlink.solve(network, Objective.MAX_MIN_SECRECY);
    double[] watts = result.powersWatts();
    System.arraycopy(watts, 0, powers, place, watts.length);
    return result.value().orElse(0);
  }
}
