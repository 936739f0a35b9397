package org.hushlink.cli.bridge;

import org.hushlink.io.document.MemoryArray;
import org.hushlink.io.text.BadInputException;
import org.hushlink.network.ComplexArray;

/** An argument that holds an array of one shape for each network, or one for all. */
final class PerNetwork {
  private final MemoryArray array;
  private final int[] item;
  private final boolean shared;

  /** Refuses any other shape; {@code meaning} says what the axes of {@code item} are. */
  PerNetwork(String name, MemoryArray array, int[] item, String meaning, Reply reply) {
    this.array = array;
    this.item = item;
    int[] all = Shapes.stacked(item, reply.count(), array.isMatlabOrder());
    shared = fits(array.shape(), item);
    if (!shared && !fits(array.shape(), all)) {
      throw new BadInputException(
          (name + " is " + Shapes.describe(array.shape()) + ": give " + meaning + ", which is ")
              + Shapes.describe(item)
              + (reply.isBatch() ? ", or " + Shapes.describe(all) + " for this batch" : ""));
    }
  }

  private static boolean fits(int[] given, int[] wanted) {
    return Shapes.size(given) == Shapes.size(wanted) && Shapes.alike(given, wanted);
  }

  /** Returns a network's real parts in row-major order. */
  double[] real(int network) {
    return read(array.real(), network);
  }

  ComplexArray complex(int network) {
    double[] real = real(network);
    double[] imaginary =
        array.imaginary().map(part -> read(part, network)).orElse(new double[real.length]);
    return ComplexArray.of(item, real, imaginary);
  }

  private double[] read(MemoryArray.Part part, int network) {
    double[] stored = new double[(int) Shapes.size(item)];
    part.read(shared ? 0 : (long) network * stored.length, stored.length, stored, 0);
    if (!array.isMatlabOrder() || item.length == 1) {
      return stored;
    }
    int[] places = Shapes.columnMajorPlaces(item);
    double[] values = new double[stored.length];
    for (int k = 0; k < values.length; k++) {
      values[k] = stored[places[k]];
    }
    return values;
  }
}
