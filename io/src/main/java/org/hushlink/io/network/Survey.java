package org.hushlink.io.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hushlink.io.document.Node;
import org.hushlink.io.table.LabelText;
import org.hushlink.io.text.Numbers;
import org.hushlink.io.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * The links that a user picks from a node-to-node matrix. A node goes by its label, or else by its
 * position from 1. Each axis numbers its nodes in its own order.
 */
final class Survey {
  private final SurveyAxis senders;
  private final SurveyAxis hearers;

  /** Where each sender stands among the hearers, if both axes have the same nodes. */
  private final int @Nullable [] hearerOf;

  private final boolean rowsTransmit;

  /** Whether every bare number that the user wrote is part of a label, as 7 is of node7. */
  private final boolean numbersAreLabels;

  private final int[] linkSenders;
  private final int[] receivers;
  private final int[] transmitters;

  /** The first link of each transmitter, by the key of its label and of its name as written. */
  private final Map<String, Integer> sending = new HashMap<>();

  private final List<String> doubts = new ArrayList<>();
  private boolean numberMoved;

  Survey(SurveyLinks picked, GainMatrices matrices, int @Nullable [] servedBy) {
    List<String> from = matrices.transmitterLabels();
    List<String> to = matrices.receiverLabels();
    rowsTransmit = matrices.rowsTransmit();
    senders = new SurveyAxis(matrices.transmitters(), from.isEmpty() ? to : from);
    hearers = new SurveyAxis(matrices.receivers(), to.isEmpty() ? from : to);
    hearerOf = matrices.isLong() ? null : sameNodes(matrices.name());
    numbersAreLabels =
        picked.transmitters().stream().allMatch(name -> isInLabel(name, senders))
            && Stream.concat(picked.receivers().stream(), picked.listeners().stream())
                .allMatch(name -> isInLabel(name, hearers));
    linkSenders = picked.transmitters().stream().mapToInt(name -> find(name, true)).toArray();
    for (int link = linkSenders.length - 1; link >= 0; link--) {
      sending.put(LabelText.key(senders.name(linkSenders[link])), link);
      sending.put("as " + LabelText.key(picked.transmitters().get(link).text()), link);
    }
    receivers = picked.receivers().stream().mapToInt(this::listener).toArray();
    transmitters = servedBy == null ? separate() : shared(picked.links(), servedBy);
    picked.listeners().forEach(this::listener);
    if (numberMoved) {
      doubts.add(
          "the nodes' numbers were looked up in the labels of "
              + matrices.name()
              + ", so link 1 is "
              + linkNames().get(0)
              + "; they are not positions");
    }
  }

  private int @Nullable [] sameNodes(String source) {
    if (senders.size() != hearers.size()) {
      return null;
    }
    Optional<int[]> paired = LabelPairing.match(senders.labels(), hearers.labels());
    if (paired.isPresent()) {
      return paired.get();
    }
    boolean numbers = !senders.takesPositions() && !hearers.takesPositions();
    if (numbers) {
      doubts.add(
          source
              + " has other node numbers on its rows than on its columns, so they cannot be paired;"
              + " each node was looked up on its own side");
    }
    // pandas numbers the columns from 0 if only the rows were named.
    boolean counted = LabelText.counts(senders.labels()) || LabelText.counts(hearers.labels());
    return senders.labels().isEmpty() || (counted && !numbers)
        ? IntStream.range(0, senders.size()).toArray()
        : null;
  }

  private static boolean isInLabel(Node name, SurveyAxis axis) {
    return !Numbers.isPlain(name.text().strip()) || axis.numbered(name).isPresent();
  }

  /** Returns a node's place among the senders, or among the hearers. */
  private int find(Node name, boolean sends) {
    SurveyAxis own = sends ? senders : hearers;
    SurveyAxis other = sends ? hearers : senders;
    OptionalInt place = own.labelled(name);
    if (place.isPresent()) {
      return place.getAsInt();
    }
    place = other.labelled(name);
    if (place.isPresent() && hearerOf == null) {
      throw name.badValue(
          "in this survey that node only "
              + (sends ? "receives" : "transmits")
              + (rowsTransmit ? "" : "; if rows are transmitters, say so (--rows transmitters)"));
    }
    if (place.isPresent()) {
      return across(place.getAsInt(), sends);
    }
    String text = name.text().strip();
    if (!own.labels().isEmpty() && !(Numbers.isPlain(text) && own.takesPositions())) {
      throw name.badValue("the survey has no such node; " + Spelling.advice(text, own.labels()));
    }
    place = own.numbered(name);
    if (place.isPresent() && numbersAreLabels) {
      numberMoved |= place.getAsInt() + 1 != name.number();
      return place.getAsInt();
    }
    if (own.labels().isEmpty() && !Numbers.isPlain(text)) {
      throw name.badValue("the survey has no labels, so write a position from 1 to " + own.size());
    }
    int position = (int) name.integer(1, own.size()) - 1;
    // A position counts the rows.
    return hearerOf == null || sends == rowsTransmit ? position : across(position, sends);
  }

