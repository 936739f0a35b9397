package org.hushlink.io.network;

import java.util.List;
import java.util.Optional;
import org.hushlink.io.table.LabelText;
import org.jspecify.annotations.Nullable;

/**
 * Which receiver goes with which transmitter in a whole matrix of gains. The links follow the rows,
 * and the columns are paired with them by their labels.
 */
final class LinkOrder {
  private final boolean rowsTransmit;
  private List<String> receivers;
  private List<String> transmitters;
  private int @Nullable [] receiverOrder;
  private int @Nullable [] transmitterOrder;
  private List<String> assumptions = List.of();
  private List<String> doubts = List.of();

  /** Pairs the labels; with {@code shared} transmitters there is nothing to pair. */
  LinkOrder(GainMatrices matrices, boolean shared) {
    rowsTransmit = matrices.rowsTransmit();
    receivers = matrices.receiverLabels();
    transmitters = matrices.transmitterLabels();
    if (shared && !transmitters.isEmpty()) {
      LabelPairing.byNumber(transmitters).ifPresent(order -> reorder(order, false));
    } else if (!receivers.isEmpty() && !transmitters.isEmpty()) {
      pair(matrices.name());
    } else if (!shared) {
      checkOneSide(matrices.name(), receivers.isEmpty() ? transmitters : receivers);
    }
  }

  private LinkOrder() {
    rowsTransmit = false;
    receivers = List.of();
    transmitters = List.of();
  }

  /** Returns the order of a matrix without labels. */
  static LinkOrder none() {
    return new LinkOrder();
  }

  private void pair(String source) {
    List<String> rows = rowsTransmit ? transmitters : receivers;
    List<String> columns = rowsTransmit ? receivers : transmitters;
    Optional<int[]> order = LabelPairing.match(rows, columns);
    if (order.isPresent()) {
      reorder(order.get(), rowsTransmit);
      return;
    }
    LabelPairing.refuseCrossed(
        rows, columns, source + ": the labels of its rows and columns cannot all be paired");
    boolean plain =
        rows.size() == 1
            || rows.equals(columns)
            || (LabelText.counts(rows) && !LabelPairing.areShuffled(columns))
            || (LabelText.counts(columns) && !LabelPairing.areShuffled(rows));
    if (!plain) {
      doubts =
          List.of(
              (source + " has the row labels " + LabelPairing.shown(rows))
                  + (" and the column labels " + LabelPairing.shown(columns))
                  + ", which cannot be paired, so row 1 and column 1 make link 1, and so on; to"
                  + " choose the pairs, give links (--links)");
    }
  }

  private void checkOneSide(String source, List<String> labels) {
    if (labels.size() > 1 && LabelPairing.areShuffled(labels)) {
      doubts =
          List.of(
              (source + " has the labels " + LabelPairing.shown(labels))
                  + " on one side only, so the other is taken to be in that order too; label both");
    }
  }

  private void reorder(int[] order, boolean ofReceivers) {
    if (LabelPairing.isIdentity(order)) {
      return;
    }
    if (ofReceivers) {
      receiverOrder = order;
      receivers = LabelPairing.inOrder(receivers, order);
    } else {
      transmitterOrder = order;
      transmitters = LabelPairing.inOrder(transmitters, order);
    }
    assumptions =
        List.of(
            "By their labels, the "
                + (ofReceivers ? "receivers" : "transmitters")
                + " are put in the order "
                + LabelPairing.shown(ofReceivers ? receivers : transmitters)
                + ", which lists without labels must follow.");
  }

  /** Returns where the user of a link stands in the matrix. */
  int receiver(int link) {
    return receiverOrder == null ? link : receiverOrder[link];
  }

  /** Puts a user's gains in the order of the transmitters. */
  double[] arrange(double[] gains) {
    return transmitterOrder == null ? gains : LabelPairing.inOrder(gains, transmitterOrder);
  }

  /** Returns the labels of the transmitters and of the users, as far as there are any. */
  List<List<String>> labels() {
    return receivers.isEmpty() && transmitters.isEmpty()
        ? List.of()
        : List.of(transmitters, receivers);
  }

  List<String> linkNames(boolean shared) {
    List<String> first = rowsTransmit && !shared ? transmitters : receivers;
    List<String> second = shared ? List.of() : rowsTransmit ? receivers : transmitters;
    return LabelPairing.areNames(first)
        ? first
        : LabelPairing.areNames(second) ? second : List.of();
  }

  List<String> assumptions() {
    return assumptions;
  }

  List<String> doubts() {
    return doubts;
  }
}
