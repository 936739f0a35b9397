package org.hushlink.study.folder;

import java.util.ArrayList;
import java.util.List;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.SafeText;

/**
 * The text file that says whose folder this is.
 *
 * @param definition lines of the form "key: value" that tell one study from any other
 */
public record Manifest(List<String> definition) {
  /** The file's name in the folder. */
  public static final String FILE = "study-manifest.txt";

  private static final String FIRST_LINE = "Hushlink study folder, formatVersion 1";

  /** Returns the file's content. */
  public String text() {
    return String.join("\n", lines()) + "\n";
  }

  private List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(FIRST_LINE));
    definition.forEach(line -> lines.add(SafeText.terminal(line)));
    return lines;
  }

  /** Refuses a folder whose stored manifest is another study's. */
  public void check(String stored, String folder) {
    List<String> theirs = stored.lines().toList();
    List<String> ours = lines();
    if (theirs.equals(ours)) {
      return;
    }
    String reason;
    if (!theirs.contains(FIRST_LINE)) {
      reason = "its " + FILE + " is damaged or from a later Hushlink";
    } else {
      String ownLine = firstNotIn(ours, theirs);
      String theirLine = firstNotIn(theirs, ours);
      reason = "it has " + theirLine + " where this study has " + ownLine;
    }
    throw new BadInputException(
        folder + " holds another study: " + reason + "; choose another folder, or delete that one");
  }

  private static String firstNotIn(List<String> lines, List<String> others) {
    return lines.stream()
        .filter(line -> !others.contains(line))
        .findFirst()
        .map(line -> "\"" + SafeText.terminal(line) + "\"")
        .orElse("nothing");
  }
}
