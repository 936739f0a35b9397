package org.hushlink.io.text;

/** Keeps users' text from acting as a formula in a spreadsheet or as a command in a terminal. */
public final class SafeText {
  private static final int LONGEST_QUOTE = 60;

  private SafeText() {}

  /**
   * Returns a CSV cell that holds the text. Text that a spreadsheet would run gets a leading
   * apostrophe; a plain number such as -20 does not.
   */
  public static String csv(String text) {
    String cell = terminal(text);
    String start = cell.stripLeading();
    if (!start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 && !Numbers.isPlain(start)) {
      cell = "'" + cell;
    }
    boolean quote = cell.contains(",") || cell.contains("\"") || cell.contains(";");
    return quote ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }

  /** Returns the text on one line, with control and direction characters written as escapes. */
  public static String terminal(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean reorders = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
      if (Character.isISOControl(c) || reorders) {
        safe.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  /** Returns the text in quotes for a message, cut short if it is long. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + terminal(shown) + '"';
  }
}
