package org.hushlink.io.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hushlink.io.table.LabelText;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Numbers;
import org.hushlink.io.text.SafeText;

/** Finds out which label of one list goes with which of another. A label wins over a position. */
final class LabelPairing {
  private static final int MOST_SHOWN = 4;

  private LabelPairing() {}

  /**
   * Returns where each of {@code wanted} stands in {@code own}, if both name the same things: as
   * written, whatever their case, or without the words that each list shares, such as Rx and Tx.
   */
  static Optional<int[]> match(List<String> wanted, List<String> own) {
    if (wanted.isEmpty() || wanted.size() != own.size()) {
      return Optional.empty();
    }
    return places(wanted, own)
        .or(() -> places(keys(wanted), keys(own)))
        .or(() -> places(LabelText.stems(wanted), LabelText.stems(own)));
  }

  /** Returns the order of labels that are numbered from 0 or 1 on, such as Tx2 and Tx1. */
  static Optional<int[]> byNumber(List<String> own) {
    return match(numbers(1, own.size()), own).or(() -> match(numbers(0, own.size()), own));
  }

  /**
   * Returns the order in which to take labelled values for the links or the transmitters.
   *
   * @param names the lists of names that those have
   * @param source what messages call the values
   */
  static Optional<int[]> arrange(List<String> own, List<List<String>> names, String source) {
    for (List<String> wanted : names) {
      Optional<int[]> order = match(wanted, own);
      if (order.isPresent()) {
        return order;
      }
    }
    for (List<String> wanted : names) {
      refuseCrossed(wanted, own, source + ": its labels cannot all be paired with the gains'");
    }
    return byNumber(own);
  }

  /** Refuses unpaired lists in which a name stands at two places, as after a misspelling. */
  static void refuseCrossed(List<String> one, List<String> other, String problem) {
    if (one.size() != other.size() || LabelText.counts(one) || LabelText.counts(other)) {
      return;
    }
    List<String> first = keys(one);
    List<String> second = keys(other);
    Set<String> inFirst = Set.copyOf(first);
    Set<String> inSecond = Set.copyOf(second);
    for (int k = 0; k < first.size(); k++) {
      String key = first.get(k);
      if (!key.isEmpty() && !key.equals(second.get(k)) && inSecond.contains(key)) {
        List<String> alone =
            Stream.concat(
                    one.stream().filter(label -> !inSecond.contains(LabelText.key(label))),
                    other.stream().filter(label -> !inFirst.contains(LabelText.key(label))))
                .toList();
        throw new BadInputException(
            problem
                + ", and "
                + SafeText.quote(one.get(k))
                + " stands at two different places; "
                + (alone.isEmpty() ? "write each label once" : "check " + shown(alone)));
      }
    }
  }

  /**
   * Returns whether labels can serve as names: each is there, once, and they do more than count.
   */
  static boolean areNames(List<String> labels) {
    return !labels.isEmpty()
        && !labels.contains("")
        && Set.copyOf(labels).size() == labels.size()
        && !LabelText.counts(labels);
  }

  /** Returns whether labels hold numbers that do not rise. */
  static boolean areShuffled(List<String> labels) {
    List<String> stems = LabelText.stems(labels);
    return stems.stream().allMatch(Numbers::isPlain)
        && IntStream.range(1, stems.size())
            .anyMatch(k -> Double.parseDouble(stems.get(k - 1)) > Double.parseDouble(stems.get(k)));
  }

  static boolean isIdentity(int[] order) {
    return IntStream.range(0, order.length).allMatch(k -> order[k] == k);
  }

  static <T> List<T> inOrder(List<T> items, int[] order) {
    return IntStream.of(order).mapToObj(items::get).toList();
  }

  static double[] inOrder(double[] values, int[] order) {
    double[] ordered = new double[order.length];
    for (int k = 0; k < order.length; k++) {
      ordered[k] = values[order[k]];
    }
    return ordered;
  }

  /** Returns the first few labels for a message. */
  static String shown(List<String> labels) {
    return String.join(", ", labels.stream().limit(MOST_SHOWN).map(SafeText::quote).toList())
        + (labels.size() > MOST_SHOWN ? ", ..." : "");
  }

  static List<String> keys(List<String> labels) {
    return labels.stream().map(LabelText::key).toList();
  }

  private static List<String> numbers(int first, int count) {
    return IntStream.range(first, first + count).mapToObj(Integer::toString).toList();
  }

  private static Optional<int[]> places(List<String> wanted, List<String> own) {
    Map<String, Integer> places = new HashMap<>();
    for (int k = 0; k < own.size(); k++) {
      places.put(own.get(k), k);
    }
    int[] order = new int[wanted.size()];
    for (int k = 0; k < order.length; k++) {
      Integer place = places.remove(wanted.get(k));
      if (place == null) {
        return Optional.empty();
      }
      order[k] = place;
    }
    return Optional.of(order);
  }
}
