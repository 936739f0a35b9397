package org.hushlink.io.output;

import java.util.List;
import java.util.OptionalDouble;
import org.hushlink.network.ComplexArray;
import tools.jackson.core.io.JsonStringEncoder;

/**
 * Builds JSON on one line. A key without a value, or with an empty list, is left out.
 *
 * <p>Jackson escapes the text and formats the numbers, but its generator is not used. With the
 * spaces that results have after commas and colons it is slower on a batch, and loading it slows
 * the start. {@code WriterBenchmark} measures both.
 */
final class JsonLine {
  private final Utf8Buffer out;
  private boolean separate;

  /** Opens a document of the current format version. */
  JsonLine(Utf8Buffer out) {
    this.out = out;
    open('{').key("formatVersion").value(1);
  }

  JsonLine open(char bracket) {
    next().add(bracket);
    separate = false;
    return this;
  }

  JsonLine close(char bracket) {
    out.add(bracket);
    separate = true;
    return this;
  }

  JsonLine key(String key) {
    next().add('"').add(key).add('"').add(':').add(' ');
    separate = false;
    return this;
  }

  JsonLine value(long value) {
    next().addWhole(value);
    return this;
  }

  JsonLine value(boolean value) {
    next().add(Boolean.toString(value));
    return this;
  }

  JsonLine value(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    JsonStringEncoder.getInstance().quoteAsString(text, escaped);
    next().add('"').add(escaped.toString()).add('"');
    return this;
  }

  JsonLine put(String key, String text) {
    return key(key).value(text);
  }

  /** Puts one of Hushlink's own names, which need no escaping. */
  JsonLine putName(String key, String name) {
    key(key).next().add('"').add(name).add('"');
    return this;
  }

  JsonLine put(String key, double value) {
    if (Double.isFinite(value)) {
      key(key).next().addDouble(value);
    }
    return this;
  }

  JsonLine put(String key, OptionalDouble value) {
    return put(key, value.orElse(Double.NaN));
  }

  JsonLine put(String key, double[] values) {
    return values.length == 0 ? this : key(key).list(values);
  }

  JsonLine put(String key, List<String> texts) {
    if (!texts.isEmpty()) {
      key(key).open('[');
      texts.forEach(this::value);
      close(']');
    }
    return this;
  }

  /** Puts indices that count from 0 as numbers that count from 1. */
  JsonLine putIndices(String key, List<Integer> indices) {
    if (!indices.isEmpty()) {
      key(key).open('[');
      for (int index : indices) {
        value(index + 1L);
      }
      close(']');
    }
    return this;
  }

  /** Puts {real: [...], imag: [...]}, with a level of lists for each axis. */
  JsonLine put(String key, ComplexArray array) {
    key(key).open('{').key("real").nest(array.realParts(), array.shape(), 0, 0);
    key("imag").nest(array.imagParts(), array.shape(), 0, 0);
    return close('}');
  }

  private void nest(double[] values, int[] shape, int axis, int index) {
    if (axis == shape.length) {
      next().addDouble(values[index]);
      return;
    }
    open('[');
    for (int k = 0; k < shape[axis]; k++) {
      nest(values, shape, axis + 1, index * shape[axis] + k);
    }
    close(']');
  }

  JsonLine list(double... values) {
    open('[');
    for (double value : values) {
      next().addDouble(value);
    }
    return close(']');
  }

  private Utf8Buffer next() {
    if (separate) {
      out.add(',').add(' ');
    }
    separate = true;
    return out;
  }
}
