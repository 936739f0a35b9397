package org.hushlink.io.network;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hushlink.io.array.NumericArray;
import org.hushlink.io.array.Stack;
import org.hushlink.io.document.Node;
import org.hushlink.io.table.Table;
import org.hushlink.network.Network;
import org.jspecify.annotations.Nullable;

/** The gains at the users: one matrix or a batch of them, whole or picked from a survey. */
final class UserGains implements Users {
  private final GainSpec spec;
  private final GainMatrices matrices;
  private final GainScale scale;
  private final @Nullable Survey survey;

  UserGains(GainSpec spec, NumericArray array, @Nullable Node links, @Nullable Served served) {
    this.spec = spec;
    matrices = new GainMatrices(spec, array, links == null ? served : null);
    scale = new GainScale(matrices.stack(), spec);
    survey = links == null ? null : new Survey(links, matrices.receivers(), labels());
  }

  private List<String> labels() {
    Table.Labels labels = stack().array().labels();
    return labels.rows().isEmpty() ? labels.columns() : labels.rows();
  }

  @Override
  public GainSpec spec() {
    return spec;
  }

  @Override
  public Stack stack() {
    return matrices.stack();
  }

  @Override
  public boolean isBatch() {
    return matrices.isBatch();
  }

  Optional<Survey> survey() {
    return Optional.ofNullable(survey);
  }

  @Override
  public int links() {
    return survey == null ? matrices.receivers() : survey.links();
  }

  @Override
  public int transmitters() {
    return survey == null ? matrices.transmitters() : survey.links();
  }

  @Override
  public int antennas() {
    return 0;
  }

  @Override
  public List<String> linkNames() {
    return survey != null ? survey.linkNames() : labels().size() == links() ? labels() : List.of();
  }

  @Override
  public List<String> transmitterLabels() {
    Table.Labels labels = stack().array().labels();
    List<String> own = matrices.rowsTransmit() ? labels.rows() : labels.columns();
    return survey != null ? List.of() : own.isEmpty() ? labels() : own;
  }

  @Override
  public Network.Builder builder(Stack.Slab slab, int network) {
    return Network.builder(gains(slab, network));
  }

  @Override
  public Network.Builder blank() {
    return Network.builder(new double[links()][transmitters()]);
  }

  double[][] gains(Stack.Slab slab, int matrix) {
    double[][] gains = new double[links()][];
    for (int i = 0; i < gains.length; i++) {
      gains[i] =
          survey == null
              ? scale.line(slab, matrix, i, matrices.isTransposed())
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
          matrices.isTransposed()
              ? scale.gain(slab, matrix, sender, node)
              : scale.gain(slab, matrix, node, sender);
    }
    return gains;
  }

  @Override
  public List<String> describe() {
    return List.of(
        "The users' gains are read" + spec.from(stack().array()) + " as " + scale.describe() + ".",
        matrices.describe());
  }

  @Override
  public List<String> doubts() {
    Table.Labels labels = stack().array().labels();
    String first = labels.rows().isEmpty() ? labels.corner() : labels.rows().get(0);
    boolean suspect =
        spec.find("rows").isEmpty() && (namesSender(first) || namesSender(labels.corner()));
    return suspect
        ? List.of(
            stack().array().name()
                + " seems to have a row for each transmitter, but rows were read as receivers; if"
                + " so, say rows: transmitters (--rows transmitters)")
        : List.of();
  }

  private static boolean namesSender(String label) {
    String lower = label.toLowerCase(Locale.ROOT);
    return lower.startsWith("tx") || lower.startsWith("transmitter");
  }
}
