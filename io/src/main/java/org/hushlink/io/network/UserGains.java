package org.hushlink.io.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hushlink.io.array.NumericArray;
import org.hushlink.io.array.Stack;
import org.hushlink.io.table.LongSurvey;
import org.hushlink.io.table.Table;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.network.Network;
import org.jspecify.annotations.Nullable;

/** The gains at the users: one matrix or a batch of them, whole or picked from a survey. */
final class UserGains implements Users {
  private final GainSpec spec;
  private final GainMatrices matrices;
  private final GainScale scale;
  private final boolean shared;
  private final @Nullable Survey survey;
  private final LinkOrder order;

  UserGains(
      GainSpec spec, NumericArray array, @Nullable SurveyLinks links, NetworkSettings settings) {
    this.spec = spec;
    Served served = Served.of(settings);
    shared = served != null;
    matrices = new GainMatrices(spec, array, served, links != null);
    scale =
        new GainScale(
            matrices.stack(), spec, links != null ? GainScale.Use.SURVEY : GainScale.Use.USERS);
    survey = links == null ? null : new Survey(links, matrices, settings.servedBy().orElse(null));
    order = links == null ? new LinkOrder(matrices, shared) : LinkOrder.none();
  }

  /** Returns the tables that can hold the users' gains. */
  static Table.Fit fit(GainSpec spec, @Nullable SurveyLinks links, @Nullable Served served) {
    Table.Fit shapes = GainMatrices.fit(spec, links == null ? served : null);
    return new Table.Fit() {
      @Override
      public boolean accepts(int rows, int columns) {
        return shapes.accepts(rows, columns);
      }

      @Override
      public Optional<LongSurvey.Request> survey() {
        return Optional.of(
            new LongSurvey.Request(
                links == null ? List.of() : SurveyLinks.names(links.transmitters()),
                links == null ? List.of() : links.listeningNames(),
                GainScale.asked(spec),
                spec.missingIsZero()));
      }
    };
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
    return survey == null ? matrices.transmitters() : survey.transmitters();
  }

  @Override
  public int antennas() {
    return 0;
  }

  @Override
  public List<String> linkNames() {
    return survey == null ? order.linkNames(shared) : survey.linkNames();
  }

  @Override
  public List<List<String>> labels() {
    return survey == null ? order.labels() : survey.labels();
  }

  @Override
  public Network.Builder builder(Stack.Slab slab, int network) {
    if (survey == null && scale.isAsWritten()) {
      double[][] gains = new double[links()][];
      for (int i = 0; i < gains.length; i++) {
        gains[i] = order.arrange(slab.line(network, order.receiver(i), matrices.isTransposed()));
      }
      try {
        return Network.builder(gains);
      } catch (InvalidNetworkException e) {
        // The library checks each gain anyway, so only a bad one is sought again, for its cell.
        return Network.builder(gains(slab, network));
      }
    }
    return Network.builder(gains(slab, network));
  }

  @Override
  public Network.Builder blank() {
    double[][] gains = new double[links()][];
    Arrays.fill(gains, new double[transmitters()]);
    return Network.builder(gains);
  }

  double[][] gains(Stack.Slab slab, int matrix) {
    double[][] gains = new double[links()][];
    for (int i = 0; i < gains.length; i++) {
      gains[i] =
          survey == null
              ? order.arrange(scale.line(slab, matrix, order.receiver(i), matrices.isTransposed()))
              : heardAt(survey, slab, matrix, survey.receiver(i));
    }
    return gains;
  }

  /** Returns the gains from every transmitter to one node of the survey. */
  double[] heardAt(Survey picked, Stack.Slab slab, int matrix, int node) {
    double[] gains = new double[picked.transmitters()];
    for (int j = 0; j < gains.length; j++) {
      int sender = picked.sender(j);
      gains[j] =
          matrices.isTransposed()
              ? scale.gain(slab, matrix, sender, node)
              : scale.gain(slab, matrix, node, sender);
    }
    return gains;
  }

  @Override
  public List<String> describe() {
    NumericArray array = stack().array();
    List<String> all = new ArrayList<>();
    all.add("The users' gains are read" + spec.from(array) + " as " + scale.describe() + ".");
    array.table().ifPresent(table -> all.addAll(table.assumptions()));
    if (!matrices.isLong()) {
      all.add(matrices.describe());
    }
    all.addAll(order.assumptions());
    return all;
  }

  @Override
  public List<String> doubts() {
    List<String> all = new ArrayList<>(survey == null ? order.doubts() : survey.doubts());
    Optional<Table> table = stack().array().table();
    if (table.isPresent() && !matrices.isLong() && !spec.batchInRows()) {
      Captions.direction(table.get(), matrices).ifPresent(all::add);
    }
    all.addAll(scale.doubts());
    return all;
  }

  GainScale scale() {
    return scale;
  }
}
