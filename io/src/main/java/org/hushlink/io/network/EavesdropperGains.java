package org.hushlink.io.network;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hushlink.io.array.NumericArray;
import org.hushlink.io.array.Stack;
import org.hushlink.io.table.Table;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Numbers;

/** The gains at one eavesdropper, for each network of a batch. */
interface EavesdropperGains {
  /** The gains of some networks, in memory. */
  interface Loaded {
    double[] gains(int network);
  }

  /** Reads the gains of {@code count} networks, whose users' gains are in {@code users}. */
  Loaded read(Stack.Slab users, int first, int count);

  /** Says where the gains come from, unless they are plain numbers in the network file. */
  Optional<String> describe();

  /** An eavesdropper at a node of the survey. */
  record AtNode(UserGains survey, Survey picked, int node) implements EavesdropperGains {
    @Override
    public Loaded read(Stack.Slab users, int first, int count) {
      return network -> survey.heardAt(picked, users, network, node);
    }

    @Override
    public Optional<String> describe() {
      return Optional.of("is node " + picked.name(node) + " of the survey");
    }
  }

  /** An eavesdropper with an array of its own: a vector for each network, or one for all. */
  final class InArray implements EavesdropperGains {
    private final Stack stack;
    private final GainScale scale;
    private final boolean inFile;

    InArray(GainSpec spec, NumericArray array, UserGains users) {
      stack = stack(spec, array, users);
      scale = new GainScale(stack, spec);
      inFile = spec.file().isPresent();
      List<String> order = users.transmitterLabels();
      for (List<String> labels : List.of(array.labels().rows(), array.labels().columns())) {
        if (!labels.equals(order) && Set.copyOf(labels).equals(Set.copyOf(order))) {
          throw new BadInputException(
              array.name()
                  + ": its gains are labelled "
                  + labels
                  + "; put them in the users' order "
                  + order);
        }
      }
    }

    static Table.Fit fit(UserGains users) {
      int links = users.links();
      int count = users.stack().count();
      return (rows, columns) ->
          (columns == links && (rows == 1 || rows == count))
              || (rows == links && (columns == 1 || columns == count));
    }

    private static Stack stack(GainSpec spec, NumericArray array, UserGains users) {
      int links = users.links();
      int count = users.stack().count();
      int[] shape = withoutOnes(array.shape());
      if (Arrays.equals(shape, withoutOnes(links))) {
        return new Stack(array, 1, 1, links, false);
      }
      boolean first = Arrays.equals(shape, withoutOnes(count, links));
      boolean last = Arrays.equals(shape, withoutOnes(links, count));
      if (first || last) {
        boolean usual = users.spec().batchLast(array.batchesLast());
        return new Stack(array, count, 1, links, first == last ? spec.batchLast(usual) : last);
      }
      String batch = array.batchesLast() ? links + " x " + count : count + " x " + links;
      throw array.badShape(
          "an eavesdropper needs "
              + Numbers.count(links, "gain")
              + ", one from each transmitter"
              + (count > 1 ? ", or " + batch + " for this batch" : "")
              + (count == 1 && shape.length > 1 ? "; give each eavesdropper on its own" : ""));
    }

    private static int[] withoutOnes(int... shape) {
      int[] kept = new int[shape.length];
      int axes = 0;
      for (int length : shape) {
        if (length != 1) {
          kept[axes++] = length;
        }
      }
      return Arrays.copyOf(kept, axes);
    }

    @Override
    public Loaded read(Stack.Slab users, int first, int count) {
      boolean shared = stack.count() == 1;
      Stack.Slab slab = shared ? stack.read(0, 1) : stack.read(first, count);
      return network -> scale.line(slab, shared ? 0 : network, 0, false);
    }

    @Override
    public Optional<String> describe() {
      if (inFile) {
        return Optional.of("is read from " + stack.array().origin() + " as " + scale.describe());
      }
      return scale.isLinear() ? Optional.empty() : Optional.of("has " + scale.describe());
    }
  }
}
