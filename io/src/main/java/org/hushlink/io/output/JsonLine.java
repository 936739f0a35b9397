package org.hushlink.io.output;

import java.util.List;
import java.util.OptionalDouble;
import tools.jackson.core.io.JsonStringEncoder;
import tools.jackson.core.io.NumberOutput;

/** Builds JSON on one line. A key without a value, or with an empty list, is left out. */
final class JsonLine {
  private final StringBuilder out;
  private boolean separate;

  /** Opens a document of the current format version. */
  JsonLine(StringBuilder out) {
    this.out = out;
    open('{').key("formatVersion").value(1);
  }

  JsonLine open(char bracket) {
    next().append(bracket);
    separate = false;
    return this;
  }

  JsonLine close(char bracket) {
    out.append(bracket);
    separate = true;
    return this;
  }

  JsonLine key(String key) {
    next().append('"').append(key).append("\": ");
    separate = false;
    return this;
  }

  JsonLine value(long value) {
    next().append(value);
    return this;
  }

  JsonLine value(boolean value) {
    next().append(value);
    return this;
  }

  JsonLine value(String text) {
    JsonStringEncoder.getInstance().quoteAsString(text, next().append('"'));
    out.append('"');
    return this;
  }

  JsonLine put(String key, String text) {
    return key(key).value(text);
  }

  JsonLine put(String key, double value) {
    if (Double.isFinite(value)) {
      key(key).next().append(NumberOutput.toString(value, true));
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

  JsonLine list(double... values) {
    open('[');
    for (double value : values) {
      next().append(NumberOutput.toString(value, true));
    }
    return close(']');
  }

  private StringBuilder next() {
    if (separate) {
      out.append(", ");
    }
    separate = true;
    return out;
  }
}
