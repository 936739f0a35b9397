package org.hushlink.io.document;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.Function;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Numbers;
import org.hushlink.io.text.SafeText;
import org.hushlink.io.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A mapping, a list or a single value from a document or a flag. Asking for what it does not hold
 * throws a {@link BadInputException} that names its place. Immutable.
 */
public final class Node implements Serializable {
  private static final long serialVersionUID = 1;

  private final Place place;

  /**
   * A String, a Double, a List of nodes, a double[] (a list of plain numbers), a MemoryArray, a
   * Map, or null.
   */
  private final @Nullable Object content;

  Node(Place place, @Nullable Object content) {
    this.place = place;
    this.content = content;
  }

  /** Returns a value that stands in no document, such as a flag's, which {@code source} names. */
  public static Node of(String source, String name, String text) {
    return new Node(new Place(source, 0, 0, name), text);
  }

  /** Returns a list that stands in no document, such as the values of a repeated flag. */
  public static Node list(String source, String name, List<Node> items) {
    return new Node(new Place(source, 0, 0, name), List.copyOf(items));
  }

  /**
   * Returns a value that a calling program gave: a Map or a List of such values, a String, a
   * Double, a double[], a {@link MemoryArray} or null.
   */
  public static Node ofValue(String source, String name, @Nullable Object value) {
    Place place = new Place(source, 0, 0, name);
    if (value instanceof Map<?, ?> mapping) {
      Map<String, Node> entries = new LinkedHashMap<>();
      mapping.forEach((key, item) -> entries.put(key + "", ofValue(source, key + "", item)));
      return new Node(place, entries);
    }
    if (value instanceof List<?> list) {
      List<Node> items = new ArrayList<>();
      list.forEach(item -> items.add(ofValue(source, Place.itemName(name, items.size()), item)));
      return new Node(place, items);
    }
    return new Node(place, value);
  }

  /** Returns a mapping without keys that stands in no document. */
  public static Node emptyMapping(String source) {
    return new Node(new Place(source, 0, 0, "the document"), Map.of());
  }

  /**
   * Splits a flag's value at its commas, with or without brackets; or at its semicolons if it has
   * any, so that commas can mark decimals. A single value stays as it is.
   */
  public Node asList() {
    String text = Numbers.tidy(text());
    if (text.startsWith("[") && text.endsWith("]")) {
      text = text.substring(1, text.length() - 1).strip();
      // MATLAB and NumPy print a list with spaces alone.
      text = text.matches("[-+.\\deE ]+") ? text.replaceAll(" +", ",") : text;
    }
    if (text.indexOf(',') > 0 && text.matches("[+-]?\\d+,\\d+ ?\\p{L}+")) {
      throw badValue(
          "the comma could mark decimals or part two values; write a decimal point, or a unit"
              + " after each value");
    }
    String[] parts = text.split(text.contains(";") ? ";" : ",", -1);
    if (parts.length == 1) {
      return new Node(place, text);
    }
    List<Node> items = new ArrayList<>();
    for (String part : parts) {
      items.add(new Node(place.item(items.size()), part.strip()));
    }
    return new Node(place, items);
  }

  /** Returns whether this holds keys and values. */
  public boolean isMapping() {
    return content instanceof Map;
  }

  /** Returns whether this is a list. */
  public boolean isList() {
    return content instanceof List || content instanceof double[] || content instanceof MemoryArray;
  }

  /** Returns the array, if this is a list that a calling program holds. It has no items. */
  public Optional<MemoryArray> memoryArray() {
    return content instanceof MemoryArray array ? Optional.of(array) : Optional.empty();
  }

  /** Returns whether this is a finite number that was written without quotes or a unit. */
  public boolean isNumber() {
    return content instanceof Double number && Double.isFinite(number);
  }

  /** Returns whether this is null or was left empty. */
  public boolean isNull() {
    return content == null;
  }

  /** Returns what messages call this value. */
  public String name() {
    return place.name();
  }

  /** Returns a mapping's entries in the document's order. */
  @SuppressWarnings("unchecked") // TreeBuilder makes no other kind of map.
  public Map<String, Node> entries() {
    if (content instanceof Map) {
      return Collections.unmodifiableMap((Map<String, Node>) content);
    }
    throw badValue("it must hold keys and values, written as key: value");
  }

  /** Returns the value of a mapping's key, unless it is absent or null. */
  public Optional<Node> find(String key) {
    Node value = entries().get(key);
    return value == null || value.isNull() ? Optional.empty() : Optional.of(value);
  }

  /** Returns the value of a key that the mapping must have. */
  public Node get(String key) {
    Optional<Node> value = find(key);
    if (value.isEmpty()) {
      throw fault(place.name() + " has no " + key + "; add it");
    }
    return value.get();
  }

  /** Refuses any other key, and suggests the one that was meant. */
  public Node allowKeys(Collection<String> known) {
    for (Map.Entry<String, Node> entry : entries().entrySet()) {
      String key = entry.getKey();
      if (!known.contains(key)) {
        throw entry
            .getValue()
            .fault("unknown key " + SafeText.quote(key) + "; " + Spelling.advice(key, known));
      }
    }
    return this;
  }

