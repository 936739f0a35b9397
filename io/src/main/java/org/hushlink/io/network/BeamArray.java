package org.hushlink.io.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hushlink.io.array.InlineArray;
import org.hushlink.io.array.NumericArray;
import org.hushlink.io.array.Stack;
import org.hushlink.io.document.Node;
import org.hushlink.io.table.Cell;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.SafeText;
import org.hushlink.network.ComplexArray;
import org.jspecify.annotations.Nullable;

/** Beams in an array: those of one network, or with a further axis those of a batch. */
final class BeamArray {
  private static final String BEAMS = "beams are links x antennas, with a further axis for a batch";
  private static final String NOISE =
      "beams of noise are links x count x antennas, or links x antennas for one each, with a"
          + " further axis if the beams have one";

  private final Stack stack;
  private final int[] shape;
  private final boolean batch;

  private BeamArray(NumericArray array, boolean batch, int axes, String rule) {
    int[] whole = array.shape();
    boolean last = array.batchesLast();
    int from = batch && !last ? 1 : 0;
    int given = whole.length - (batch ? 1 : 0);
    if (given < axes - 1 || given > axes || Arrays.stream(whole).anyMatch(n -> n == 0)) {
      throw array.badShape(rule);
    }
    int[] own = Arrays.copyOfRange(whole, from, from + given);
    // A vector is the beam of a single link, and a matrix of noise has one beam for each link.
    shape = given == axes ? own : axes == 2 ? new int[] {1, own[0]} : new int[] {own[0], 1, own[1]};
    stack = new Stack(array, batch ? whole[last ? given : 0] : 1, shape, last);
    this.batch = batch;
  }

  static BeamArray ofBeams(NumericArray array) {
    return new BeamArray(array, array.shape().length > 2, 2, BEAMS);
  }

  /** Returns the beams of artificial noise that go with these beams. */
  BeamArray noise(NumericArray array) {
    BeamArray noise = new BeamArray(array, batch, 3, NOISE);
    if (noise.count() != count()) {
      throw array.badShape("the beams are those of " + count() + " networks; give as many");
    }
    return noise;
  }

  /** Reads the beams of a JSON result, or the like written by hand. */
  static Transmission inline(Node beams, @Nullable Node noiseBeams) {
    BeamArray data = new BeamArray(InlineArray.read(beams, beams.position()), false, 2, BEAMS);
    return data.with(
        noiseBeams == null ? null : data.noise(InlineArray.read(noiseBeams, noiseBeams.position())),
        0);
  }

  int count() {
    return stack.count();
  }

  /** Returns one network's beams together with any of noise. */
  Transmission with(@Nullable BeamArray noise, int network) {
    ComplexArray beams = get(network);
    return beams == null
        ? Transmission.NONE
        : Transmission.of(beams, noise == null ? null : noise.get(network));
  }

  /** Result files pad with NaN, which is cut off here. Returns null if nothing else is there. */
  @Nullable ComplexArray get(int network) {
    Stack.Slab slab = stack.read(network, 1);
    double[] real = slab.realItem(network);
    double[] imaginary = slab.imaginaryItem(network);
    int[] used = new int[shape.length];
    for (int k = 0; k < real.length; k++) {
      for (int axis = shape.length - 1, rest = k; axis >= 0 && !Double.isNaN(real[k]); axis--) {
        used[axis] = Math.max(used[axis], rest % shape[axis] + 1);
        rest /= shape[axis];
      }
    }
    int size = Arrays.stream(used).reduce(1, (a, b) -> a * b);
    double[] keptReal = new double[size];
    double[] keptImaginary = new double[size];
    for (int k = 0; k < size; k++) {
      int source = 0;
      for (int axis = shape.length - 1, rest = k, step = 1; axis >= 0; axis--) {
        source += rest % used[axis] * step;
        rest /= used[axis];
        step *= shape[axis];
      }
      if (!Double.isFinite(real[source]) || !Double.isFinite(imaginary[source])) {
        throw new BadInputException(
            stack.cellName(network, source)
                + " is not finite: a beam has a number for each antenna");
      }
      keptReal[k] = real[source];
      keptImaginary[k] = imaginary[source];
    }
    return size == 0 ? null : ComplexArray.of(used, keptReal, keptImaginary);
  }

  /** Reads the cells of a CSV result, one for each link, such as [1+2j 3-4j; 5+6j 7-8j]. */
  static ComplexArray ofCells(List<Node> cells, boolean noise) {
    List<Cell> values = new ArrayList<>();
    int count = 0;
    int antennas = 0;
    for (Node cell : cells) {
      String[] beams = cell.text().replaceAll("^\\[|]$", "").split(";", -1);
      count = count == 0 && noise ? beams.length : Math.max(count, 1);
      for (String beam : beams) {
        String[] words = beam.strip().split(" +", -1);
        antennas = antennas == 0 ? words.length : antennas;
        if (beams.length != count || words.length != antennas) {
          throw cell.badValue("every link needs as many beams and antennas as the first");
        }
        for (String word : words) {
          Cell value = Cell.parse(word);
          if (!value.kind().isValue() || !Double.isFinite(value.real() + value.imaginary())) {
            throw cell.badValue(SafeText.quote(word) + " is not a number such as 0.1-0.2j");
          }
          values.add(value);
        }
      }
    }
    return ComplexArray.of(
        noise ? new int[] {cells.size(), count, antennas} : new int[] {cells.size(), antennas},
        values.stream().mapToDouble(Cell::real).toArray(),
        values.stream().mapToDouble(Cell::imaginary).toArray());
  }
}
