package org.hushlink.io.table;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Numbers;

/** The sheets of an xlsx file. A formula gives the value that was saved with it. */
public final class Workbook implements Closeable {
  private static final int SAMPLE_ROWS = 100;

  private final Path file;
  private final WorkbookParts parts;
  private final ReadableWorkbook book;

  /** The formulas in the sheet last read, and those of them with the value 0. */
  private long formulas;

  private long zeroFormulas;

  /** Opens a workbook, once its parts have proved to be no larger than they declare. */
  public Workbook(Path file, ZipFile zip) throws IOException {
    this.file = file;
    parts = new WorkbookParts(file, zip);
    try {
      book = new ReadableWorkbook(parts.readable().toFile());
    } catch (IOException | RuntimeException e) {
      parts.close();
      throw new IOException("it is not a complete workbook", e);
    }
  }

  static BadInputException uncomputed(String cell) {
    return new BadInputException(
        cell
            + " is a formula that was never computed; open the file in a spreadsheet, recalculate"
            + " it and save it, or write values in place of formulas");
  }

  /** Returns the names of the sheets. */
  public List<String> sheets() {
    return book.getSheets().map(Sheet::getName).toList();
  }

  /** Reads the table on a sheet. */
  public Table read(String sheet, Table.Fit fit) throws IOException {
    String source = file + ":" + sheet;
    if (fit.survey().isPresent()) {
      List<List<String>> top = new ArrayList<>();
      visit(sheet, SAMPLE_ROWS, (number, cells) -> top.add(cells));
      if (SurveyColumns.headOneOf(top)) {
        LongSurvey survey = new LongSurvey(source, true, fit.survey().get(), null, false);
        visit(sheet, Long.MAX_VALUE, survey::add);
        return survey.table();
      }
    }
    CellGrid grid = new CellGrid(source, true);
    visit(sheet, Long.MAX_VALUE, grid::add);
    if (formulas > 1 && zeroFormulas == formulas) {
      grid.warn(" has the value 0 for every formula; if they were never computed, recalculate it");
    }
    grid.checkDecimalMarks(false);
    return Layout.find(grid, fit);
  }

  private void visit(String sheet, long most, BiConsumer<Long, List<String>> visitor)
      throws IOException {
    formulas = 0;
    zeroFormulas = 0;
    try (Stream<org.dhatim.fastexcel.reader.Row> rows =
        book.findSheet(sheet).orElseThrow().openStream()) {
      Iterator<org.dhatim.fastexcel.reader.Row> all = rows.iterator();
      for (long count = 0; count < most && all.hasNext(); count++) {
        org.dhatim.fastexcel.reader.Row row = all.next();
        List<String> cells = new ArrayList<>();
        for (int c = 0; c < row.getCellCount(); c++) {
          cells.add(row.getOptionalCell(c).map(this::text).orElse(""));
        }
        visitor.accept((long) row.getRowNum(), cells);
      }
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError e) {
      throw new IOException("the sheet " + sheet + " cannot be read", e);
    }
  }

  private String text(org.dhatim.fastexcel.reader.Cell cell) {
    if (cell.getType() == CellType.FORMULA) {
      boolean zero = cell.getValue() instanceof Number number && number.doubleValue() == 0;
      // A library that cannot compute saves no value, or 0 and the request to recalculate.
      if (cell.getValue() == null || (zero && parts.awaitsCalculation())) {
        return Cell.UNCOMPUTED_MARK;
      }
      formulas++;
      zeroFormulas += zero ? 1 : 0;
    }
    if (cell.getValue() instanceof Number number) {
      // The exponent shows that the point in a stored 1.234 marks no thousands.
      String text = Numbers.text(number.doubleValue());
      return text.contains("e") ? text : text + "e0";
    }
    return cell.getType() == CellType.ERROR ? String.valueOf(cell.getRawValue()) : cell.getText();
  }

  @Override
  public void close() throws IOException {
    try (parts) {
      book.close();
    }
  }
}
