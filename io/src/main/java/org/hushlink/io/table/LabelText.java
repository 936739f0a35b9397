package org.hushlink.io.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.hushlink.io.text.Numbers;

/** Compares labels as their writers meant them, and knows the words for a link's two ends. */
public final class LabelText {
  /** The end of a link that a word names. */
  public enum End {
    SENDER,
    RECEIVER,
    NEITHER;

    /** Returns the other end. */
    public End opposite() {
      return this == SENDER ? RECEIVER : this == RECEIVER ? SENDER : NEITHER;
    }
  }

  private static final Set<String> SENDERS =
      Set.of("tx", "src", "source", "from", "sender", "transmitter", "transmitting", "origin");
  private static final Set<String> RECEIVERS =
      Set.of(
          "rx",
          "dst",
          "dest",
          "destination",
          "to",
          "receiver",
          "receiving",
          "listener",
          "target",
          "recv",
          "sink");
  private static final Pattern NODE_WORDS =
      Pattern.compile(
          "^(node|mote|id)|(node|mote|device|radio|station)?"
              + "(id|name|mac|addr|address|index|idx|no|nr|num|number|label|eui|eui64)?s?$");
  private static final Pattern TOKEN = Pattern.compile("\\d++|\\p{Lu}?+\\p{Ll}++|\\p{L}++");
  private static final Pattern SPACING = Pattern.compile("[\\s_]++");
  private static final Pattern CORNER_MARK =
      Pattern.compile("[\\\\/|>\u2192\u27cd\u2572]|_to_| to ");

  private LabelText() {}

  /** Returns a label without its letter case and spacing; 7, 07 and 7.0 are one number. */
  public static String key(String label) {
    String text = Numbers.tidy(label);
    if (text.length() < 30 && Numbers.isPlain(text) && !text.matches(".*[eE][-+]?\\d{3,}")) {
      return new BigDecimal(text).stripTrailingZeros().toPlainString();
    }
    String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
    return SPACING.matcher(composed.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** Returns the labels without the words that all share, so that Rx2 and "Tx 02" both give 2. */
  public static List<String> stems(List<String> labels) {
    List<List<String>> all = labels.stream().map(LabelText::tokens).toList();
    Set<String> shared = new HashSet<>(all.size() > 1 ? all.get(0) : List.of());
    all.forEach(shared::retainAll);
    shared.removeIf(Numbers::isPlain);
    List<String> stems = new ArrayList<>();
    for (List<String> tokens : all) {
      stems.add(String.join(" ", tokens.stream().filter(word -> !shared.contains(word)).toList()));
    }
    return stems;
  }

  /** Returns whether most labels of one list are in the other, as they stand or by their stems. */
  static boolean overlap(List<String> one, List<String> other) {
    if (one.contains("") || other.contains("")) {
      return false;
    }
    Set<String> keys = new HashSet<>(one.stream().map(LabelText::key).toList());
    keys.retainAll(new HashSet<>(other.stream().map(LabelText::key).toList()));
    return 2 * keys.size() > one.size()
        || (one.size() > 1 && Set.copyOf(stems(one)).equals(Set.copyOf(stems(other))));
  }

  /** Splits a text into its words and numbers, also at a change of case. */
  public static List<String> tokens(String text) {
    return TOKEN
        .matcher(Numbers.tidy(text))
        .results()
        .map(MatchResult::group)
        .map(LabelText::key)
        .toList();
  }

  /** Returns whether the labels are 0, 1, 2 and so on, or 1, 2, 3. */
  public static boolean counts(List<String> labels) {
    int first = !labels.isEmpty() && key(labels.get(0)).equals("0") ? 0 : 1;
    for (int k = 0; k < labels.size(); k++) {
      if (!key(labels.get(k)).equals(Integer.toString(first + k))) {
        return false;
      }
    }
    return !labels.isEmpty();
  }

  /** Returns the end that a heading such as src, "Tx node" or receiver_id names. */
  public static End end(String heading) {
    String whole = String.join("", tokens(heading));
    if (whole.length() > 40) {
      return End.NEITHER;
    }
    String word = NODE_WORDS.matcher(whole).replaceAll("");
    return SENDERS.contains(word)
        ? End.SENDER
        : RECEIVERS.contains(word) ? End.RECEIVER : End.NEITHER;
  }

  /** Returns what a corner such as {@code src\dst}, {@code from/to} or Tx says the rows are. */
  public static End rowsOf(String corner) {
    String[] sides = CORNER_MARK.split(corner, 2);
    End rows = lastEnd(sides[0]);
    return rows != End.NEITHER || sides.length == 1 ? rows : end(sides[1]).opposite();
  }

  /** A corner may start with other words, as in "RSSI (dBm) Tx\Rx". */
  private static End lastEnd(String side) {
    List<String> tokens = tokens(side);
    End whole = end(side);
    return whole != End.NEITHER || tokens.isEmpty() ? whole : end(tokens.get(tokens.size() - 1));
  }

  /** Returns the end that every label starts with, as Tx1 and Tx2 do. */
  public static End endOfAll(List<String> labels) {
    Set<End> ends = new HashSet<>();
    for (String label : labels) {
      List<String> tokens = tokens(label);
      ends.add(tokens.isEmpty() ? End.NEITHER : end(tokens.get(0)));
    }
    return ends.size() == 1 ? ends.iterator().next() : End.NEITHER;
  }
}
