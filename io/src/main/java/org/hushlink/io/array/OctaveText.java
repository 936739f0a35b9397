package org.hushlink.io.array;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hushlink.io.array.NumericArray.Order;
import org.hushlink.io.text.SizeLimits;
import org.jspecify.annotations.Nullable;

/**
 * Reads the text that Octave's {@code save} writes by default. One pass lists the variables; the
 * one that is asked for is then read into memory.
 */
final class OctaveText {
  private static final Pattern FIRST_VARIABLE =
      Pattern.compile("([#%].*\\R|\\R){0,8}?[#%] name: .*\\R[#%] type: ");
  private static final Pattern DENSE =
      Pattern.compile(
          "(float )?(complex )?(scalar|matrix)|bool( matrix)?|u?int\\d+ (scalar|matrix)");
  private static final int MAX_DEPTH = 32;

  /** Roughly what a cell takes in memory beside its values. */
  private static final int CELL_BYTES = 200;

  private final Path file;
  private final OctaveScanner text;

  /** What messages call the variable whose values are read; null while the file is only listed. */
  private final @Nullable String label;

  private double heldBytes;

  private OctaveText(Path file, OctaveScanner text, @Nullable String label) {
    this.file = file;
    this.text = text;
    this.label = label;
  }

  /** Returns whether a file that starts with {@code head} is of this format, perhaps gzipped. */
  static boolean holds(Path file, String head) {
    return FIRST_VARIABLE.matcher(OctaveScanner.unpackedHead(file, head)).lookingAt();
  }

  static Container open(Path file) throws IOException {
    List<Variable> variables = new ArrayList<>();
    try (OctaveScanner text = new OctaveScanner(file, OctaveScanner.START)) {
      OctaveText reader = new OctaveText(file, text, null);
      for (String name = text.nextName(); name != null; name = text.nextName()) {
        reader.list(variables, name, 0);
      }
    }
    return new Container(variables, () -> {});
  }

  /** Lists the variable whose name was just read, or the fields of a struct. */
  private void list(List<Variable> variables, String name, int depth) throws IOException {
    Container.checkCount(variables);
    OctaveScanner.Mark start = text.mark();
    String type = type();
    if (type.equals("scalar struct") && depth < MAX_DEPTH) {
      shape();
      for (int fields = text.count("length"); fields > 0; fields--) {
        list(variables, name + "." + text.name(), depth + 1);
      }
      return;
    }
    Variable listed = value(type, depth);
    Variable.Opener opener =
        wanted -> {
          try (OctaveScanner again = new OctaveScanner(file, start)) {
            OctaveText reader = new OctaveText(file, again, wanted);
            return reader.value(reader.type(), depth).opener().open(wanted);
          }
        };
    variables.add(
        new Variable(name, listed.description(), listed.numeric(), listed.cells(), opener));
  }

  private String type() throws IOException {
    return text.keyword("type").replaceFirst("^global ", "");
  }

