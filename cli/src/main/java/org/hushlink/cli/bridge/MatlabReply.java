package org.hushlink.cli.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A reply as the fields of a MATLAB struct. A batch runs along the last axis of each. */
final class MatlabReply {
  private final Reply reply;
  private final int count;
  private final Map<String, MatValue> fields = new LinkedHashMap<>();

  private MatlabReply(Reply reply) {
    this.reply = reply;
    count = reply.count();
  }

  /** Returns the variable {@code result} and, if there are warnings to raise, {@code alerts}. */
  static Map<String, MatValue> of(Reply reply) {
    MatlabReply converted = new MatlabReply(reply);
    for (Field field : Field.ALL) {
      double[] column = reply.find(field);
      // A cell for each link would take longer to load than all the rest.
      if (column != null && field.kind() != Field.Kind.WORDS) {
        converted.fields.put(field.key(), converted.value(field, column));
      }
    }
    converted.addNotes();
    MatValue result = MatValue.struct(converted.fields);
    List<MatValue> alerts = converted.texts("alert");
    return alerts.isEmpty()
        ? Map.of("result", result)
        : Map.of("result", result, "alerts", cells(alerts));
  }

  private MatValue value(Field field, double[] column) {
    int links = reply.links();
    int antennas = reply.antennas();
    List<String> words = field.words();
    return switch (field.kind()) {
      case NUMBER -> MatValue.numbers(new int[] {count, 1}, column, null);
      case PER_LINK -> MatValue.numbers(new int[] {links, count}, column, null);
      case FLAG -> MatValue.flags(column);
      case WORD, WORDS -> each(column, numbers -> word(words, numbers[0]));
      case NAMED -> named(words, column);
      case INDICES ->
          each(column, all -> MatValue.row(Arrays.stream(given(all)).map(k -> k + 1).toArray()));
      case SENSITIVITIES -> each(column, all -> sensitivities(words, given(all)));
      case FREQUENCIES -> stacked(new int[] {links, 3}, column, false);
      case BEAMS -> stacked(new int[] {links, antennas}, column, true);
      case NOISE_BEAMS ->
          stacked(
              new int[] {links, column.length / count / links / antennas / 2, antennas},
              column,
              true);
    };
  }

  /** Returns one network's value, or a column of cells with each network's. */
  private MatValue each(double[] column, Function<double[], MatValue> value) {
    int width = column.length / count;
    List<MatValue> values = new ArrayList<>();
    for (int network = 0; network < count; network++) {
      values.add(value.apply(Arrays.copyOfRange(column, network * width, (network + 1) * width)));
    }
    return reply.isBatch() ? cells(values) : values.get(0);
  }

  private static MatValue cells(List<MatValue> values) {
    return MatValue.cell(new int[] {values.size(), 1}, values);
  }

  private static double[] given(double[] padded) {
    return Arrays.stream(padded).filter(number -> !Double.isNaN(number)).toArray();
  }

  private static MatValue word(List<String> words, double place) {
    return MatValue.text(Double.isNaN(place) ? "" : words.get((int) place));
  }

  private MatValue named(List<String> names, double[] column) {
    Map<String, MatValue> values = new LinkedHashMap<>();
    for (int k = 0; k < names.size(); k++) {
      int place = k;
      double[] all =
          IntStream.range(0, count).mapToDouble(n -> column[n * names.size() + place]).toArray();
      if (given(all).length > 0) {
        values.put(
            Language.camelCase(names.get(k)), MatValue.numbers(new int[] {count, 1}, all, null));
      }
    }
    return MatValue.struct(values);
  }

  private static MatValue sensitivities(List<String> limits, double[] triples) {
    List<MatValue> values = new ArrayList<>();
    for (int k = 0; k + 2 < triples.length; k += 3) {
      values.add(word(limits, triples[k]));
      values.add(MatValue.row(triples[k + 1] + 1));
      values.add(MatValue.row(triples[k + 2]));
    }
    return MatValue.structs(List.of("limit", "index", "gainPerDb"), values);
  }

  private MatValue stacked(int[] item, double[] column, boolean complex) {
    int[] places = Shapes.columnMajorPlaces(item);
    double[] real = new double[places.length * count];
    double[] imaginary = complex ? new double[real.length] : null;
    for (int k = 0; k < real.length; k++) {
      int place = k - k % places.length + places[k % places.length];
      real[place] = column[complex ? 2 * k : k];
      if (imaginary != null) {
        imaginary[place] = column[2 * k + 1];
      }
    }
    return MatValue.numbers(
        reply.isBatch() ? Shapes.stacked(item, count, true) : item, real, imaginary);
  }

  private void addNotes() {
    for (String kind : List.of("objective", "method", "unit")) {
      texts(kind).forEach(text -> fields.put(kind, text));
    }
    List<MatValue> messages = new ArrayList<>(Collections.nCopies(count, MatValue.text("")));
    for (Reply.Note note : reply.notes()) {
      if (note.kind().equals("message")) {
        messages.set(note.network(), MatValue.text(note.text()));
      } else if (note.kind().equals("bandwidth")) {
        fields.put(note.kind(), MatValue.row(Double.parseDouble(note.text())));
      }
    }
    if (reply.isBatch()) {
      fields.put("message", cells(messages));
    }
    if (!texts("linkName").isEmpty()) {
      fields.put("linkNames", cells(texts("linkName")));
    }
    fields.put("warnings", cells(texts("warning")));
    fields.put("assumptions", MatValue.text(String.join(" ", sentences("assumption"))));
  }

  private List<MatValue> texts(String kind) {
    return sentences(kind).stream().map(MatValue::text).toList();
  }

  private List<String> sentences(String kind) {
    List<String> texts = new ArrayList<>();
    for (Reply.Note note : reply.notes()) {
      if (note.kind().equals(kind)) {
        texts.add(note.text());
      }
    }
    return texts;
  }
}
