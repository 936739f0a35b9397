package org.hushlink.io.network;

import java.util.ArrayList;
import java.util.List;
import org.hushlink.io.document.Node;

/**
 * The nodes that a user picks from a survey, as they were written.
 *
 * @param listeners the eavesdroppers' nodes
 */
record SurveyLinks(
    Node links, List<Node> transmitters, List<Node> receivers, List<Node> listeners) {
  private static final String FORM = "write each link as [transmitter, receiver], such as [1, 2]";

  static SurveyLinks parse(Node links, List<Node> listeners) {
    if (links.size() == 0 || links.size() > Channels.MAX_LINKS) {
      throw links.badValue(
          "it lists from 1 to " + Channels.MAX_LINKS + " links of a survey's nodes; " + FORM);
    }
    List<Node> transmitters = new ArrayList<>();
    List<Node> receivers = new ArrayList<>();
    for (Node link : links.items()) {
      List<Node> ends = ends(link);
      transmitters.add(ends.get(0));
      receivers.add(ends.get(1));
    }
    return new SurveyLinks(links, transmitters, receivers, listeners);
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
    String[] parts = link.text().split("-?>|\u2192", -1);
    parts = parts.length > 1 ? parts : link.text().split(":", -1);
    if (parts.length != 2) {
      throw link.badValue(FORM + ", or as 1:2, or as A>B if the names hold colons");
    }
    return List.of(
        Node.of(link.position(), "the transmitter", parts[0]),
        Node.of(link.position(), "the receiver", parts[1]));
  }

  static List<String> names(List<Node> nodes) {
    return nodes.stream().map(node -> node.text().strip()).toList();
  }

  /** Returns the names of all nodes that listen, as users or as eavesdroppers. */
  List<String> listeningNames() {
    List<String> all = new ArrayList<>(names(receivers));
    all.addAll(names(listeners));
    return all;
  }
}
