package org.hushlink.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hushlink.io.table.Cell.Kind;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Numbers;
import org.hushlink.io.text.SafeText;
import org.hushlink.io.text.SizeLimits;
import org.jspecify.annotations.Nullable;

/**
 * Turns a table with a row for each measurement into a matrix of receivers by transmitters. It
 * keeps only running sums for the wanted paths, so the rows may be countless.
 */
public final class LongSurvey {
  /**
   * What a caller wants of a long survey.
   *
   * @param transmitters with {@code receivers}, the nodes to keep; both empty for all
   * @param scale what the numbers are, unless their cells say dB or dBm
   * @param missingIsZero whether a level of 0 may be taken for "not heard"
   */
  public record Request(
      List<String> transmitters, List<String> receivers, ValueScale scale, boolean missingIsZero) {}

  /** Each path has the sum of its powers, their number, and the number of its zeros. */
  private static final int SUM = 0;

  private static final int COUNT = 1;
  private static final int ZEROS = 2;
  private static final int SLOTS = 3;

  private final String source;
  private final boolean sheet;
  private final Request request;
  private final @Nullable String asked;
  private final boolean decimalCommas;
  private final SurveyNodes senders;
  private final SurveyNodes receivers;
  private final List<double[]> paths = new ArrayList<>();
  private final List<String> captions = new ArrayList<>();
  private final DoubleSummaryStatistics sentPower = new DoubleSummaryStatistics();
  private @Nullable SurveyColumns header;
  private int measured;
  private int sentColumn;
  private int shift = -1;
  private ValueScale scale;
  private @Nullable String unit;
  private long rows;
  private long blanks;
  private long slots;
  private long firstZero;
  private boolean zeroIsPlausible;
  private String groupNode = "";
  private boolean merged;

  /**
   * Starts a survey.
   *
   * @param asked the heading of the measurements, or null to find it
   */
  LongSurvey(
      String source,
      boolean sheet,
      Request request,
      @Nullable String asked,
      boolean decimalCommas) {
    this.source = source;
    this.sheet = sheet;
    this.request = request;
    this.asked = asked;
    this.decimalCommas = decimalCommas;
    scale = request.scale();
    List<String> names =
        Stream.concat(request.transmitters().stream(), request.receivers().stream())
            .distinct()
            .toList();
    boolean exact = names.stream().map(LabelText::key).distinct().count() < names.size();
    senders = new SurveyNodes(source, request.transmitters(), exact);
    receivers = new SurveyNodes(source, request.receivers(), exact);
  }

  boolean hasHeader() {
    return header != null;
  }

  /** Takes the next row of the file, from its very first on. */
  void add(long line, List<String> written) {
    List<String> cells = sheet ? unmerged(written) : written;
    SurveyColumns columns = header;
    if (columns == null) {
      if (!adopt(cells) && captions.size() < CellGrid.HEADER_ROWS) {
        captions.add(new Row(line, cells).joined());
      }
      return;
    }
    int offset = shift < 0 ? columns.shift(cells) : shift;
    String sender = cell(cells, columns.sender() + offset);
    String receiver = cell(cells, columns.receiver() + offset);
    String text = cell(cells, measured + offset);
    Cell value = Cell.parseInTable(text);
    boolean named = !sender.isBlank() && !receiver.isBlank();
    boolean number = !Double.isNaN(value.real());
    if (!number && (adopt(cells) || !named || (rows == 0 && isUnit(text)))) {
      return; // The header of a further log, a row of units or a footnote.
    }
    if (!named && cells.stream().anyMatch(Totals::isLabel)) {
      return;
    }
    shift = offset;
    rows++;
    check(line, cells, columns, named, value, text);
    int from = senders.number(sender);
    int to = receivers.number(receiver);
    if (number) {
      noteUnit(line, value);
      zeroIsPlausible |= scale.isNearZero(value.real()) && !sender.equals(receiver);
    }
    if (from >= 0 && to >= 0) {
      blanks += number ? 0 : 1;
      if (number) {
        record(line, from, to, value.real());
        if (sentColumn >= 0) {
          Numbers.parse(cell(cells, sentColumn + offset)).ifPresent(sentPower);
        }
      }
    }
  }

  /** A sheet names a group's node once, in a merged cell, as pandas and pivot tables do. */
  private List<String> unmerged(List<String> cells) {
    if (header == null) {
      return cells;
    }
    int outer = Math.min(header.sender(), header.receiver());
    int inner = Math.max(header.sender(), header.receiver());
    if (!cell(cells, outer).isBlank()) {
      groupNode = cells.get(outer);
    } else if (!cell(cells, inner).isBlank() && rows > 0) {
      List<String> filled = new ArrayList<>(cells);
      filled.set(outer, groupNode);
      merged = true;
      return filled;
    }
    return cells;
  }

