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
import org.hushlink.io.array.InlineArray;
import org.hushlink.io.array.NumericArray;
import org.hushlink.io.array.Stack;
import org.hushlink.io.document.Documents;
import org.hushlink.io.document.Node;
import org.hushlink.io.document.Units;
import org.hushlink.io.table.NamedColumns;
import org.hushlink.io.table.Table;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Lines;
import org.jspecify.annotations.Nullable;

/** Reads powers in watts, or beams, from a list, a result file of any format or an array. */
final class Allocations implements AutoCloseable {
  private interface Reader {
    @Nullable Transmission next() throws IOException;
  }

  private static final List<String> POWER_COLUMNS = List.of("network", "link", "power");
  private static final List<String> BEAM_COLUMNS =
      List.of("network", "link", "power", "beam", "noisebeams");

  private final String name;
  private final List<AutoCloseable> resources = new ArrayList<>();
  private final Reader reader;

  Allocations(Node list) {
    name = list.position();
    reader = once(Transmission.of(watts(list)));
  }

  /** Opens a file of powers for networks of {@code links} links, or 0 if that varies. */
  Allocations(FileReference reference, int links) {
    this(reference, links, false, null);
  }

  /** Opens a file of beams, and perhaps an array of beams of artificial noise. */
  Allocations(FileReference beams, @Nullable FileReference noise) {
    this(beams, 0, true, noise);
  }

  private Allocations(
      FileReference reference, int links, boolean beams, @Nullable FileReference noise) {
    name = reference.file().toString();
    try {
      Reader results = noise == null ? openResults(reference, beams) : null;
      reader = results != null ? results : openArrays(reference, links, beams, noise);
    } catch (IOException e) {
      close();
      throw BadInputException.unreadable(reference.file(), e);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Returns the powers in order, none for a result without any, and then null. */
  double @Nullable [] next() {
    Transmission sent = nextTransmission();
    return sent == null ? null : sent.powers();
  }

  /** Returns the same with the beams, where the file has them. */
  @Nullable Transmission nextTransmission() {
    try {
      return reader.next();
    } catch (IOException e) {
      throw BadInputException.unreadable(name, e);
    }
  }

  /** Returns null unless the file holds results in JSON or CSV, or powers in JSON. */
  private @Nullable Reader openResults(FileReference reference, boolean beams) throws IOException {
    Path file = reference.file();
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.endsWith(".jsonl")) {
      Lines lines = Lines.open(file, Documents.MAX_BYTES);
      resources.add(lines);
      return jsonLines(lines);
    }
    if (lower.endsWith(".json") && reference.variable() == null) {
      Node root = Documents.read(file);
      boolean array =
          InlineArray.isComplexPair(root) || (root.size() > 0 && !root.items().get(0).isMapping());
      return beams && array ? null : json(root);
    }
    if (lower.matches(".*\\.(csv|tsv|txt)")) {
      for (List<String> columns : List.of(BEAM_COLUMNS, POWER_COLUMNS)) {
        Optional<NamedColumns> result = NamedColumns.open(file, columns);
        if (result.isPresent()) {
          resources.add(result.get());
          return new ResultRows(result.get());
        }
      }
    }
    return null;
  }

  private Reader openArrays(
      FileReference reference, int links, boolean beams, @Nullable FileReference noise) {
    Table.Fit fit =
        beams ? (rows, columns) -> true : (rows, columns) -> rows == links || columns == links;
    // A result file names its arrays, and its beams say more than its powers.
    List<String> names =
        reference.variable() == null && name.matches("(?i).*\\.(npz|mat|h5|hdf5)")
            ? ArrayFiles.names(reference.file())
            : List.of();
    if (!beams && !names.contains("beams")) {
      return array(open(reference, "powers", fit), links);
    }
    BeamArray data = BeamArray.ofBeams(open(reference, "beams", fit));
    FileReference jam = noise == null && names.contains("noiseBeams") ? reference : noise;
    BeamArray jamming = jam == null ? null : data.noise(open(jam, "noiseBeams", fit));
    int[] position = {0};
    return () -> position[0] == data.count() ? null : data.with(jamming, position[0]++);
  }

  private NumericArray open(FileReference reference, String usual, Table.Fit fit) {
    NumericArray array = ArrayFiles.open(reference.file(), reference.variable(), usual, fit);
    resources.add(array);
    return array;
  }

  private static Reader once(Transmission sent) {
    return from(List.of(sent).iterator());
  }

  private static Reader from(Iterator<Transmission> all) {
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
        : once(result(root));
  }

  private static Transmission result(Node result) {
    if (!result.isMapping()) {
      return Transmission.of(watts(result));
    }
    if (result.find("beams").isPresent()) {
      return BeamArray.inline(result.get("beams"), result.find("noiseBeams").orElse(null));
    }
    return result.find("powers").isEmpty() && result.find("status").isPresent()
        ? Transmission.NONE
        : Transmission.of(watts(result.get("powers")));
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
            : Transmission.of(
                withoutPadding(stack.read(position[0], 1).line(position[0]++, 0, false)));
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
    public @Nullable Transmission next() throws IOException {
      if (row == null) {
        return null;
      }
      String network = row.get(0);
      DoubleStream.Builder powers = DoubleStream.builder();
      List<Node> beams = new ArrayList<>();
      List<Node> noise = new ArrayList<>();
      for (int link = 1; row != null && row.get(0).equals(network); link++, row = rows.next()) {
        String place = name + ", line " + rows.line();
        if (!row.get(2).isEmpty()) {
          Node number = Node.of(place, "link", row.get(1));
          if (number.number() != link) {
            throw number.badValue(
                "link " + link + " belongs here; sort the rows by network and link");
          }
          powers.add(Units.watts(Node.of(place, "power", row.get(2))));
          if (row.size() == BEAM_COLUMNS.size() && !row.get(3).isEmpty()) {
            beams.add(Node.of(place, "beam", row.get(3)));
            if (!row.get(4).isEmpty()) {
              noise.add(Node.of(place, "noiseBeams", row.get(4)));
            }
          }
        }
      }
      return beams.isEmpty()
          ? Transmission.of(powers.build().toArray())
          : Transmission.of(
              BeamArray.ofCells(beams, false),
              noise.isEmpty() ? null : BeamArray.ofCells(noise, true));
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