  /** Refuses a mapping whose optional {@code formatVersion} is not 1. */
  public Node checkFormatVersion() {
    Optional<Node> version = find("formatVersion");
    if (version.isPresent() && version.get().number() != 1) {
      throw version.get().badValue("this Hushlink reads version 1; a later one needs an update");
    }
    return this;
  }

  /** Returns a list's items. Anything else counts as a list of one. */
  @SuppressWarnings("unchecked") // TreeBuilder makes no other kind of list.
  public List<Node> items() {
    if (content instanceof MemoryArray) {
      throw fault(SafeText.terminal(name()) + " must be one real number or a vector of them");
    }
    if (content instanceof double[] numbers) {
      List<Node> items = new ArrayList<>(numbers.length);
      for (double number : numbers) {
        items.add(new Node(place.item(items.size()), number));
      }
      return items;
    }
    return content instanceof List
        ? Collections.unmodifiableList((List<Node>) content)
        : List.of(this);
  }

  /** Returns the number of {@link #items}. */
  public int size() {
    return content instanceof double[] numbers ? numbers.length : items().size();
  }

  /**
   * Returns whether this is a list of plain numbers, which are far cheaper to copy than to visit.
   */
  public boolean holdsPlainNumbers() {
    return content instanceof double[];
  }

  /** Copies the numbers of a list that {@linkplain #holdsPlainNumbers holds plain numbers}. */
  public void copyPlainNumbers(double[] target, int offset) {
    if (content instanceof double[] numbers) {
      System.arraycopy(numbers, 0, target, offset, numbers.length);
    }
  }

  /** Returns a single value as text. */
  public String text() {
    if (content instanceof String text) {
      return text;
    }
    if (content instanceof Double number) {
      return Numbers.text(number);
    }
    throw badValue("it must be a single value");
  }

  /** Returns a finite number without a unit. */
  public double number() {
    if (content instanceof Double number && Double.isFinite(number)) {
      return number;
    }
    return number(text(), "it must be a finite number");
  }

  /** Reads the digits of this value, which may have had a unit after them. */
  double number(String digits, String fix) {
    if (Numbers.isAmbiguous(digits)) {
      throw badValue(
          "the comma could mark decimals or thousands; write "
              + digits.replace(',', '.')
              + " or "
              + digits.replace(",", ""));
    }
    OptionalDouble number = Numbers.parse(digits);
    if (number.isEmpty() || !Double.isFinite(number.getAsDouble())) {
      throw badValue(fix);
    }
    return number.getAsDouble();
  }

  /** Returns a whole number within limits; 1e6 counts as one. */
  public long integer(long least, long most) {
    String fix = "it must be a whole number from " + least + " to " + most;
    long value;
    try {
      value = Long.parseLong(Numbers.tidy(text()));
    } catch (NumberFormatException e) {
      double number = number(text(), fix);
      if (number != Math.rint(number) || Math.abs(number) > 0x1p53) {
        throw badValue(fix);
      }
      value = (long) number;
    }
    if (value < least || value > most) {
      throw badValue(fix);
    }
    return value;
  }

  /** Returns the choice that this value names, whatever its case and hyphens. */
  public <T> T choice(T[] choices, Function<T, String> name) {
    List<String> names = new ArrayList<>();
    for (T choice : choices) {
      if (Spelling.same(text(), name.apply(choice))) {
        return choice;
      }
      names.add(name.apply(choice));
    }
    throw badValue(Spelling.advice(text(), names));
  }

  /** Returns the word that this value names, whatever its case and hyphens. */
  public String choice(List<String> words) {
    return choice(words.toArray(new String[0]), Function.identity());
  }

  /** Returns the file and line, or the flag, that this came from. */
  public String position() {
    return place.position();
  }

  /** Returns the error "position: sentence". */
  public BadInputException fault(String sentence) {
    return new BadInputException(position() + ": " + sentence);
  }

  /** Returns the error "position: name is value: fix". */
  public BadInputException badValue(String fix) {
    return fault(SafeText.terminal(place.name()) + " is " + shown() + ": " + fix);
  }

  private String shown() {
    if (isNull()) {
      return "empty";
    }
    if (isMapping() || isList()) {
      return isList() ? "a list" : "a mapping";
    }
    return Numbers.isPlain(text()) && text().length() < 30 ? text() : SafeText.quote(text());
  }

  /** Returns the content on one line, without its place, comments or layout. */
  @Override
  public String toString() {
    if (isMapping()) {
      StringJoiner all = new StringJoiner(", ", "{", "}");
      entries().forEach((key, value) -> all.add(key + ": " + value));
      return all.toString();
    }
    if (isList()) {
      return content instanceof MemoryArray ? "an array" : items().toString();
    }
    return isNull() ? "null" : text();
  }
}
