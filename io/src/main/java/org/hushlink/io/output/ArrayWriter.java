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
   * @param shape the shape of one item, of up to two axes
   * @param longestWord 0 for numbers
   */
  public record Variable(String name, List<Integer> shape, int longestWord) {
    /** Returns a variable whose items are arrays of numbers. */
    public static Variable numbers(String name, int... shape) {
      return new Variable(name, Arrays.stream(shape).boxed().toList(), 0);
    }

    /** Returns a variable whose items are words from a small set. */
    static Variable words(String name, int longest) {
      return new Variable(name, List.of(), longest);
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
  private final ByteBuffer[] buffers;
  private final long[] positions;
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
    buffers = new ByteBuffer[variables.size()];
    positions = new long[buffers.length];
    written = new long[buffers.length];
    for (int v = 0; v < buffers.length; v++) {
      buffers[v] = ByteBuffer.allocateDirect(BUFFER).order(ByteOrder.LITTLE_ENDIAN);
      positions[v] = format.start(v);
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

  /** Appends whole items, each row by row. */
  public void append(int variable, double[] items) throws IOException {
    List<Integer> shape = variables.get(variable).shape();
    double[] values =
        format.isColumnMajor() && shape.size() == 2
            ? transposed(items, shape.get(0), shape.get(1))
            : items;
    ByteBuffer buffer = buffers[variable];
    for (int done = 0; done < values.length; ) {
      if (buffer.remaining() < Double.BYTES) {
        flush(variable);
      }
      int now = Math.min(values.length - done, buffer.remaining() / Double.BYTES);
      buffer.asDoubleBuffer().put(values, done, now);
      buffer.position(buffer.position() + now * Double.BYTES);
      done += now;
    }
    written[variable] += values.length;
  }

  void append(int variable, String word) throws IOException {
    byte[] bytes = encodedWords.get(word);
    if (bytes == null) {
      bytes = format.encode(word, variables.get(variable));
      encodedWords.put(word, bytes);
    }
    if (buffers[variable].remaining() < bytes.length) {
      flush(variable);
    }
    buffers[variable].put(bytes);
    written[variable]++;
  }

  private static double[] transposed(double[] items, int rows, int columns) {
    double[] result = new double[items.length];
    for (int start = 0; start < items.length; start += rows * columns) {
      for (int i = 0; i < rows; i++) {
        for (int j = 0; j < columns; j++) {
          result[start + j * rows + i] = items[start + i * columns + j];
        }
      }
    }
    return result;
  }

  private void flush(int variable) throws IOException {
    ByteBuffer buffer = buffers[variable].flip();
    format.observe(variable, buffer);
    file.write(buffer, positions[variable]);
    positions[variable] += buffer.limit();
    buffer.clear();
  }

  /** Completes the file without putting it in place. */
  void finish() throws IOException {
    for (int v = 0; v < buffers.length; v++) {
      if (written[v] != count * variables.get(v).size()) {
        throw new IllegalStateException(variables.get(v) + " got " + written[v] + " values");
      }
      flush(v);
    }
    format.finish(file, positions);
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
}
