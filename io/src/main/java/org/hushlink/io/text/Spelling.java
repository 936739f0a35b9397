package org.hushlink.io.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that someone meant. */
public final class Spelling {
  private static final int LONGEST_WORD = 100;
  private static final int MOST_LISTED = 50;

  private Spelling() {}

  /** Returns "did you mean ...?" if a known word is close, or else lists the known words. */
  public static String advice(String word, Collection<String> known) {
    Optional<String> meant = closest(word, known);
    return meant.isPresent()
        ? "did you mean " + meant.get() + "?"
        : "choose from "
            + String.join(", ", known.stream().limit(MOST_LISTED).toList())
            + (known.size() > MOST_LISTED ? " and " + (known.size() - MOST_LISTED) + " more" : "");
  }

  /** Returns whether two words differ only in case, spaces, hyphens and underscores. */
  public static boolean same(String one, String other) {
    return fold(one).equals(fold(other));
  }

  /** Returns the known word that is a few slips away from a word, or that contains it. */
  public static Optional<String> closest(String word, Collection<String> known) {
    String typed = fold(word);
    if (typed.length() > LONGEST_WORD) {
      return Optional.empty();
    }
    int allowed = Math.max(1, typed.length() / 3);
    String best = null;
    int least = allowed + 2;
    for (String candidate : known) {
      String folded = fold(candidate);
      int slips = folded.length() > 2 * LONGEST_WORD ? allowed + 1 : distance(typed, folded);
      if (slips > allowed) {
        boolean overlap =
            Math.min(typed.length(), folded.length()) >= 3
                && (folded.contains(typed) || typed.contains(folded));
        slips = overlap ? allowed + 1 : Integer.MAX_VALUE;
      }
      if (slips < least) {
        least = slips;
        best = candidate;
      }
    }
    return Optional.ofNullable(best);
  }

  private static String fold(String word) {
    return Numbers.tidy(word)
        .toLowerCase(Locale.ROOT)
        .replace("-", "")
        .replace("_", "")
        .replace(" ", "");
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
