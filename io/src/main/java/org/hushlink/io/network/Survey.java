package org.hushlink.io.network;

import java.util.ArrayList;
import java.util.List;
import org.hushlink.io.document.Node;
import org.hushlink.io.text.Numbers;
import org.hushlink.io.text.Spelling;

/** The links that a user picks from a node-to-node matrix. Nodes go by label, or count from 1. */
final class Survey {
  private static final String FORM = "write each link as [transmitter, receiver], such as [1, 2]";

  private final int nodes;
  private final List<String> labels;
  private final int[] transmitters;
  private final int[] receivers;

  Survey(Node links, int nodes, List<String> labels) {
    this.nodes = nodes;
    this.labels = labels;
    if (links.size() == 0 || links.size() > Channels.MAX_LINKS) {
      throw links.badValue(
          "it lists from 1 to " + Channels.MAX_LINKS + " links of a survey's nodes; " + FORM);
    }
    List<Node> items = links.items();
    transmitters = new int[items.size()];
    receivers = new int[items.size()];
    for (int i = 0; i < items.size(); i++) {
      List<Node> ends = ends(items.get(i));
      transmitters[i] = node(ends.get(0));
      receivers[i] = node(ends.get(1));
    }
    for (int i = 0; i < items.size(); i++) {
      checkListener(receivers[i], items.get(i));
    }
  }

  private static List<Node> ends(Node link) {
    if (link.isMapping()) {
      link.allowKeys(List.of("transmitter", "receiver"));
      return List.of(link.get("transmitter"), link.get("receiver"));
    }
    if (link.isList()) {
      if (link.size() != 2) {
        throw link.badValue(FORM);
      }
      return link.items();
    }
    String[] parts = link.text().split("->|:", -1);
    if (parts.length != 2) {
      throw link.badValue(FORM + ", or as 1:2");
    }
    return List.of(
        Node.of(link.position(), "the transmitter", parts[0]),
        Node.of(link.position(), "the receiver", parts[1]));
  }

  /** Returns the node of an eavesdropper, counted from 0. */
  int listener(Node name) {
    int node = node(name);
    checkListener(node, name);
    return node;
  }

  private int node(Node name) {
    String text = name.text().strip();
    int labelled = labels.indexOf(text);
    if (labelled >= 0) {
      return labelled;
    }
    // Where the labels are numbers, a number that is none of them must not count as a position.
    if (!labels.isEmpty() && (!Numbers.isPlain(text) || Numbers.isPlain(labels.get(0)))) {
      throw name.badValue("the survey has no such node; " + Spelling.advice(text, labels));
    }
    return (int) name.integer(1, nodes) - 1;
  }

  private void checkListener(int node, Node place) {
    for (int j = 0; j < transmitters.length; j++) {
      if (transmitters[j] == node) {
        throw place.fault(
            "node "
                + name(node)
                + " listens here but is the transmitter of link "
                + (j + 1)
                + ", and a survey does not say how a node hears itself; pick another node");
      }
    }
  }

  int links() {
    return transmitters.length;
  }

  int transmitter(int link) {
    return transmitters[link];
  }

  int receiver(int link) {
    return receivers[link];
  }

  String name(int node) {
    return labels.isEmpty() ? Integer.toString(node + 1) : labels.get(node);
  }

  List<String> linkNames() {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < links(); i++) {
      names.add(name(transmitters[i]) + " -> " + name(receivers[i]));
    }
    return names;
  }
}
