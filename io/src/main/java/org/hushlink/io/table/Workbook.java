package org.hushlink.io.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Numbers;
import org.hushlink.io.text.SizeLimits;

/** The sheets of an xlsx file. A formula gives the value that was saved with it. */
public final class Workbook implements Closeable {
  /** The reader keeps the shared strings in memory, at about this multiple of their XML. */
  private static final int STRING_OVERHEAD = 4;

  private final Path file;
  private final ReadableWorkbook book;

  /** Opens a workbook, once its parts have proved to be no larger than they declare. */
  public Workbook(Path file, ZipFile zip) throws IOException {
    this.file = file;
    double declared = 0;
    for (ZipEntry entry : Collections.list(zip.entries())) {
      declared += (double) entry.getSize();
      SizeLimits.checkExpansion(file.toString(), (double) file.toFile().length(), declared);
      if (entry.getName().contains("sharedStrings")) {
        SizeLimits.checkMemory(file.toString(), (double) STRING_OVERHEAD * entry.getSize());
      }
      try (InputStream in = zip.getInputStream(entry)) {
        in.skipNBytes(entry.getSize());
        if (in.read() >= 0) {
          throw new IOException("a part is larger than it declares, like a zip bomb");
        }
      }
    }
    try {
      book = new ReadableWorkbook(file.toFile());
    } catch (RuntimeException e) {
      throw new IOException("it is not a complete workbook", e);
    }
  }

  /** Returns the names of the sheets. */
  public List<String> sheets() {
    return book.getSheets().map(Sheet::getName).toList();
  }

  /** Reads the table on a sheet. */
  public Table read(String sheet, Table.Fit fit) throws IOException {
    CellGrid grid = new CellGrid(file + ":" + sheet, true);
    try (Stream<org.dhatim.fastexcel.reader.Row> rows =
        book.findSheet(sheet).orElseThrow().openStream()) {
      for (Iterator<org.dhatim.fastexcel.reader.Row> all = rows.iterator(); all.hasNext(); ) {
        org.dhatim.fastexcel.reader.Row row = all.next();
        List<String> cells = new ArrayList<>();
        for (int c = 0; c < row.getCellCount(); c++) {
          cells.add(row.getOptionalCell(c).map(Workbook::text).orElse(""));
        }
        grid.add(row.getRowNum(), cells);
      }
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError e) {
      throw new IOException("the sheet " + sheet + " cannot be read", e);
    }
    grid.checkDecimalMarks(false);
    return Layout.find(grid, fit);
  }

  private static String text(org.dhatim.fastexcel.reader.Cell cell) {
    if (cell.getValue() instanceof Number number) {
      // The exponent shows that the point in a stored 1.234 marks no thousands.
      String text = Numbers.text(number.doubleValue());
      return text.contains("e") ? text : text + "e0";
    }
    if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
      return "a formula without a saved value";
    }
    return cell.getType() == CellType.ERROR ? String.valueOf(cell.getRawValue()) : cell.getText();
  }

  @Override
  public void close() throws IOException {
    book.close();
  }
}
