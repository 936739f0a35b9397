package org.hushlink.io.table;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Lines;
import org.hushlink.io.text.TextInput;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text table, gzipped or not, without blanks and comments. A quoted cell may span
 * several.
 */
final class Records implements Closeable {
  private static final int LONGEST_LINE = 1 << 20;
  private static final int MOST_JOINED = 20;
  private static final int MOST_COMMENTS = 30;
  private static final int LONGEST_COMMENT = 300;

  /** Not so a spreadsheet's error such as #DIV/0!, a heading #, or #1 after an empty cell. */
  private static final Pattern COMMENT =
      Pattern.compile("(?!\t++#[^\\s#][^\t]*+\t)\\s*+(#(?!N/A|[A-Z/0]++[!?]|#*+[,;\t])|%|//)|sep=");

  /** A line that is drawn under a header. */
  private static final Pattern RULE = Pattern.compile("(?=.{0,20}[-=_]{3})[-=_+|: ]++");

  private static final Pattern OPEN_QUOTE = Pattern.compile("(^|[,;\t])\"[^\"]*+$");

  /** Only a file with one dense matrix is a plain table once Octave's comments are gone. */
  private static final Pattern OCTAVE_LAYOUT = Pattern.compile("# (ndims:|nnz:|type: diagonal)");

  private final Path file;
  private final TextInput text;
  private final Lines lines;
  private final Predicate<String> isRow;
  private final List<String> comments = new ArrayList<>();
  private int octaveVariables;
  private long number;

  Records(Path file) throws IOException {
    this(file, comment -> false);
  }

  /** Opens a file; {@code isRow} picks the lines that only look like comments. */
  Records(Path file, Predicate<String> isRow) throws IOException {
    this.file = file;
    this.isRow = isRow;
    text = TextInput.unpacking(file);
    lines = new Lines(text, file.toString(), LONGEST_LINE);
  }

  static boolean isComment(String line) {
    return COMMENT.matcher(line).lookingAt();
  }

  /** Returns a comment without its mark. */
  static String uncommented(String line) {
    return isComment(line) && !HashLabels.startsWithNumber(line)
        ? line.replaceFirst("^\\s*+[#%/]++ *+", "")
        : line;
  }

  /** Returns the next record, or null after the last. */
  @Nullable String next() throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      // Nearly every line of a long file starts so, and is spared the patterns.
      boolean plain =
          !line.isEmpty() && Character.isLetterOrDigit(line.charAt(0)) && !line.startsWith("sep=");
      if (plain || isRecord(line)) {
        number = lines.number();
        return plain || !isComment(line) ? joined(line) : line;
      }
    }
    return null;
  }

  private boolean isRecord(String line) {
    if (!isComment(line)) {
      return !line.isBlank() && !RULE.matcher(line).matches();
    }
    if (OCTAVE_LAYOUT.matcher(line).lookingAt()
        || (line.startsWith("# name:") && octaveVariables++ > 0)) {
      throw new BadInputException(
          file + ": it is a changed or damaged Octave file; save it again from Octave");
    }
    if (isRow.test(line)) {
      return true;
    }
    if (comments.size() < MOST_COMMENTS) {
      comments.add(uncommented(line.substring(0, Math.min(line.length(), LONGEST_COMMENT))));
    }
    return false;
  }

  private String joined(String first) throws IOException {
    String record = first;
    for (int count = 0; endsInQuotes(record); count++) {
      String more = count < MOST_JOINED ? lines.next() : null;
      if (more == null) {
        throw new BadInputException(
            file
                + ", line "
                + number
                + ": a quote opens here and never closes; close or remove it");
      }
      record = record + " " + more;
    }
    return record;
  }

  private static boolean endsInQuotes(String record) {
    boolean open = false;
    for (int at = record.indexOf('"'); at >= 0; at = record.indexOf('"', at + 1)) {
      open = !open;
    }
    return open && OPEN_QUOTE.matcher(record.replace("\"\"", "")).find();
  }

  /** Returns the line on which the last record began, counted from 1. */
  long number() {
    return number;
  }

  /** Returns the first comments that were passed over. */
  List<String> comments() {
    return comments;
  }

  /** Returns whether any of the text so far was not Unicode. */
  boolean usedCodePage() {
    return text.usedCodePage();
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
