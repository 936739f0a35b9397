package org.hushlink.cli.bridge;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a caller's language spells names and counts, and the command line's messages put so. */
enum Language {
  /** Names in snake case; indices from 0; a batch along the first axis. */
  PYTHON(0),
  /** Names and indices as in files; a batch along the last axis. */
  MATLAB(1);

  /** What a value from a call gives as its place, before the name of its argument. */
  static final String SOURCE = "the call's ";

  private static final Pattern PLACE = Pattern.compile(SOURCE + "([\\w ]+): ");

  /** The user's own text, which stays as it is: anything quoted, and the names of files. */
  private static final Pattern VERBATIM =
      Pattern.compile(
          "\"(?:[^\"\\\\]|\\\\.)*\"|(?:[A-Z]:\\\\|(?<![\\w)])/).*?(?=[:,]? is |: |\\)|$)");

  private static final Pattern FLAG_HINT = Pattern.compile(" \\((?:or )?--[^)]*\\)");
  private static final Pattern SETTING =
      Pattern.compile(
          "\\b(scale|rows|missing|batchAxis|beamforming|artificialNoise): ([a-z][a-z-]*)"
              + "(?=[,;.)]|$| if | or | to | for )");
  private static final Pattern AXES = Pattern.compile("(\\w*[aA]xes): \\[([a-z, -]+)]");
  private static final Pattern EAVESDROPPER_AXES =
      Pattern.compile("axes(: \\[[a-z, -]+] \\(--eavesdropper-axes)");
  private static final Pattern FLAG = Pattern.compile("(?<![\\w-])--([a-z]+(?:-[a-z]+)*)( FILE)?");
  private static final Pattern KEY = Pattern.compile("\\b[a-z]{2,}(?:[A-Z][a-z]+)+\\b");
  private static final Pattern INDICES =
      Pattern.compile(
          "\\b(?:[Ll]ink|[Uu]ser|[Tt]ransmitter|[Ee]avesdropper|[Bb]udget|[Nn]etwork|item|row|column"
              + "|antenna)s? \\d+(?:(?:, | and )\\d+(?! \\w+ more| more))*(?![\\d.]*\\d| x )"
              + "|entry \\([\\d, ]+\\)|(?:served_by, such as|links:) \\[[\\d, ]+]");
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  private static final int MOST_TRANSLATIONS = 256;

  private final int firstIndex;

  /** The calls of a loop bring the same assumptions, which take longer to reword than a solve. */
  @SuppressWarnings("ImmutableEnumChecker") // It is a cache, and changes no answer.
  private final Map<String, String> translations = new ConcurrentHashMap<>();

  Language(int firstIndex) {
    this.firstIndex = firstIndex;
  }

  int firstIndex() {
    return firstIndex;
  }

  /** Returns the name of a file's key. */
  String name(String key) {
    return this == MATLAB ? key : key.replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
  }

  /** Returns one of the command line's sentences with this language's names and indices. */
  String translate(String message) {
    if (translations.size() > MOST_TRANSLATIONS) {
      translations.clear();
    }
    return translations.computeIfAbsent(message, this::translated);
  }

  private String translated(String message) {
    String text = withoutPlaces(message);
    StringBuilder result = new StringBuilder();
    Matcher verbatim = VERBATIM.matcher(text);
    int done = 0;
    while (verbatim.find()) {
      result.append(reworded(text.substring(done, verbatim.start()))).append(verbatim.group());
      done = verbatim.end();
    }
    return result.append(reworded(text.substring(done))).toString();
  }

  /** Returns a message with the names and indices of files, but without the flags. */
  static String inFileTerms(String message) {
    return FLAG_HINT.matcher(withoutPlaces(message)).replaceAll("");
  }

  /** Keeps the name of an argument only where the sentence after it does not say it. */
  static String withoutPlaces(String message) {
    return PLACE
        .matcher(message)
        .replaceAll(
            place -> {
              String name = place.group(1);
              boolean said = name.contains(" ") || message.indexOf(name, place.end()) >= 0;
              return said ? "" : name + ": ";
            });
  }

  private String reworded(String words) {
    String text = EAVESDROPPER_AXES.matcher(words).replaceAll("eavesdropperAxes$1");
    text = FLAG_HINT.matcher(text).replaceAll("");
    text = SETTING.matcher(text).replaceAll(found -> setting(found.group(1), found.group(2)));
    text = AXES.matcher(text).replaceAll(found -> setting(found.group(1), found.group(2)));
    text = FLAG.matcher(text).replaceAll(found -> camelCase(found.group(1)));
    if (this == MATLAB) {
      return text;
    }
    text = KEY.matcher(text).replaceAll(found -> name(found.group()));
    return INDICES.matcher(text).replaceAll(Language::countedFromZero);
  }

  private String setting(String key, String value) {
    if (this == MATLAB) {
      return "'" + key + "', " + (value.equals("true") ? value : "'" + value + "'");
    }
    return key + "=" + (value.equals("true") ? "True" : '"' + value + '"');
  }

  static String camelCase(String flag) {
    return Pattern.compile("-(.)")
        .matcher(flag)
        .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
  }

  private static String countedFromZero(MatchResult indices) {
    return NUMBER
        .matcher(indices.group())
        .replaceAll(index -> Long.toString(Long.parseLong(index.group()) - 1));
  }
}
