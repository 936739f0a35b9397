package org.hushlink.io.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.hushlink.io.document.Node;
import org.hushlink.io.table.LabelText;
import org.hushlink.io.text.Numbers;

/** The transmitting or the receiving nodes of a survey. */
final class SurveyAxis {
  private static final int TWICE = -1;

  private final int size;
  private final List<String> labels;
  private final Map<String, Integer> byLabel;
  private final Map<String, Integer> byKey;
  private final Map<String, Integer> byStem;

  /** Takes the nodes' labels, which may be none. */
  SurveyAxis(int size, List<String> labels) {
    this.size = size;
    this.labels = labels;
    byLabel = index(labels);
    byKey = index(LabelPairing.keys(labels));
    byStem = index(LabelText.stems(labels));
  }

  private static Map<String, Integer> index(List<String> labels) {
    Map<String, Integer> places = new HashMap<>();
    for (int k = 0; k < labels.size(); k++) {
      places.merge(labels.get(k), k, (first, second) -> TWICE);
    }
    places.remove("");
    return places;
  }

  int size() {
    return size;
  }

  List<String> labels() {
    return labels;
  }

  /** Returns the node with a label, whatever its letter case. */
  OptionalInt labelled(Node name) {
    String text = name.text().strip();
    Integer place = byLabel.containsKey(text) ? byLabel.get(text) : byKey.get(LabelText.key(text));
    if (place != null && place == TWICE) {
      throw name.badValue(
          "the survey has two nodes of that name; give each its own or, if each row is a measurement, head the columns src, dst and rssi");
    }
    return place == null ? OptionalInt.empty() : OptionalInt.of(place);
  }

  /** Returns the node with a number in its label, such as 7 in node7. */
  OptionalInt numbered(Node name) {
    String key = LabelText.key(name.text());
    Integer place = Numbers.isPlain(key) ? byStem.get(key) : null;
    return place == null || place == TWICE ? OptionalInt.empty() : OptionalInt.of(place);
  }

  /** Where any label is a number, a number that is no label must not count as a position. */
  boolean takesPositions() {
    return labels.stream().noneMatch(Numbers::isPlain);
  }

  String name(int node) {
    return labels.isEmpty() || labels.get(node).isEmpty()
        ? Integer.toString(node + 1)
        : labels.get(node);
  }
}
