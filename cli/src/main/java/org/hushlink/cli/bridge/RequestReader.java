package org.hushlink.cli.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hushlink.io.document.MemoryArray;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a request from Python, which is written in doubles alone. Each value is a tag and then:
 *
 * <pre>
 * 0 null          nothing
 * 1 number        the number
 * 2 text          a count, and as many bytes of UTF-8
 * 3 list          a count, and as many values
 * 4 mapping       a count, and as many pairs of a text and a value
 * 5 numbers       a count, and as many numbers
 * 6 array         the addresses of its real and imaginary parts (-1 if none), a rank, the lengths
 * </pre>
 */
final class RequestReader {
  private final Memory memory;
  private long address;

  RequestReader(Memory memory, long address) {
    this.memory = memory;
    this.address = address;
  }

  /** Returns a Map, List, String, Double, double[], {@link MemoryArray} or null. */
  @Nullable Object value() {
    int tag = (int) next();
    return switch (tag) {
      case 0 -> null;
      case 1 -> next();
      case 2 -> text();
      case 3 -> list();
      case 4 -> mapping();
      case 5 -> numbers();
      case 6 -> array();
      default -> throw new IllegalStateException("a request holds the unknown tag " + tag);
    };
  }

  private double next() {
    return memory.get(address++);
  }

  private double[] numbers() {
    double[] numbers = new double[(int) next()];
    memory.read(address, numbers.length, numbers, 0);
    address += numbers.length;
    return numbers;
  }

  private String text() {
    byte[] bytes = new byte[(int) next()];
    for (int k = 0; k < bytes.length; k++) {
      bytes[k] = (byte) (int) next();
    }
    return new String(bytes, UTF_8);
  }

  private List<@Nullable Object> list() {
    List<@Nullable Object> items = new ArrayList<>();
    for (int left = (int) next(); left > 0; left--) {
      items.add(value());
    }
    return items;
  }

  private Map<String, @Nullable Object> mapping() {
    Map<String, @Nullable Object> entries = new LinkedHashMap<>();
    for (int left = (int) next(); left > 0; left--) {
      entries.put(String.valueOf(value()), value());
    }
    return entries;
  }

  private MemoryArray array() {
    long real = (long) next();
    long imaginary = (long) next();
    return new MemoryArray(shape(), false, part(real), imaginary < 0 ? null : part(imaginary));
  }

  private int[] shape() {
    int[] shape = new int[(int) next()];
    for (int axis = 0; axis < shape.length; axis++) {
      shape[axis] = (int) next();
    }
    return shape;
  }

  private MemoryArray.Part part(long start) {
    return (first, count, target, offset) -> memory.read(start + first, count, target, offset);
  }
}