  /** Returns the same node's place among the senders, or among the hearers. */
  private int across(int place, boolean toSenders) {
    int[] order = hearerOf == null ? new int[0] : hearerOf;
    return toSenders
        ? IntStream.range(0, order.length).filter(k -> order[k] == place).findFirst().orElseThrow()
        : order[place];
  }

  /** Returns the place of a user's or an eavesdropper's node among the hearers. */
  int listener(Node name) {
    int node = find(name, false);
    Integer link = sending.get(LabelText.key(hearers.name(node)));
    if (link == null && hearerOf != null) {
      link = sending.get("as " + LabelText.key(name.text()));
    }
    if (link != null && !differInCaseAlone(node, link)) {
      throw name.fault(
          "node "
              + hearers.name(node)
              + " listens here but is the transmitter of link "
              + (link + 1)
              + ", and a survey does not say how a node hears itself; pick another node");
    }
    return node;
  }

  /** A survey may have both a node a and a node A. */
  private boolean differInCaseAlone(int node, int link) {
    String sender = senders.name(linkSenders[link]);
    return !sender.equals(hearers.name(node))
        && (hearers.labels().contains(sender) || senders.labels().contains(hearers.name(node)));
  }

  /** Without servedBy, each link has a transmitter of its own, even at the same node. */
  private int[] separate() {
    List<Integer> nodes = IntStream.of(linkSenders).distinct().boxed().toList();
    if (nodes.size() < linkSenders.length) {
      doubts.add(
          "several links start at one node, and each may use the whole maxPower; to share it, add"
              + " servedBy: "
              + IntStream.of(linkSenders).mapToObj(node -> nodes.indexOf(node) + 1).toList()
              + " (--served-by)");
    }
    return linkSenders;
  }

  private int[] shared(Node links, int[] servedBy) {
    int[] nodes = new int[Arrays.stream(servedBy).max().orElse(0) + 1];
    Arrays.fill(nodes, -1);
    boolean agrees = servedBy.length == linkSenders.length;
    for (int link = 0; agrees && link < servedBy.length; link++) {
      agrees = nodes[servedBy[link]] < 0 || nodes[servedBy[link]] == linkSenders[link];
      nodes[servedBy[link]] = linkSenders[link];
    }
    if (!agrees || Arrays.stream(nodes).anyMatch(node -> node < 0)) {
      throw links.fault(
          "servedBy does not fit these links; number their transmitting nodes from 1 and give each"
              + " link its number, such as [1, 1, 2] for a:x, a:y and b:z");
    }
    return nodes;
  }

  int links() {
    return receivers.length;
  }

  int transmitters() {
    return transmitters.length;
  }

  /** Returns a transmitter's place among the senders. */
  int sender(int transmitter) {
    return transmitters[transmitter];
  }

  /** Returns the place of a link's user among the hearers. */
  int receiver(int link) {
    return receivers[link];
  }

  String listenerName(int node) {
    return hearers.name(node);
  }

  /** Returns the labels of the transmitters and of the users, if the survey has any. */
  List<List<String>> labels() {
    return senders.labels().isEmpty()
        ? List.of()
        : List.of(
            IntStream.of(transmitters).mapToObj(senders::name).toList(),
            IntStream.of(receivers).mapToObj(hearers::name).toList());
  }

  List<String> linkNames() {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < links(); i++) {
      names.add(nameOf(linkSenders[i], true) + " -> " + nameOf(receivers[i], false));
    }
    return names;
  }

  /** An axis that only counts takes its names from the other. */
  private String nameOf(int node, boolean sends) {
    SurveyAxis own = sends ? senders : hearers;
    SurveyAxis other = sends ? hearers : senders;
    return hearerOf != null && !own.takesPositions() && other.takesPositions()
        ? other.name(across(node, !sends))
        : own.name(node);
  }

  List<String> doubts() {
    return doubts;
  }
}
