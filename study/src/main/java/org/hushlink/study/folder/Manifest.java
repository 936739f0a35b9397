package org.hushlink.study.folder;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Numbers;
import org.hushlink.io.text.SafeText;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plan.StudyMethod;
import org.jspecify.annotations.Nullable;

/**
 * The text file that says whose folder this is. A study may continue another's folder if they
 * differ only in the number of trials and in the names of cases and methods.
 */
public final class Manifest {
  /** The file's name in the folder. */
  public static final String FILE = "study-manifest.txt";

  private static final String FIRST_LINE = "Hushlink study folder, formatVersion 1";
  private static final List<String> COUNTS = List.of("trials", "feasibleTrials");

  /** The method's number, how many trials the digest covers, and the digest. */
  private static final Pattern METHOD_DIGEST =
      Pattern.compile("methodDigest(\\d{1,4}): (\\d{1,13}) (\\w+)");

  private final List<String> lines = new ArrayList<>(List.of(FIRST_LINE));
  private final @Nullable Plan plan;

  /** Takes lines of the form "key: value" that tell one folder from any other. */
  public Manifest(List<String> definition) {
    this(definition, null);
  }

  private Manifest(List<String> definition, @Nullable Plan plan) {
    definition.forEach(line -> lines.add(SafeText.terminal(line)));
    this.plan = plan;
  }

  /** Returns a study's manifest, which also knows the files of the user's own methods. */
  public static Manifest of(Plan plan) {
    List<String> definition = new ArrayList<>(plan.definition());
    for (int m = 0; m < plan.methods().size(); m++) {
      String start = "methodDigest" + (m + 1) + ": " + plan.trials() + " ";
      plan.ownMethods()
          .digest(plan.methods().get(m), plan.trials())
          .ifPresent(digest -> definition.add(start + digest));
    }
    return new Manifest(definition, plan);
  }

  /** Returns the file's content. */
  public String text() {
    return String.join("\n", lines) + "\n";
  }

  /** Returns the values of a stored manifest by their keys, as text. */
  static Map<String, String> entries(String stored, String folder) {
    if (stored.lines().noneMatch(FIRST_LINE::equals)) {
      throw another(folder, "its " + FILE + " is damaged or from a later Hushlink");
    }
    Map<String, String> entries = new LinkedHashMap<>();
    for (String line : stored.lines().filter(line -> !line.equals(FIRST_LINE)).toList()) {
      String[] parts = line.split(": ", 2);
      entries.put(parts[0], parts.length > 1 ? parts[1] : "");
    }
    return entries;
  }

  /** Refuses a folder whose stored manifest is not that of a study which this one continues. */
  public void check(String stored, String folder) {
    Map<String, String> theirs = entries(stored, folder);
    Map<String, String> ours = entries(text(), folder);
    List<String> keys = new ArrayList<>(ours.keySet());
    keys.addAll(theirs.keySet());
    for (String key : keys) {
      boolean free = key.equals("trials") || key.startsWith("methodDigest");
      boolean count = COUNTS.contains(key) && ours.containsKey(key) && theirs.containsKey(key);
      if (!free && !count && !nameless(key, theirs.get(key)).equals(nameless(key, ours.get(key)))) {
        throw another(
            folder, "it has " + shown(key, theirs) + " where this study has " + shown(key, ours));
      }
    }
    if (plan == null && asksForFewer(stored)) {
      throw fewerTrials(folder);
    }
    stored
        .lines()
        .map(METHOD_DIGEST::matcher)
        .filter(Matcher::matches)
        .forEach(line -> checkDigest(line, folder));
  }

  private void checkDigest(Matcher line, String folder) {
    int index = Integer.parseInt(line.group(1)) - 1;
    if (plan == null
        || index < 0
        || index >= plan.methods().size()
        || lines.contains(line.group())) {
      return;
    }
    StudyMethod method = plan.methods().get(index);
    Optional<String> now = plan.ownMethods().digest(method, Long.parseLong(line.group(2)));
    if (!now.equals(Optional.of(line.group(3)))) {
      throw another(
          folder,
          "the file of the method "
              + SafeText.quote(method.name())
              + " has changed since its trials were stored");
    }
  }

  /** Returns whether this asks for fewer trials than a stored manifest that passed the check. */
  public boolean asksForFewer(String stored) {
    Map<String, String> theirs = entries(stored, "");
    Map<String, String> ours = entries(text(), "");
    return COUNTS.stream().anyMatch(key -> count(ours.get(key)) < count(theirs.get(key)));
  }

  private static double count(@Nullable String text) {
    return text == null ? Double.POSITIVE_INFINITY : Numbers.parse(text).orElse(Double.NaN);
  }

  /** Returns the refusal of a folder whose trials would be lost. */
  public static BadInputException fewerTrials(String folder) {
    return new BadInputException(
        folder
            + " holds more trials than this study asks for; raise trials again (--trials), draw"
            + " what it holds with hushlink plot, or choose another folder");
  }

  /** Returns what a key's value says once the names of cases and methods are taken out of it. */
  private static String nameless(String key, @Nullable String value) {
    if (!key.equals("cases") && !key.equals("methods")) {
      return String.valueOf(value);
    }
    try {
      String absent = key.equals("cases") ? "{default: {}}" : "newton";
      Object tree = DefinitionLine.parse(key, value == null ? absent : value);
      if (key.equals("cases") && tree instanceof Map<?, ?> cases) {
        return cases.values().stream()
            .map(own -> own == null ? "{}" : "" + own)
            .toList()
            .toString();
      }
      List<String> methods = new ArrayList<>();
      for (Object entry : tree instanceof List<?> list ? list : Collections.singletonList(tree)) {
        if (entry instanceof Map<?, ?> settings) {
          settings.remove("name");
        }
        methods.add(entry instanceof Map ? "" + entry : "{method=" + entry + "}");
      }
      return methods.toString();
    } catch (IllegalArgumentException e) {
      return String.valueOf(value);
    }
  }

  private static String shown(String key, Map<String, String> entries) {
    return entries.containsKey(key)
        ? "\"" + SafeText.terminal(key + ": " + entries.get(key)) + "\""
        : "no " + SafeText.terminal(key);
  }

  private static BadInputException another(String folder, String reason) {
    return new BadInputException(
        folder + " holds another study: " + reason + "; choose another folder, or delete that one");
  }
}
