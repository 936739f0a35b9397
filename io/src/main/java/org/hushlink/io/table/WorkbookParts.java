package org.hushlink.io.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.hushlink.io.text.SizeLimits;
import org.jspecify.annotations.Nullable;

/** Checks the parts of an xlsx file, and finds in them what the spreadsheet reader does not. */
final class WorkbookParts implements Closeable {
  /** The reader keeps the shared strings in memory, at about this multiple of their XML. */
  private static final int STRING_OVERHEAD = 4;

  private static final int BUFFER = 1 << 16;
  private static final int LONGEST_SETTINGS = 1 << 20;
  private static final Pattern AWAITS = Pattern.compile("fullCalcOnLoad=[\"'](1|true)");

  /** The four bytes before a cell's type, which is d for a date in ISO form. */
  private static final int TYPE_ATTRIBUTE = ' ' << 24 | 't' << 16 | '=' << 8 | '"';

  private final Path file;
  private @Nullable Path copy;
  private boolean awaitsCalculation;
  private boolean hasDates;

  WorkbookParts(Path file, ZipFile zip) throws IOException {
    this.file = file;
    double declared = 0;
    for (ZipEntry entry : Collections.list(zip.entries())) {
      declared += (double) entry.getSize();
      SizeLimits.checkExpansion(file.toString(), (double) file.toFile().length(), declared);
      if (entry.getName().contains("sharedStrings")) {
        SizeLimits.checkMemory(file.toString(), (double) STRING_OVERHEAD * entry.getSize());
      }
      transfer(zip, entry, OutputStream.nullOutputStream());
      if (entry.getName().endsWith("workbook.xml")) {
        try (InputStream in = zip.getInputStream(entry)) {
          String settings = new String(in.readNBytes(LONGEST_SETTINGS), ISO_8859_1);
          awaitsCalculation = AWAITS.matcher(settings).find();
        }
      }
    }
    if (hasDates) {
      copyWithoutDates(zip);
    }
  }

  /** Returns whether the file asks to have all its formulas computed when it is opened. */
  boolean awaitsCalculation() {
    return awaitsCalculation;
  }

  /** Returns the file for the reader to open. */
  Path readable() {
    return copy == null ? file : copy;
  }

  /** The reader fails on the cell type d, but gives the text of the type e as it stands. */
  private void copyWithoutDates(ZipFile zip) throws IOException {
    Path target = Files.createTempFile("hushlink-", ".xlsx");
    copy = target;
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(target))) {
      out.setLevel(Deflater.BEST_SPEED);
      for (ZipEntry entry : Collections.list(zip.entries())) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        transfer(zip, entry, out);
      }
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Copies a part with its dates retyped, and checks its size and its checksum. */
  private void transfer(ZipFile zip, ZipEntry entry, OutputStream out) throws IOException {
    boolean sheet = entry.getName().contains("worksheets/");
    byte[] buffer = new byte[BUFFER];
    CRC32 checksum = new CRC32();
    long size = 0;
    int recent = 0;
    try (InputStream in = zip.getInputStream(entry)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        size += count;
        if (size > entry.getSize()) {
          throw new IOException("a part is larger than it declares, like a zip bomb");
        }
        checksum.update(buffer, 0, count);
        for (int k = 0; sheet && k < count; k++) {
          if (recent == TYPE_ATTRIBUTE && buffer[k] == 'd' && !startsDataTable(buffer, k, count)) {
            buffer[k] = 'e';
            hasDates = true;
          }
          recent = recent << 8 | (buffer[k] & 0xFF);
        }
        out.write(buffer, 0, count);
      }
    }
    if (size < entry.getSize() || checksum.getValue() != entry.getCrc()) {
      throw new IOException("a part does not match its size or checksum");
    }
  }

  /** A formula may have the type dataTable. */
  private static boolean startsDataTable(byte[] buffer, int at, int count) {
    return at + 1 < count && buffer[at + 1] != '"';
  }

  @Override
  public void close() throws IOException {
    if (copy != null) {
      Files.deleteIfExists(copy);
    }
  }
}
