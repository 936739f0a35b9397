package org.hushlink.cli.bridge;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.hushlink.io.text.BadInputException;
import org.hushlink.network.ComplexArray;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.Network;

/** Networks that differ only in their channels, as whole arrays, which NumPy copies at once. */
public final class NetworkArrays {
  private final List<Network> networks;
  private final Network first;

  NetworkArrays(List<Network> networks) {
    this.networks = networks;
    first = networks.get(0);
    for (Network network : networks.subList(1, networks.size())) {
      if (!Arrays.equals(each(network::servedBy), each(first::servedBy))) {
        throw new BadInputException(
            "servedBy differs from trial to trial, so the networks make no batch; write them to"
                + " a .jsonl file with out");
      }
    }
  }

  /** Returns the number of networks. */
  public int count() {
    return networks.size();
  }

  /** Returns the first network, whose settings are those of all. */
  public Network first() {
    return first;
  }

  /**
   * Returns rows with a value for each link: servedBy, noise, minPower, minSecrecyRate, minRate,
   * weights, selfInterference, amplifierEfficiency, circuitPower, and then each budget's
   * coefficients.
   */
  public double[] perLink() {
    List<IntToDoubleFunction> settings =
        List.of(
            first::servedBy,
            first::noiseWatts,
            first::minPowerWatts,
            first::minSecrecyRate,
            first::minRate,
            first::weight,
            first::selfInterference,
            first::amplifierEfficiency,
            first::circuitPowerWatts);
    int links = first.links();
    double[] rows = new double[(settings.size() + first.budgets().size()) * links];
    for (int row = 0; row < rows.length / links; row++) {
      IntToDoubleFunction value =
          row < settings.size()
              ? settings.get(row)
              : first.budgets().get(row - settings.size())::coefficient;
      System.arraycopy(each(value), 0, rows, row * links, links);
    }
    return rows;
  }

  /** Returns each transmitter's limit. */
  public double[] maxPower() {
    return values(first.transmitters(), first::transmitterMaxPowerWatts);
  }

  /** Returns networks × users × transmitters. */
  public double[] gains() {
    int columns = first.transmitters();
    return stacked(
        network -> values(first.links() * columns, k -> network.gain(k / columns, k % columns)));
  }

  /** Returns each network's channels, as pairs of a real and an imaginary part. */
  public double[] channels() {
    return stacked(network -> pairs(network.channels().orElseThrow()));
  }

  /** Returns an eavesdropper's gains in each network, or its channels as such pairs. */
  public double[] eavesdropper(int index) {
    return stacked(
        network -> {
          Eavesdropper eavesdropper = network.eavesdroppers().get(index);
          return eavesdropper.channels().isPresent()
              ? pairs(eavesdropper.channels().get())
              : values(first.transmitters(), eavesdropper::gain);
        });
  }

  private double[] stacked(Function<Network, double[]> part) {
    int size = part.apply(first).length;
    double[] all = new double[Math.multiplyExact(size, networks.size())];
    for (int n = 0; n < networks.size(); n++) {
      System.arraycopy(part.apply(networks.get(n)), 0, all, n * size, size);
    }
    return all;
  }

  private double[] each(IntToDoubleFunction value) {
    return values(first.links(), value);
  }

  private static double[] pairs(ComplexArray array) {
    double[] real = array.realParts();
    double[] imaginary = array.imagParts();
    return values(2 * real.length, k -> k % 2 == 0 ? real[k / 2] : imaginary[k / 2]);
  }

  private static double[] values(int count, IntToDoubleFunction value) {
    double[] values = new double[count];
    Arrays.setAll(values, value);
    return values;
  }
}
