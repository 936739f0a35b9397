package org.hushlink.io.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.hushlink.io.text.Numbers;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.MinimalPrettyPrinter;

/**
 * Times one writer on the links of results with ten links: the first result in a new JVM, and then
 * many. The argument is json, jackson, csv or fastcsv.
 *
 * <pre>java -cp cli/target/hushlink.jar:io/target/test-classes \
 *     org.hushlink.io.output.WriterBenchmark jackson</pre>
 */
public final class WriterBenchmark {
  private static final int LINKS = 10;
  private static final int GROUP = 64;
  private static final int GROUPS = 1000;
  private static final List<String> KEYS =
      List.of("power", "rate", "leakRate", "secrecyRate", "efficiency");
  private static final double[] VALUES = new Random(1).doubles(4096).toArray();

  private static int position;

  private WriterBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    long start = System.nanoTime();
    long bytes = write(arguments[0], 1);
    System.out.printf("%s: first result %.1f ms", arguments[0], (System.nanoTime() - start) / 1e6);
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 4; round++) {
      start = System.nanoTime();
      for (int group = 0; group < GROUPS; group++) {
        bytes += write(arguments[0], GROUP);
      }
      least = Math.min(least, System.nanoTime() - start);
    }
    System.out.printf(", then %.2f us each; %d bytes%n", least / 1e3 / GROUP / GROUPS, bytes);
  }

  private static double value() {
    return VALUES[position++ % VALUES.length];
  }

  private static int write(String writer, int results) throws IOException {
    return switch (writer) {
      case "json" -> json(results);
      case "jackson" -> Jackson.write(results);
      case "csv" -> csv(results);
      case "fastcsv" -> fastCsv(results);
      default -> throw new IllegalArgumentException("no writer " + writer);
    };
  }

  private static int json(int results) {
    Utf8Buffer text = new Utf8Buffer();
    for (int k = 0; k < results; k++) {
      JsonLine json = new JsonLine(text).key("links").open('[');
      for (int link = 0; link < LINKS; link++) {
        json.open('{');
        KEYS.forEach(key -> json.put(key, value()));
        json.putName("role", "served").close('}');
      }
      json.close(']').close('}');
    }
    return text.size();
  }

  private static int csv(int results) {
    Utf8Buffer text = new Utf8Buffer();
    CsvRows rows = new CsvRows(text, KEYS.size() + 1);
    for (int row = 0; row < results * LINKS; row++) {
      KEYS.forEach(key -> rows.number(value()));
      rows.name("served").endRow();
    }
    return text.size();
  }

  private static int fastCsv(int results) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (CsvWriter writer = CsvWriter.builder().build(out)) {
      for (int row = 0; row < results * LINKS; row++) {
        CsvWriter.CsvWriterRecord cells = writer.writeRecord();
        KEYS.forEach(key -> cells.writeField(Numbers.text(value())));
        cells.writeField("served").endRecord();
      }
    }
    return out.size();
  }

  /** Apart, so that only its own run loads Jackson's generator. */
  private static final class Jackson extends ObjectWriteContext.Base {
    private static final JsonFactory FACTORY =
        JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

    static int write(int results) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      try (JsonGenerator json = FACTORY.createGenerator(new Jackson(), out)) {
        for (int k = 0; k < results; k++) {
          json.writeStartObject().writeNumberProperty("formatVersion", 1);
          json.writeArrayPropertyStart("links");
          for (int link = 0; link < LINKS; link++) {
            json.writeStartObject();
            KEYS.forEach(key -> json.writeNumberProperty(key, value()));
            json.writeStringProperty("role", "served").writeEndObject();
          }
          json.writeEndArray().writeEndObject();
        }
      }
      return out.size();
    }

    @Override
    public PrettyPrinter getPrettyPrinter() {
      return new Spaced();
    }
  }

  private static final class Spaced extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

    @Override
    public void writeObjectNameValueSeparator(JsonGenerator json) {
      json.writeRaw(':').writeRaw(' ');
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) {
      json.writeRaw(',').writeRaw(' ');
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) {
      json.writeRaw(',').writeRaw(' ');
    }
  }
}
