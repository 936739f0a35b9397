package org.hushlink.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.hushlink.io.table.LabelText.End;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.SafeText;
import org.hushlink.io.text.Spelling;
import org.jspecify.annotations.Nullable;

/** The header of a long survey: which columns hold the two nodes, and which the measurement. */
record SurveyColumns(List<String> headings, int sender, int receiver) {
  private static final int MOST_COLUMNS = 500;
  private static final Pattern LEVEL = Pattern.compile("rss|rsrp|dbm|level|signal|power|prx");
  private static final Pattern LOSS = Pattern.compile("loss|attenuation|^pl(db)?$");
  private static final Pattern GAIN = Pattern.compile("gain|amplitude|magnitude|value|^(db|h|g)$");
  private static final Pattern SENT_POWER =
      Pattern.compile("(tx|transmit|sent)(power|pwr|dbm)|^ptx");
  private static final Pattern OTHER_QUANTITY =
      Pattern.compile("noise|std|dev|var|count|packet|pkt|antenna|snr|sinr|batt|rate|ratio");

  /** Returns the columns if a row has one heading for each end of a link, and a third. */
  static Optional<SurveyColumns> of(List<String> cells) {
    if (cells.size() < 3 || cells.size() > MOST_COLUMNS) {
      return Optional.empty();
    }
    List<String> headings = cells.stream().map(String::strip).toList();
    List<End> ends = headings.stream().map(LabelText::end).toList();
    int sender = ends.indexOf(End.SENDER);
    int receiver = ends.indexOf(End.RECEIVER);
    return sender < 0 || receiver < 0
        ? Optional.empty()
        : Optional.of(new SurveyColumns(headings, sender, receiver));
  }

  /** Returns whether one of a file's first rows heads a long survey. */
  static boolean headOneOf(List<List<String>> rows) {
    for (int r = 0; r < Math.min(rows.size(), CellGrid.HEADER_ROWS); r++) {
      Optional<SurveyColumns> header = of(rows.get(r));
      if (header.isPresent() && header.get().head(rows.subList(r + 1, rows.size()))) {
        return true;
      }
    }
    return false;
  }

  /** A title may hold "from" and "to", and a matrix may have nodes called source and sink. */
  boolean head(List<List<String>> below) {
    int named = 0;
    int filled = 0;
    int others = 0;
    for (List<String> cells : below) {
      int shift = shift(cells);
      if (cells.size() > Math.max(sender, receiver) + shift) {
        Row ends = new Row(0, List.of(cells.get(sender + shift), cells.get(receiver + shift)));
        named += ends.textCount() == 2 && new Row(0, cells).valueCount() > 0 ? 1 : 0;
        filled += ends.valueCount() + ends.textCount() == 2 ? 1 : 0;
        others += ends.real(0) < 0 || ends.real(1) < 0 || ends.real(1) % 1 > 0 ? 1 : 0;
      }
    }
    return others == 0 && (named > 0 || (filled > 0 && !quantities().isEmpty()));
  }

  /** R leaves the heading of its row numbers out. */
  int shift(List<String> firstRow) {
    boolean numbered =
        firstRow.size() == headings.size() + 1
            && firstRow.get(0).strip().matches("\\d+")
            && !firstRow.get(headings.size()).isBlank();
    return numbered ? 1 : 0;
  }

  private String word(int column) {
    return String.join("", LabelText.tokens(headings.get(column)));
  }

  private List<Integer> columns(Predicate<String> test) {
    List<Integer> columns = new ArrayList<>();
    for (int c = 0; c < headings.size(); c++) {
      if (LabelText.end(headings.get(c)) == End.NEITHER && test.test(word(c))) {
        columns.add(c);
      }
    }
    return columns;
  }

  private List<Integer> quantities() {
    return columns(
        word ->
            (LEVEL.matcher(word).find() || LOSS.matcher(word).find() || GAIN.matcher(word).find())
                && !SENT_POWER.matcher(word).find()
                && !OTHER_QUANTITY.matcher(word).find());
  }

  /** Returns the column with the power at which each row was sent, or -1. */
  int sentPower() {
    return columns(word -> SENT_POWER.matcher(word).find()).stream().findFirst().orElse(-1);
  }

  /** Returns the column of measurements: the one that is {@code asked} for, or that fits. */
  int measured(String source, @Nullable String asked, ValueScale scale) {
    if (asked != null) {
      return NamedColumns.indexOf(headings, asked)
          .orElseThrow(
              () ->
                  new BadInputException(
                      source
                          + " has no column "
                          + SafeText.quote(asked)
                          + "; "
                          + Spelling.advice(asked, headings)));
    }
    List<Integer> found = quantities();
    if (found.isEmpty()) {
      found = columns(word -> !word.isEmpty());
      found =
          found.size() == 1 && !OTHER_QUANTITY.matcher(word(found.get(0))).find()
              ? found
              : List.of();
    }
    Pattern kind = scale == ValueScale.DBM ? LEVEL : scale == ValueScale.LOSS_DB ? LOSS : GAIN;
    found = narrowed(found, word -> kind.matcher(word).find());
    found = narrowed(found, word -> !word.matches(".*(min|max|last|first).*"));
    found = narrowed(found, word -> word.matches(".*(mean|avg|average).*"));
    if (found.size() == 1) {
      return found.get(0);
    }
    List<Integer> offered = found.isEmpty() ? columns(word -> !word.isEmpty()) : found;
    throw new BadInputException(
        source
            + " has a row for each measurement, but it is not clear which of the columns "
            + offered.stream().limit(10).map(headings::get).toList()
            + " holds it; head only that one rssi, gain or loss, or name it after a text file,"
            + " as in FILE:COLUMN");
  }

  private List<Integer> narrowed(List<Integer> columns, Predicate<String> test) {
    List<Integer> kept = columns.stream().filter(c -> test.test(word(c))).toList();
    return kept.isEmpty() ? columns : kept;
  }
}