  private static String cell(List<String> cells, int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  private static boolean isUnit(String text) {
    return text.matches("(?i)\\W*(dBm?|linear)\\W*");
  }

  private boolean adopt(List<String> cells) {
    // A row whose nodes are called source and sink, and whose level is missing, is no header.
    if (header != null && new Row(0, cells).textCount() < 3) {
      return false;
    }
    Optional<SurveyColumns> found = SurveyColumns.of(cells);
    if (found.isPresent()) {
      header = found.get();
      measured = header.measured(source, asked, request.scale());
      sentColumn = header.sentPower();
    }
    return found.isPresent();
  }

  private void check(
      long line,
      List<String> cells,
      SurveyColumns columns,
      boolean named,
      Cell value,
      String text) {
    int width = columns.headings().size() + shift;
    String problem = null;
    if (!named) {
      problem = "a node is missing; write both nodes in every row";
    } else if (!sheet && isRagged(cells, width)) {
      problem =
          "it has "
              + Numbers.count(cells.size(), "cell")
              + ", but the header has "
              + width
              + "; every row needs as many";
    } else if (value.kind() == Kind.UNCOMPUTED) {
      throw Workbook.uncomputed(place(line));
    } else if (value.kind() == Kind.TEXT || value.kind() == Kind.COMPLEX) {
      problem = SafeText.quote(text) + " must be a real number, such as -81.5, or empty";
    } else if (!decimalCommas && Numbers.isAmbiguous(text)) {
      problem = "the comma in " + SafeText.quote(text) + " could mark decimals or thousands";
    } else if (scale == ValueScale.POWER && value.kind() == Kind.REAL && value.real() < 0) {
      problem =
          text.strip()
              + " is no linear power gain; for received levels give surveyPower (--survey-power),"
              + " and for gains in dB say scale: db (--scale db)";
    }
    if (problem != null) {
      throw new BadInputException(place(line) + ": " + problem);
    }
  }

  private static boolean isRagged(List<String> cells, int width) {
    for (int c = width; c < cells.size(); c++) {
      if (!cells.get(c).isBlank()) {
        return true;
      }
    }
    return cells.size() < width;
  }

  private String place(long line) {
    return source + (sheet ? ", row " : ", line ") + line;
  }

  private void noteUnit(long line, Cell value) {
    String own = value.kind().unit();
    if (unit == null) {
      unit = own;
      scale = own.isEmpty() || scale.isDecibels() ? scale : ValueScale.DB;
    } else if (!unit.equals(own) && Double.isFinite(value.real())) {
      throw new BadInputException(
          place(line)
              + ": its unit is not that of the rows above; write one in every row or in none");
    }
  }

  private void record(long line, int from, int to, double value) {
    while (paths.size() <= to) {
      paths.add(new double[0]);
    }
    double[] row = paths.get(to);
    if (row.length <= SLOTS * from) {
      int length = SLOTS * Math.max(senders.count(), from + from / 2);
      slots += length - row.length;
      SizeLimits.checkMemory(source, (double) Double.BYTES * slots);
      row = Arrays.copyOf(row, length);
      paths.set(to, row);
    }
    if (value == 0) {
      row[SLOTS * from + ZEROS]++;
      firstZero = firstZero == 0 ? line : firstZero;
    } else {
      row[SLOTS * from + SUM] += scale.toPower(value);
      row[SLOTS * from + COUNT]++;
    }
  }

  /** Returns the matrix, once all rows are in. */
  Table table() {
    SurveyColumns columns = header;
    if (columns == null || rows == 0) {
      throw new BadInputException(source + ": it has the header of a survey, but no rows");
    }
    List<String> headings = columns.headings();
    senders.checkAllFound(headings.get(columns.sender()));
    receivers.checkAllFound(headings.get(columns.receiver()));
    if (firstZero > 0 && !zeroIsPlausible && !request.missingIsZero()) {
      throw new BadInputException(place(firstZero) + " has " + scale.zeroProblem());
    }
    captions.add(headings.get(measured));
    List<String> warnings = new ArrayList<>();
    if (sentPower.getMin() < sentPower.getMax()) {
      warnings.add(
          source
              + " has rows that were sent at different powers, from "
              + Numbers.text(sentPower.getMin())
              + " to "
              + Numbers.text(sentPower.getMax())
              + ", but all are averaged as if sent at one; keep the rows of one power");
    } else if (sentPower.getCount() > 0) {
      captions.add("transmit power " + Numbers.text(sentPower.getMin()) + " dBm");
    }
    String extent =
        Numbers.count(rows, "row")
            + (" from " + headings.get(columns.sender()))
            + (" to " + headings.get(columns.receiver()))
            + (", column " + headings.get(measured))
            + (merged ? ", a blank node being the one above it" : "");
    List<Integer> to = receivers.order();
    List<Integer> from = senders.order();
    Table.Labels labels =
        new Table.Labels(
            to.stream().map(receivers::name).toList(),
            from.stream().map(senders::name).toList(),
            "");
    return new SurveyMeans(
        source,
        means(to, from),
        unit == null ? "" : unit,
        labels,
        captions,
        List.of(averaging()),
        warnings,
        extent);
  }

  private List<double[]> means(List<Integer> to, List<Integer> from) {
    SizeLimits.checkMemory(source, (double) Double.BYTES * to.size() * from.size());
    List<double[]> means = new ArrayList<>();
    for (int receiver : to) {
      double[] row = receiver < paths.size() ? paths.get(receiver) : new double[0];
      means.add(from.stream().mapToDouble(sender -> mean(row, SLOTS * sender)).toArray());
    }
    return means;
  }

  private double mean(double[] row, int at) {
    if (at >= row.length) {
      return Double.NaN;
    }
    double zeros = zeroIsPlausible ? row[at + ZEROS] : 0;
    return scale.fromPower((row[at + SUM] + zeros * scale.toPower(0)) / (row[at + COUNT] + zeros));
  }

  private String averaging() {
    long most = 0;
    long left = blanks;
    for (double[] row : paths) {
      for (int at = 0; at < row.length; at += SLOTS) {
        most = Math.max(most, (long) (row[at + COUNT] + (zeroIsPlausible ? row[at + ZEROS] : 0)));
        left += zeroIsPlausible ? 0 : (long) row[at + ZEROS];
      }
    }
    return "Each row is one measurement. "
        + (most > 1
            ? "Repeats, up to " + most + " of a path, are averaged in linear power"
            : "Repeats would be averaged in linear power, but no path has any")
        + (left > 0
            ? "; " + Numbers.count(left, "row") + " without a level had no part in that."
            : ".");
  }
}
