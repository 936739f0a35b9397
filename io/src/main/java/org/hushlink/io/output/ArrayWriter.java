package org.hushlink.io.output;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.hushlink.io.text.BadInputException;

/**
 * Streams a batch of known length to an .npz, .mat or .npy file. Each variable is appended to on
 * its own and goes straight to its place. The batch axis is the last in .mat and else the first.
 */
public final class ArrayWriter implements Closeable {
  private static final int BUFFER = 1 << 17;

  /**
   * One array of the file.
   *
   * @param shape the shape of one item
   * @param longestWord 0 for numbers
   */
  public record Variable(String name, List<Integer> shape, int longestWord, boolean complex) {
    /** Returns a variable whose items are arrays of numbers. */
    public static Variable numbers(String name, int... shape) {
      return new Variable(name, Arrays.stream(shape).boxed().toList(), 0, false);
    }

    /** Returns a variable whose items are arrays of complex numbers. */
    public static Variable complexNumbers(String name, int... shape) {
      return new Variable(name, Arrays.stream(shape).boxed().toList(), 0, true);
    }

    /** Returns a variable whose items are words from a small set. */
    static Variable words(String name, int longest) {
      return new Variable(name, List.of(), longest, false);
    }

    boolean isWords() {
      return longestWord > 0;
    }

    int size() {
      int size = 1;
      for (int length : shape) {
        size *= length;
      }
      return size;
    }
  }

  private final OutputFile file;
  private final ArrayFormat format;
  private final List<Variable> variables;
  private final long count;
  private final Lane[] lanes;
  private final Map<Integer, Lane> imaginaryLanes = new HashMap<>();
  private final long[] written;
  private final Map<String, byte[]> encodedWords = new HashMap<>();

  /** Without a count, each variable holds one item and has no batch axis. */
  ArrayWriter(OutputFile file, String extension, OptionalLong count, List<Variable> variables) {
    this.file = file;
    this.variables = variables;
    this.count = count.orElse(1);
    format =
        extension.equals(".mat")
            ? new MatFormat(variables, count)
            : new NumpyFormat(variables, count, extension.equals(".npz"));
    lanes = new Lane[variables.size()];
    written = new long[lanes.length];
    for (int v = 0; v < lanes.length; v++) {
      lanes[v] = new Lane(v, format.start(v));
      if (variables.get(v).complex() && format.imaginaryStart(v) >= 0) {
        imaginaryLanes.put(v, new Lane(v, format.imaginaryStart(v)));
      }
    }
  }

  /** Starts a file of {@code count} items in each variable; .npy holds only one variable. */
  public static ArrayWriter create(Path target, long count, List<Variable> variables)
      throws IOException {
    String extension = OutputFile.extension(target);
    boolean single = extension.equals(".npy") && variables.size() == 1;
    if (!single && !extension.equals(".npz") && !extension.equals(".mat")) {
      throw new BadInputException(target + ": these arrays need a name that ends in .npz or .mat");
    }
    OutputFile file = OutputFile.create(target);
    try {
      return new ArrayWriter(file, extension, OptionalLong.of(count), variables);
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
  }

  /** Appends whole items, each with its last axis running fastest. */
  public void append(int variable, double[] items) throws IOException {
    lanes[variable].put(inFileOrder(variable, items));
    written[variable] += items.length;
  }

  /** Appends whole items to a complex variable. */
  public void append(int variable, double[] real, double[] imaginary) throws IOException {
    Lane apart = imaginaryLanes.get(variable);
    if (apart != null) {
      apart.put(inFileOrder(variable, imaginary));
      append(variable, real);
      return;
    }
    double[] pairs = new double[2 * real.length];
    Arrays.setAll(pairs, k -> k % 2 == 0 ? real[k / 2] : imaginary[k / 2]);
    lanes[variable].put(pairs);
    written[variable] += real.length;
  }

  void append(int variable, String word) throws IOException {
    byte[] bytes = encodedWords.get(word);
    if (bytes == null) {
      bytes = format.encode(word, variables.get(variable));
      encodedWords.put(word, bytes);
    }
    lanes[variable].put(bytes);
    written[variable]++;
  }

  private double[] inFileOrder(int variable, double[] items) {
    List<Integer> shape = variables.get(variable).shape();
    if (!format.isColumnMajor() || shape.size() < 2) {
      return items;
    }
    int size = variables.get(variable).size();
    double[] result = new double[items.length];
    for (int k = 0; k < size; k++) {
      int place = 0;
      for (int axis = shape.size() - 1, rest = k; axis >= 0; axis--) {
        place = place * shape.get(axis) + rest % shape.get(axis);
        rest /= shape.get(axis);
      }
      for (int start = 0; start < items.length; start += size) {
        result[start + place] = items[start + k];
      }
    }
    return result;
  }

  /** Completes the file without putting it in place. */
  void finish() throws IOException {
    long[] ends = new long[lanes.length];
    for (int v = 0; v < lanes.length; v++) {
      if (written[v] != count * variables.get(v).size()) {
        throw new IllegalStateException(variables.get(v) + " got " + written[v] + " values");
      }
      lanes[v].flush();
      ends[v] = lanes[v].position;
    }
    for (Lane lane : imaginaryLanes.values()) {
      lane.flush();
    }
    format.finish(file, ends);
  }

  /** Completes the file and puts it in the target's place. */
  public void commit() throws IOException {
    finish();
    file.commit();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  /** A stretch of the file that is filled from its start. */
  private final class Lane {
    private final int variable;
    private final ByteBuffer buffer =
        ByteBuffer.allocateDirect(BUFFER).order(ByteOrder.LITTLE_ENDIAN);
    private long position;

    Lane(int variable, long position) {
      this.variable = variable;
      this.position = position;
    }

    void put(double[] values) throws IOException {
      for (int done = 0; done < values.length; ) {
        if (buffer.remaining() < Double.BYTES) {
          flush();
        }
        int now = Math.min(values.length - done, buffer.remaining() / Double.BYTES);
        buffer.asDoubleBuffer().put(values, done, now);
        buffer.position(buffer.position() + now * Double.BYTES);
        done += now;
      }
    }

    void put(byte[] bytes) throws IOException {
      if (buffer.remaining() < bytes.length) {
        flush();
      }
      buffer.put(bytes);
    }

    void flush() throws IOException {
      format.observe(variable, buffer.flip());
      file.write(buffer, position);
      position += buffer.limit();
      buffer.clear();
    }
  }
}
