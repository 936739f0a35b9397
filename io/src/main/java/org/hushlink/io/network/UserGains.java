package org.hushlink.io.network;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hushlink.io.array.NumericArray;
import org.hushlink.io.array.Stack;
import org.hushlink.io.document.Node;
import org.hushlink.io.table.Table;
import org.jspecify.annotations.Nullable;

/** The gains at the users: one matrix or a batch of them, whole or picked from a survey. */
final class UserGains {
  /** A survey may be larger than a network, as long as one matrix of it fits in memory. */
  private static final int MAX_NODES = 4000;

  static final Table.Fit SQUARE = (rows, columns) -> rows == columns;

  private final GainSpec spec;
  private final Stack stack;
  private final GainScale scale;
  private final boolean batch;
  private final boolean batchLast;
  private final boolean rowsTransmit;
  private final @Nullable Survey survey;

  UserGains(GainSpec spec, NumericArray array, @Nullable Node links) {
    this.spec = spec;
    int[] shape = array.shape();
    batch = shape.length == 3;
    batchLast = spec.batchLast(array.batchesLast());
    rowsTransmit = spec.is("rows", "receivers", "transmitters");
    int size = side(array, links == null ? Channels.MAX_LINKS : MAX_NODES);
    stack = new Stack(array, batch ? shape[batchLast ? 2 : 0] : 1, size, size, batchLast);
    scale = new GainScale(stack, spec);
    survey = links == null ? null : new Survey(links, size, labels());
  }

  private int side(NumericArray array, int most) {
    int[] shape = array.shape();
    if (shape.length == 0 || (shape.length == 1 && shape[0] == 1)) {
      return 1;
    }
    for (int length : shape) {
      if (length == 0) {
        throw array.badShape("it is empty, but a network needs at least one link");
      }
    }
    if (shape.length > 3) {
      throw array.badShape("gains are one square matrix, or a batch of them with three axes");
    }
    if (batch && shape[1] != shape[batchLast ? 0 : 2]) {
      String other = batchLast ? "first" : "last";
      throw array.badShape(
          "a batch along the "
              + (batchLast ? "last" : "first")
              + " axis needs square matrices on the other two"
              + (shape[1] == shape[batchLast ? 2 : 0]
                  ? "; say batchAxis: " + other + " (--batch-axis " + other + ")"
                  : ""));
    }
    if (!batch && (shape.length == 1 || shape[0] != shape[1])) {
      throw array.badShape(
          "gains must be square, with a row for each user and a column for each transmitter");
    }
    if (shape[1] > most) {
      throw array.badShape("the limit is " + most + (most == MAX_NODES ? " nodes" : " links"));
    }
    return shape[1];
  }

  private List<String> labels() {
    Table.Labels labels = stack.array().labels();
    return labels.rows().isEmpty() ? labels.columns() : labels.rows();
  }

  GainSpec spec() {
    return spec;
  }

  Stack stack() {
    return stack;
  }

  boolean isBatch() {
    return batch;
  }

  Optional<Survey> survey() {
    return Optional.ofNullable(survey);
  }

  int links() {
    return survey == null ? stack.rows() : survey.links();
  }

  List<String> linkNames() {
    return survey == null ? labels() : survey.linkNames();
  }

  /** Returns the labels of the links' transmitters; empty if there are none. */
  List<String> transmitterLabels() {
    Table.Labels labels = stack.array().labels();
    List<String> own = rowsTransmit ? labels.rows() : labels.columns();
    return survey != null ? List.of() : own.isEmpty() ? labels() : own;
  }

  double[][] gains(Stack.Slab slab, int matrix) {
    double[][] gains = new double[links()][];
    for (int i = 0; i < gains.length; i++) {
      gains[i] =
          survey == null
              ? scale.line(slab, matrix, i, rowsTransmit)
              : heardAt(survey, slab, matrix, survey.receiver(i));
    }
    return gains;
  }

  /** Returns the gains from every link's transmitter to one node of the survey. */
  double[] heardAt(Survey picked, Stack.Slab slab, int matrix, int node) {
    double[] gains = new double[picked.links()];
    for (int j = 0; j < gains.length; j++) {
      int sender = picked.transmitter(j);
      gains[j] =
          rowsTransmit
              ? scale.gain(slab, matrix, sender, node)
              : scale.gain(slab, matrix, node, sender);
    }
    return gains;
  }

  List<String> describe() {
    String from = spec.file().isPresent() ? " from " + stack.array().origin() : "";
    String sides =
        rowsTransmit ? "transmitters and columns receivers" : "receivers and columns transmitters";
    String axis =
        batch ? "; the batch runs along the " + (batchLast ? "last" : "first") + " axis" : "";
    return List.of(
        "The users' gains are read" + from + " as " + scale.describe() + ".",
        "Rows are " + sides + axis + ".");
  }

  /** Returns a warning if the labels contradict the default orientation. */
  Optional<String> doubt() {
    Table.Labels labels = stack.array().labels();
    String first = labels.rows().isEmpty() ? labels.corner() : labels.rows().get(0);
    boolean suspect =
        spec.find("rows").isEmpty() && (namesSender(first) || namesSender(labels.corner()));
    return suspect
        ? Optional.of(
            stack.array().name()
                + " seems to have a row for each transmitter, but rows were read as receivers; if"
                + " so, say rows: transmitters (--rows transmitters)")
        : Optional.empty();
  }

  private static boolean namesSender(String label) {
    String lower = label.toLowerCase(Locale.ROOT);
    return lower.startsWith("tx") || lower.startsWith("transmitter");
  }
}
