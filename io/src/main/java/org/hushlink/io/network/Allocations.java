package org.hushlink.io.network;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hushlink.io.array.ArrayFiles;
import org.hushlink.io.array.NumericArray;
import org.hushlink.io.array.Stack;
import org.hushlink.io.document.Documents;
import org.hushlink.io.document.Node;
import org.hushlink.io.document.Units;
import org.hushlink.io.table.NamedColumns;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Lines;
import org.jspecify.annotations.Nullable;

/** Reads allocations in watts from a list, a result file of any format or an array. */
final class Allocations implements AutoCloseable {
  private interface Reader {
    double @Nullable [] next() throws IOException;
  }

  private static final double[] NO_ALLOCATION = {};

  private final String name;
  private final List<AutoCloseable> resources = new ArrayList<>();
  private final Reader reader;

  Allocations(Node list) {
    name = list.position();
    reader = once(watts(list));
  }

  /** Opens a file for networks of {@code links} links, or 0 if that varies. */
  Allocations(FileReference reference, int links) {
    name = reference.file().toString();
    try {
      reader = open(reference, links);
    } catch (IOException e) {
      close();
      throw BadInputException.unreadable(reference.file(), e);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Returns the allocations in order, an empty one for a result without any, and then null. */
  double @Nullable [] next() {
    try {
      return reader.next();
    } catch (IOException e) {
      throw BadInputException.unreadable(name, e);
    }
  }

  private Reader open(FileReference reference, int links) throws IOException {
    Path file = reference.file();
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.endsWith(".jsonl")) {
      Lines lines = Lines.open(file, Documents.MAX_BYTES);
      resources.add(lines);
      return jsonLines(lines);
    }
    if (lower.endsWith(".json") && reference.variable() == null) {
      return json(Documents.read(file));
    }
    if (lower.matches(".*\\.(csv|tsv|txt)")) {
      Optional<NamedColumns> result = NamedColumns.open(file, List.of("network", "link", "power"));
      if (result.isPresent()) {
        resources.add(result.get());
        return new ResultRows(result.get());
      }
    }
    NumericArray array =
        ArrayFiles.open(
            file,
            reference.variable(),
            "powers",
            (rows, columns) -> rows == links || columns == links);
    resources.add(array);
    return array(array, links);
  }

  private static Reader once(double[] powers) {
    return from(List.of(powers).iterator());
  }

  private static Reader from(Iterator<double[]> all) {
    return () -> all.hasNext() ? all.next() : null;
  }

  private Reader jsonLines(Lines lines) {
    return () -> {
      String line = lines.next();
      while (line != null && JsonLinesSource.isSkipped(line)) {
        line = lines.next();
      }
      return line == null ? null : result(Documents.parseJson(line, name, lines.number()));
    };
  }

  private static Reader json(Node root) {
    boolean several =
        root.size() > 0 && (root.items().get(0).isMapping() || root.items().get(0).isList());
    return several
        ? from(root.items().stream().map(Allocations::result).iterator())
        : once(watts(root));
  }

  private static double[] result(Node result) {
    if (!result.isMapping()) {
      return watts(result);
    }
    Optional<Node> powers = result.find("powers");
    return powers.isEmpty() && result.find("status").isPresent()
        ? NO_ALLOCATION
        : watts(result.get("powers"));
  }

  private static double[] watts(Node list) {
    return list.items().stream().mapToDouble(Units::watts).toArray();
  }

  private static Reader array(NumericArray array, int links) {
    int[] shape = array.shape();
    if (shape.length > 2 || array.isComplex() || Arrays.stream(shape).anyMatch(n -> n == 0)) {
      throw array.badShape("powers are real watts: one vector, or one for each network");
    }
    int rows = shape.length == 2 ? shape[0] : 1;
    int columns = shape.length == 0 ? 1 : shape[shape.length - 1];
    // Each column is an allocation if only that fits; where both fit, the format decides.
    boolean last =
        (rows == links) == (columns == links)
            ? (links > 0 ? array.batchesLast() && rows > 1 : array.batchesLast())
                || (columns == 1 && rows > 1 && links > 1)
            : rows == links;
    int length = last ? rows : columns;
    if (length > Channels.MAX_LINKS) {
      throw array.badShape("powers has one value for each link");
    }
    Stack stack = new Stack(array, last ? columns : rows, 1, length, last);
    int[] position = {0};
    return () ->
        position[0] == stack.count()
            ? null
            : withoutPadding(stack.read(position[0], 1).line(position[0]++, 0, false));
  }

  /** Result arrays hold NaN where a network has no allocation, or fewer links than another. */
  private static double[] withoutPadding(double[] powers) {
    int length = powers.length;
    while (length > 0 && Double.isNaN(powers[length - 1])) {
      length--;
    }
    return Arrays.copyOf(powers, length);
  }

  /** The rows of a CSV result, one for each link, grouped by network. */
  private final class ResultRows implements Reader {
    private final NamedColumns rows;
    private @Nullable List<String> row;

    ResultRows(NamedColumns rows) throws IOException {
      this.rows = rows;
      row = rows.next();
    }

    @Override
    public double @Nullable [] next() throws IOException {
      if (row == null) {
        return null;
      }
      String network = row.get(0);
      DoubleStream.Builder powers = DoubleStream.builder();
      for (int link = 1; row != null && row.get(0).equals(network); link++, row = rows.next()) {
        String place = name + ", line " + rows.line();
        if (!row.get(2).isEmpty()) {
          Node number = Node.of(place, "link", row.get(1));
          if (number.number() != link) {
            throw number.badValue(
                "link " + link + " belongs here; sort the rows by network and link");
          }
          powers.add(Units.watts(Node.of(place, "power", row.get(2))));
        }
      }
      return powers.build().toArray();
    }
  }

  @Override
  public void close() {
    for (AutoCloseable resource : resources) {
      try {
        resource.close();
      } catch (Exception e) {
        throw new UncheckedIOException(new IOException("cannot close " + name, e));
      }
    }
  }
}
