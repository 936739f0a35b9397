package org.hushlink.io.output;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.hushlink.io.output.ArrayWriter.Variable;
import org.hushlink.io.text.BadInputException;

/**
 * An uncompressed level 5 MAT file. A batch runs along the last axis. Words become a cell array,
 * whose size is known only at the end, so they must be the last variable.
 */
final class MatFormat implements ArrayFormat {
  private static final int FILE_HEADER = 128;
  private static final int INT8 = 1;
  private static final int UINT16 = 4;
  private static final int INT32 = 5;
  private static final int UINT32 = 6;
  private static final int DOUBLE = 9;
  private static final int MATRIX = 14;
  private static final int CELL_CLASS = 1;
  private static final int CHAR_CLASS = 4;
  private static final int DOUBLE_CLASS = 6;
  private static final int COMPLEX_FLAG = 0x800;
  private static final int TAG = 8;

  private final List<Variable> variables;
  private final OptionalLong count;
  private final long[] starts;

  MatFormat(List<Variable> variables, OptionalLong count) {
    this.variables = variables;
    this.count = count;
    starts = new long[variables.size()];
    long position = FILE_HEADER;
    for (int v = 0; v < starts.length; v++) {
      Variable variable = variables.get(v);
      if (variable.isWords() && v < starts.length - 1) {
        throw new IllegalArgumentException("words must be the last variable");
      }
      int itemBytes =
          variable.isWords()
              ? text("", " ".repeat(variable.longestWord())).length
              : Double.BYTES * variable.size();
      long bytes = count.orElse(1) * itemBytes;
      long all = variable.complex() ? 2 * bytes + TAG : bytes;
      if (all > Integer.MAX_VALUE - FILE_HEADER) {
        throw new BadInputException(
            variable.name() + " would be over 2 GB, the limit in a .mat file; write .npz instead");
      }
      starts[v] = position + header(variable, 0).length;
      position = starts[v] + all;
    }
  }

  @Override
  public long start(int variable) {
    return starts[variable];
  }

  @Override
  public long imaginaryStart(int variable) {
    return starts[variable] + count.orElse(1) * Double.BYTES * variables.get(variable).size() + TAG;
  }

  @Override
  public boolean isColumnMajor() {
    return true;
  }

  @Override
  public byte[] encode(String word, Variable variable) {
    return text(count.isPresent() ? "" : variable.name(), word);
  }

  @Override
  public void finish(OutputFile file, long[] ends) throws IOException {
    String title = "MATLAB 5.0 MAT-file, written by Hushlink";
    ByteBuffer head = ArrayFormat.buffer(FILE_HEADER);
    head.put((title + " ".repeat(116 - title.length())).getBytes(US_ASCII)).putLong(0);
    file.write(head.putShort((short) 0x100).put((byte) 'I').put((byte) 'M').flip(), 0);
    for (int v = 0; v < starts.length; v++) {
      int bytes = (int) (ends[v] - starts[v]);
      if (variables.get(v).complex()) {
        file.write(ArrayFormat.buffer(TAG).putInt(DOUBLE).putInt(bytes).flip(), ends[v]);
      }
      byte[] header = header(variables.get(v), bytes);
      file.write(ByteBuffer.wrap(header), starts[v] - header.length);
    }
  }

  /** Returns what goes before a variable's items. A single word is a whole variable itself. */
  private byte[] header(Variable variable, int bytes) {
    if (variable.isWords() && count.isEmpty()) {
      return new byte[0];
    }
    List<Integer> shape = new ArrayList<>(variable.shape());
    if (shape.isEmpty()) {
      shape.add(1);
    }
    if (count.isPresent() || shape.size() == 1) {
      shape.add((int) count.orElse(1));
    }
    return variable.isWords()
        ? matrix(CELL_CLASS, shape, variable.name(), 0, bytes)
        : matrix(
            DOUBLE_CLASS | (variable.complex() ? COMPLEX_FLAG : 0),
            shape,
            variable.name(),
            DOUBLE,
            bytes);
  }

  private static byte[] text(String name, String word) {
    byte[] letters = word.getBytes(UTF_16LE);
    byte[] header = matrix(CHAR_CLASS, List.of(1, word.length()), name, UINT16, letters.length);
    return ArrayFormat.buffer(header.length + padded(letters.length))
        .put(header)
        .put(letters)
        .array();
  }

  /** Returns a matrix element up to its data, which have no tag of their own if the type is 0. */
  private static byte[] matrix(int kind, List<Integer> shape, String name, int type, int bytes) {
    int shapeBytes = Integer.BYTES * shape.size();
    int length = 40 + padded(shapeBytes) + padded(name.length()) + (type == 0 ? 0 : 8);
    int data = (kind & COMPLEX_FLAG) == 0 ? padded(bytes) : 2 * bytes + TAG;
    ByteBuffer out = ArrayFormat.buffer(length).putInt(MATRIX).putInt(length - TAG + data);
    out.putInt(UINT32).putInt(8).putInt(kind).putInt(0).putInt(INT32).putInt(shapeBytes);
    shape.forEach(out::putInt);
    out.position(padded(out.position())).putInt(INT8).putInt(name.length());
    out.put(name.getBytes(US_ASCII)).position(padded(out.position()));
    return (type == 0 ? out : out.putInt(type).putInt(bytes)).array();
  }

  private static int padded(int bytes) {
    return (bytes + 7) & ~7;
  }
}
