package org.hushlink.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Numbers;
import org.hushlink.io.text.SafeText;
import org.hushlink.io.text.SizeLimits;
import org.hushlink.io.text.Spelling;

/** The nodes in one column of a long survey. The wanted ones are numbered as they turn up. */
final class SurveyNodes {
  /** Beyond this, the names of nodes that are not wanted are forgotten. */
  private static final int MOST_REMEMBERED = 50_000;

  private static final int LONGEST_REMEMBERED = 100;
  private static final int NAME_BYTES = 300;

  private final String source;
  private final List<String> wanted;
  private final Set<String> wantedKeys = new HashSet<>();

  /** Whether the user tells nodes apart by letter case or spacing alone. */
  private final boolean exact;

  private final Map<String, Integer> bySpelling = new HashMap<>();
  private final Map<String, Integer> byKey = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private long bytes;

  /** Takes the names that are wanted in this column, or none if all are. */
  SurveyNodes(String source, List<String> wanted, boolean exact) {
    this.source = source;
    this.wanted = wanted;
    this.exact = exact;
    wanted.forEach(name -> wantedKeys.add(key(name)));
  }

  private String key(String name) {
    return exact ? name.strip() : LabelText.key(name);
  }

  /** Returns a node's number, or -1 if it is not wanted. */
  int number(String spelling) {
    Integer known = bySpelling.get(spelling);
    if (known != null) {
      return known;
    }
    String key = key(spelling);
    int number = wanted.isEmpty() || wantedKeys.contains(key) ? numberOf(key, spelling) : -1;
    if (bySpelling.size() < MOST_REMEMBERED && spelling.length() <= LONGEST_REMEMBERED) {
      bySpelling.put(spelling, number);
    }
    return number;
  }

  private int numberOf(String key, String spelling) {
    Integer number = byKey.putIfAbsent(key, names.size());
    if (number != null) {
      return number;
    }
    bytes += NAME_BYTES + 4L * spelling.length();
    SizeLimits.checkMemory(source, 4.0 * bytes);
    names.add(shown(spelling));
    return names.size() - 1;
  }

  /** A spreadsheet gives the node 7 as 7e0. */
  private static String shown(String spelling) {
    String name = spelling.strip();
    return name.endsWith("e0") && Numbers.isPlain(name) ? LabelText.key(name) : name;
  }

  int count() {
    return names.size();
  }

  String name(int number) {
    return names.get(number);
  }

  /** Returns the numbers in the order of appearance, or by name if the names count. */
  List<Integer> order() {
    List<Integer> order = new ArrayList<>(IntStream.range(0, count()).boxed().toList());
    List<String> stems = LabelText.stems(names);
    if (stems.stream().allMatch(Numbers::isPlain)) {
      order.sort(Comparator.comparingDouble(number -> Double.parseDouble(stems.get(number))));
    }
    return order;
  }

  /** Refuses a wanted node that never turned up under this heading. */
  void checkAllFound(String heading) {
    for (String name : wanted) {
      if (!byKey.containsKey(key(name))) {
        List<String> seen =
            bySpelling.keySet().stream().map(SurveyNodes::shown).sorted().distinct().toList();
        throw new BadInputException(
            source
                + " has no node "
                + SafeText.quote(name)
                + " in its column "
                + SafeText.quote(heading)
                + "; "
                + Spelling.advice(name, seen));
      }
    }
  }
}
