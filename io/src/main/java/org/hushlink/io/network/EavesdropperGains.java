package org.hushlink.io.network;

import static org.hushlink.io.network.ChannelAxes.withoutOnes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hushlink.io.array.NumericArray;
import org.hushlink.io.array.Stack;
import org.hushlink.io.table.Table;
import org.hushlink.io.table.ValueScale;
import org.hushlink.io.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * An array with the gains of one eavesdropper or of several, which has a vector or a matrix for
 * each network, or one vector for all.
 */
final class EavesdropperGains {
  private final GainSpec spec;
  private final NumericArray array;
  private final int transmitters;
  private final Stack stack;
  private final GainScale scale;
  private final List<String> labels;
  private final List<List<String>> known;
  private final int @Nullable [] order;

  /** Whether each eavesdropper is a column of the stack's matrices. */
  private boolean inColumns;

  EavesdropperGains(GainSpec spec, NumericArray array, Users users) {
    this.spec = spec;
    this.array = array;
    transmitters = users.transmitters();
    boolean batchLast = spec.batchLast(users.spec().batchLast(array.batchesLast()));
    stack = stack(users.count(), batchLast);
    scale = new GainScale(stack, spec, GainScale.Use.EAVESDROPPER);
    labels = ownLabels(users.count() > 1 ? batchLast : inColumns);
    known = users.labels();
    order =
        labels.size() < 2 ? null : LabelPairing.arrange(labels, known, array.name()).orElse(null);
  }

  /** Returns the labels along the table's axis of transmitters. */
  private List<String> ownLabels(boolean downIfSquare) {
    int[] shape = array.shape();
    if (array.table().isEmpty()) {
      return List.of();
    }
    boolean down = shape[0] == shape[1] ? downIfSquare : shape[0] == transmitters;
    return down ? array.labels().rows() : array.labels().columns();
  }

  /** Returns the shapes of table that hold one eavesdropper. */
  static Table.Fit fitOne(Users users) {
    int gains = users.transmitters();
    int count = users.count();
    return (rows, columns) ->
        (columns == gains && (rows == 1 || rows == count))
            || (rows == gains && (columns == 1 || columns == count));
  }

  /** Returns the shapes of table that hold several. */
  static Table.Fit fitSeveral(Users users) {
    return (rows, columns) -> columns == users.transmitters() || rows == users.transmitters();
  }

  private Stack stack(int count, boolean batchLast) {
    int[] shape = withoutOnes(array.shape());
    if (Arrays.equals(shape, withoutOnes(transmitters))) {
      return new Stack(array, 1, 1, transmitters, false);
    }
    boolean first = Arrays.equals(shape, withoutOnes(count, transmitters));
    boolean last = Arrays.equals(shape, withoutOnes(transmitters, count));
    if (first || last) {
      return new Stack(array, count, 1, transmitters, first == last ? batchLast : last);
    }
    Optional<Stack> several = several(count, batchLast).or(() -> several(count, !batchLast));
    String batch = batchLast ? transmitters + " x " + count : count + " x " + transmitters;
    return several.orElseThrow(
        () ->
            array.badShape(
                "an eavesdropper needs "
                    + Numbers.count(transmitters, "gain")
                    + ", one from each transmitter"
                    + (count > 1 ? ", or " + batch + " for this batch" : "")));
  }

  /** Splits eavesdroppers x transmitters, or the reverse, once or for each network of a batch. */
  private Optional<Stack> several(int count, boolean batchLast) {
    int[] shape = count == 1 ? withoutOnes(array.shape()) : array.shape();
    if (count > 1) {
      if (shape.length != 3 || shape[batchLast ? 2 : 0] != count) {
        return Optional.empty();
      }
      shape = Arrays.copyOfRange(shape, batchLast ? 0 : 1, batchLast ? 2 : 3);
    }
    if (shape.length == 1 && transmitters == 1) {
      shape = new int[] {shape[0], 1};
    }
    if (shape.length != 2 || shape[0] == 0 || shape[1] == 0) {
      return Optional.empty();
    }
    inColumns =
        shape[0] == shape[1]
            ? spec.is("rows", "receivers", "transmitters")
            : shape[0] == transmitters;
    return shape[inColumns ? 0 : 1] == transmitters
        ? Optional.of(new Stack(array, count, shape[0], shape[1], batchLast))
        : Optional.empty();
  }

  int count() {
    return inColumns ? stack.columns() : stack.rows();
  }

  /** Returns the eavesdroppers in the array's order. */
  List<Overheard> each() {
    List<Overheard> all = new ArrayList<>();
    for (int line = 0; line < count(); line++) {
      all.add(new One(line));
    }
    return all;
  }

  private final class One implements Overheard {
    private final int line;

    One(int line) {
      this.line = line;
    }

    @Override
    public Loaded read(Stack.Slab users, int first, int count) {
      boolean shared = stack.count() == 1;
      Stack.Slab slab = shared ? stack.read(0, 1) : stack.read(first, count);
      return network -> {
        double[] gains = scale.line(slab, shared ? 0 : network, line, inColumns);
        return order == null ? gains : LabelPairing.inOrder(gains, order);
      };
    }

    @Override
    public Optional<GainScale> scale() {
      return Optional.of(scale);
    }

    @Override
    public List<String> doubts() {
      List<String> all = new ArrayList<>(scale.doubts());
      if (order == null
          && labels.size() > 1
          && LabelPairing.areNames(labels)
          && known.stream().anyMatch(LabelPairing::areNames)) {
        all.add(
            (array.name() + " has the labels " + LabelPairing.shown(labels))
                + ", which cannot be paired with the transmitters', so they are taken in order");
      }
      return all;
    }

    @Override
    public Optional<String> describe() {
      if (!spec.files().isEmpty()) {
        String part = count() == 1 ? "" : (inColumns ? "column " : "row ") + (line + 1) + " of ";
        boolean moved = order != null && !LabelPairing.isIdentity(order);
        return Optional.of(
            ("is read from " + part + array.origin() + " as " + scale.describe())
                + (moved ? ", each for the transmitter that its label names" : ""));
      }
      return scale.scale() == ValueScale.POWER
          ? Optional.empty()
          : Optional.of("has " + scale.describe());
    }
  }
}
