package org.hushlink.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the least xlsx file that holds one sheet. */
public final class XlsxBytes {
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private XlsxBytes() {}

  /**
   * Returns the XML of rows that are parted by / and cells that are parted by commas. A cell is a
   * number, a word, =VALUE for a formula with that saved value, or @DATE.
   */
  public static String sheet(String table) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    int number = 0;
    for (String row : table.split("/", -1)) {
      xml.append("<row r=\"").append(++number).append("\">");
      char column = 'A';
      for (String cell : row.split(",", -1)) {
        xml.append("<c r=\"").append(column++).append(number).append('"').append(content(cell));
      }
      xml.append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }

  private static String content(String cell) {
    if (cell.isEmpty()) {
      return "/>";
    }
    String rest = cell.substring(1);
    if (cell.startsWith("=")) {
      return "><f>Z9</f>" + (rest.isEmpty() ? "" : "<v>" + rest + "</v>") + "</c>";
    }
    if (cell.startsWith("@")) {
      return " t=\"d\"><v>" + rest + "</v></c>";
    }
    return cell.matches("[-\\d.e]+")
        ? "><v>" + cell + "</v></c>"
        : " t=\"inlineStr\"><is><t>" + cell + "</t></is></c>";
  }

  /** Returns a workbook, which may ask to be recalculated when it is opened. */
  public static byte[] of(String sheet, boolean recalculate) {
    Map<String, String> parts = new TreeMap<>();
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName=\"/xl/workbook.xml\" ContentType=\"application/"
            + "vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml\"/></Types>");
    parts.put(
        "xl/workbook.xml",
        ("<workbook xmlns:r=\"" + RELATIONS + "\">")
            + "<sheets><sheet name=\"S\" sheetId=\"1\" r:id=\"r1\"/></sheets>"
            + (recalculate ? "<calcPr fullCalcOnLoad=\"1\"/>" : "")
            + "</workbook>");
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id=\"r1\" Target=\"worksheets/sheet1.xml\""
            + (" Type=\"" + RELATIONS + "/worksheet\"/></Relationships>"));
    parts.put("xl/worksheets/sheet1.xml", sheet);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
