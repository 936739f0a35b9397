package org.hushlink.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.hushlink.Hushlink;
import org.hushlink.network.Network;
import org.hushlink.solve.Method;
import org.hushlink.solve.Options;
import org.hushlink.solve.Result;

/** Warms one of Hushlink's methods up, then times it as the peers' main.c times a compiled one. */
public final class JavaRunner {
  private JavaRunner() {}

  /** Takes the method, seconds to warm up, the workload, the file to write and seconds to spend. */
  public static void main(String[] arguments) throws IOException {
    Options options = Options.builder().method(Method.valueOf(arguments[0])).build();
    Workload workload = Workload.parse(List.of(arguments).subList(2, arguments.length - 2));
    List<Network> networks = workload.networks();
    long warm = Timing.after(Double.parseDouble(arguments[1]));
    for (int k = 0; System.nanoTime() < warm; k++) {
      Hushlink.solve(networks.get(k % networks.size()), workload.objective(), options);
    }
    long end = Timing.after(Double.parseDouble(arguments[arguments.length - 1]));
    try (DoubleFile out = new DoubleFile(Path.of(arguments[arguments.length - 2]))) {
      for (int k = 0; k < networks.size() && System.nanoTime() < end; k++) {
        long started = System.nanoTime();
        Result result = Hushlink.solve(networks.get(k), workload.objective(), options);
        double[] powers = result.powersWatts();
        out.write(Timing.since(started), (double) result.iterations());
        if (powers.length == 0) {
          powers = new double[workload.links()];
          Arrays.fill(powers, Double.NaN);
        }
        out.write(powers);
      }
    }
  }
}