  /** Consumes a value. The result can be opened only if there is a {@link #label}. */
  private Variable value(String type, int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw text.fault("cells or structs are nested too deeply");
    }
    if (DENSE.matcher(type).matches()) {
      return dense(type);
    }
    if (type.endsWith("diagonal matrix") || type.matches("sparse.* matrix")) {
      return sparse(type);
    }
    return switch (type) {
      case "range", "double_range" -> range();
      case "cell" -> cells(depth);
      case "string", "sq_string" -> string();
      case "struct", "scalar struct", "class" -> struct(type, depth);
      case "function handle" -> function(depth);
      default -> Variable.other("", "an Octave " + type);
    };
  }

  private int[] shape() throws IOException {
    if (!text.isAt("ndims")) {
      return new int[] {text.count("rows"), text.count("columns")};
    }
    int axes = text.count("ndims");
    if (axes < 2 || axes > MAX_DEPTH) {
      throw text.fault("an array declares " + axes + " axes");
    }
    int[] shape = new int[axes];
    for (int axis = 0; axis < axes; axis++) {
      shape[axis] = text.whole(0, Integer.MAX_VALUE);
    }
    return shape;
  }

  private Variable dense(String type) throws IOException {
    boolean matrix = type.endsWith("matrix");
    // A matrix under rows and columns is written row by row, and any other as it is stored.
    boolean byRows = matrix && !text.isAt("ndims");
    int[] shape = matrix ? shape() : new int[] {1, 1};
    double size = NumericArray.size(shape);
    text.checkRoom(size);
    Parts parts = new Parts(shape, type.contains("complex"));
    for (long k = 0; k < size; k++) {
      parts.read(byRows ? k % shape[1] * shape[0] + k / shape[1] : k);
    }
    return parts.variable();
  }

  /** Both a sparse and a diagonal matrix list only some of their values. */
  private Variable sparse(String type) throws IOException {
    boolean diagonal = type.contains("diagonal");
    int stored = diagonal ? 0 : text.count("nnz");
    int[] shape = {text.count("rows"), text.count("columns")};
    Parts parts = new Parts(shape, type.contains("complex"));
    for (int k = 0; k < (diagonal ? Math.min(shape[0], shape[1]) : stored); k++) {
      long row = diagonal ? k : text.whole(1, shape[0]) - 1;
      long column = diagonal ? k : text.whole(1, shape[1]) - 1;
      parts.read(column * shape[0] + row);
    }
    return parts.variable();
  }

  private Variable range() throws IOException {
    boolean counted = text.line().contains("length");
    double base = text.real();
    double limit = text.real();
    double step = text.real();
    // The limit counts although rounding may have left it a hair short.
    double count = counted ? limit : Math.floor((limit - base) / step * (1 + 1e-15)) + 1;
    if (!(count < Integer.MAX_VALUE)) {
      return Variable.other("", "an endless range");
    }
    int[] shape = {1, (int) Math.max(count, 0)};
    Values values =
        (first, length, target, offset) -> {
          for (int k = 0; k < length; k++) {
            target[offset + k] = base + (double) (first + k) * step;
          }
        };
    return Variable.numeric(
        "", shape, name -> new NumericArray(name, shape, Order.MATLAB, values, null));
  }

  private Variable cells(int depth) throws IOException {
    int[] shape = shape();
    text.checkRoom(NumericArray.size(shape));
    List<Variable> cells = new ArrayList<>();
    for (long k = 0; k < NumericArray.size(shape); k++) {
      Variable cell = nested(depth);
      if (label != null) {
        hold(CELL_BYTES);
        cells.add(cell);
      }
    }
    return Cells.variable("", shape, (name, count) -> cells::get);
  }

  private Variable nested(int depth) throws IOException {
    text.name();
    return value(type(), depth + 1);
  }

  /** Text is skipped by its length, since it may look like a variable. */
  private Variable string() throws IOException {
    if (text.isAt("ndims")) {
      text.skipText((long) NumericArray.size(shape()) + 1);
    } else {
      for (int rows = text.isAt("elements") ? text.count("elements") : 1; rows > 0; rows--) {
        text.skipText(text.count("length"));
      }
    }
    return Variable.other("", "text");
  }

  private Variable struct(String type, int depth) throws IOException {
    if (type.equals("class")) {
      text.keyword("classname");
    } else if (text.isAt("ndims")) {
      shape();
    }
    for (int fields = text.count("length"); fields > 0; fields--) {
      nested(depth);
    }
    Map<String, String> names = Map.of("struct", "an array of structs", "class", "an object");
    return Variable.other("", names.getOrDefault(type, "a struct"));
  }

  /** An anonymous function is followed by the variables that it captured. */
  private Variable function(int depth) throws IOException {
    while (!text.isAtEnd() && !text.isAt("name") && !text.isAt("length")) {
      text.line();
    }
    for (int captured = text.isAt("length") ? text.count("length") : 0; captured > 0; captured--) {
      nested(depth);
    }
    return Variable.other("", "a function");
  }

  private void hold(double bytes) {
    heldBytes += bytes;
    SizeLimits.checkMemory(String.valueOf(label), heldBytes);
  }

  /** The values of one array, which are passed over while the file is only listed. */
  private final class Parts {
    private final int[] shape;
    private final double[] real;
    private final double @Nullable [] imaginary;

    Parts(int[] shape, boolean complex) {
      this.shape = shape;
      double size = label == null ? 0 : NumericArray.size(shape);
      hold(size * Double.BYTES * (complex ? 2 : 1));
      real = new double[(int) size];
      imaginary = complex ? new double[real.length] : null;
    }

    void read(long index) throws IOException {
      String word = text.word();
      if (label == null) {
        return;
      }
      int comma = word.indexOf(',');
      if (imaginary != null && comma > 0 && word.startsWith("(") && word.endsWith(")")) {
        real[(int) index] = text.number(word.substring(1, comma));
        imaginary[(int) index] = text.number(word.substring(comma + 1, word.length() - 1));
      } else {
        real[(int) index] = text.number(word);
      }
    }

    Variable variable() throws IOException {
      text.checkNoMoreNumbers();
      Values imaginaries = imaginary == null ? null : Values.of(imaginary);
      Values reals = Values.of(real);
      return Variable.numeric(
          "", shape, name -> new NumericArray(name, shape, Order.MATLAB, reals, imaginaries));
    }
  }
}
