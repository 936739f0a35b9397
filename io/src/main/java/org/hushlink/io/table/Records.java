package org.hushlink.io.table;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Lines;
import org.hushlink.io.text.TextInput;
import org.jspecify.annotations.Nullable;

/** The lines of a text table without blanks and comments. A quoted cell may span several. */
final class Records implements Closeable {
  private static final int LONGEST_LINE = 1 << 20;
  private static final int MOST_JOINED = 20;

  /** A line may also start with a spreadsheet's error, such as #DIV/0!, or with a heading #. */
  private static final Pattern COMMENT =
      Pattern.compile("\\s*+(#(?!N/A|[A-Z/0]++[!?]|#*+[,;\t])|%|//)|sep=");

  /** A line that is drawn under a header. */
  private static final Pattern RULE = Pattern.compile("(?=.{0,20}[-=_]{3})[-=_+|: ]++");

  private static final Pattern OPEN_QUOTE = Pattern.compile("(^|[,;\t])\"[^\"]*+$");

  /** Only a file with one dense matrix is a plain table once Octave's comments are gone. */
  private static final Pattern OCTAVE_LAYOUT = Pattern.compile("# (ndims:|nnz:|type: diagonal)");

  private final Path file;
  private final TextInput text;
  private final Lines lines;
  private int octaveVariables;
  private long number;

  Records(Path file) throws IOException {
    this.file = file;
    text = TextInput.open(file);
    lines = new Lines(text, file.toString(), LONGEST_LINE);
  }

  /** Returns the next record, or null after the last. */
  @Nullable String next() throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (OCTAVE_LAYOUT.matcher(line).lookingAt()
          || (line.startsWith("# name:") && octaveVariables++ > 0)) {
        throw new BadInputException(
            file + ": it is in Octave's text format; save it again with save -v7");
      }
      if (!line.isBlank() && !COMMENT.matcher(line).lookingAt() && !RULE.matcher(line).matches()) {
        number = lines.number();
        return joined(line);
      }
    }
    return null;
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
    return record.indexOf('"') >= 0
        && record.chars().filter(c -> c == '"').count() % 2 == 1
        && OPEN_QUOTE.matcher(record.replace("\"\"", "")).find();
  }

  /** Returns the line on which the last record began, counted from 1. */
  long number() {
    return number;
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
