package org.hushlink.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.hushlink.io.text.BadInputException;
import org.jspecify.annotations.Nullable;

/** Reads CSV, TSV and whitespace tables, long surveys, and matrices pasted from a console. */
public final class DelimitedText {
  private static final int SAMPLE_LINES = 100;
  private static final int SAMPLE_CHARS = 200_000;

  private final Path file;
  private final Table.Fit fit;

  /** The first lines that are no comments, and the comments among them. */
  private final List<String> sample = new ArrayList<>();

  private final List<String> comments = new ArrayList<>();

  /** Both, in the file's order. */
  private final List<String> top = new ArrayList<>();

  private DelimitedText(Path file, Table.Fit fit) throws IOException {
    this.file = file;
    this.fit = fit;
    int chars = 0;
    try (Records records = new Records(file, comment -> comments.size() < SAMPLE_LINES)) {
      for (String line = records.next(); line != null; line = records.next()) {
        (Records.isComment(line) ? comments : sample).add(ConsoleDisplay.withoutMarkers(line));
        top.add(line);
        chars += line.length();
        if (sample.size() == SAMPLE_LINES || chars > SAMPLE_CHARS * (sample.isEmpty() ? 10 : 1)) {
          break;
        }
      }
    }
  }

  /** Reads the table in a text file. */
  public static Table read(Path file, Table.Fit fit) throws IOException {
    return read(file, null, fit);
  }

  /** Reads the column with a heading, or with a null heading the whole table. */
  public static Table read(Path file, @Nullable String heading, Table.Fit fit) throws IOException {
    DelimitedText text = new DelimitedText(file, fit);
    Optional<Table> survey =
        fit.survey().isEmpty() ? Optional.empty() : text.longSurvey(fit.survey().get(), heading);
    if (survey.isPresent()) {
      return survey.get();
    }
    return heading == null ? text.matrix() : NamedColumns.column(file, heading);
  }

  private Optional<Table> longSurvey(LongSurvey.Request request, @Nullable String heading)
      throws IOException {
    for (char separator : Separators.ALL) {
      List<List<String>> rows = new ArrayList<>();
      for (String line : top.subList(0, Math.min(top.size(), SAMPLE_LINES))) {
        rows.add(Separators.split(Records.uncommented(line), separator));
      }
      if (SurveyColumns.headOneOf(rows)) {
        return Optional.of(longSurvey(request, heading, separator));
      }
    }
    return Optional.empty();
  }

  private Table longSurvey(LongSurvey.Request request, @Nullable String heading, char separator)
      throws IOException {
    LongSurvey survey = new LongSurvey(file.toString(), false, request, heading, separator == ';');
    // Under the header, a line that starts with # is a row if it starts with a node such as #7.
    Predicate<String> isRow = line -> !survey.hasHeader() || HashLabels.startsWithNumber(line);
    try (Records records = new Records(file, isRow)) {
      for (String line = records.next(); line != null; line = records.next()) {
        String text = survey.hasHeader() ? line : Records.uncommented(line);
        survey.add(records.number(), Separators.split(text, separator));
      }
    }
    return survey.table();
  }

  private Table matrix() throws IOException {
    if (!sample.isEmpty() && Brackets.open(sample)) {
      return Layout.find(Brackets.read(file), fit);
    }
    List<String> lines = new ArrayList<>(sample);
    lines.addAll(comments.stream().filter(HashLabels::couldBeRow).limit(3).toList());
    lines.removeIf(ConsoleDisplay::isHeading);
    char separator = Separators.of(hasNumbers(sample) ? withoutComments(lines) : lines);
    Optional<FixedColumns> fixed =
        separator == Separators.SPACE ? FixedColumns.of(withoutComments(lines)) : Optional.empty();
    if (separator != ','
        || Separators.digitsInNumbers(lines, ';') < Separators.digitsInNumbers(lines, ',')) {
      return matrix(separator, fixed);
    }
    // A single column with decimal commas has no separator to give it away.
    try {
      Table table = matrix(',', fixed);
      return fit.accepts(table.rows(), table.columns()) ? table : column().orElse(table);
    } catch (BadInputException ragged) {
      return column().orElseThrow(() -> ragged);
    }
  }

  private static boolean hasNumbers(List<String> lines) {
    return Separators.digitsInNumbers(lines, Separators.of(lines)) > 0;
  }

  private static List<String> withoutComments(List<String> lines) {
    return lines.stream().filter(line -> !Records.isComment(line)).toList();
  }

  private Optional<Table> column() throws IOException {
    Table table = matrix(';', Optional.empty());
    return fit.accepts(table.rows(), table.columns()) ? Optional.of(table) : Optional.empty();
  }

  private Table matrix(char separator, Optional<FixedColumns> fixed) throws IOException {
    CellGrid grid = new CellGrid(file.toString(), false);
    HashLabels hashes = new HashLabels(sample, comments, separator);
    try (Records records = new Records(file, hashes::isRow)) {
      for (String record = records.next(); record != null; record = records.next()) {
        String line =
            hashes.isHeader(record)
                ? Records.uncommented(record)
                : ConsoleDisplay.withoutMarkers(record);
        Optional<List<String>> placed =
            fixed.isEmpty() || ConsoleDisplay.isHeading(line)
                ? Optional.empty()
                : fixed.get().split(line);
        grid.add(
            records.number(),
            placed.isPresent() ? placed.get() : Separators.split(line, separator));
      }
      grid.noteText(records.comments(), records.usedCodePage());
    }
    grid.checkDecimalMarks(separator == ';');
    return Layout.find(grid, fit);
  }
}
