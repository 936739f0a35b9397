package org.hushlink.io.array;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.zip.ZipFile;
import org.hushlink.io.document.Documents;
import org.hushlink.io.document.Node;
import org.hushlink.io.table.DelimitedText;
import org.hushlink.io.table.NoNumbersException;
import org.hushlink.io.table.Table;
import org.hushlink.io.table.Workbook;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.SafeText;
import org.jspecify.annotations.Nullable;

/** Opens an array in a file of any supported format, which is told by its content. */
public final class ArrayFiles {
  private static final String HDF5_MAGIC = "\u0089HDF\r\n\u001a\n";
  private static final String OLD_PYTORCH_MAGIC = "\u008a\nl\u00fc\u009cF\u00f9 j\u00a8P\u0019";
  private static final String PYTORCH_REFUSAL =
      "it is a PyTorch file, which is a pickle and is never loaded; save the tensor as .npy, with"
          + " numpy.save(\"H.npy\", H.detach().cpu().numpy())";
  private static final int HEAD_BYTES = 4104;
  private static final int MOST_LISTED = 40;

  /** Reads the variables of a file that is already open. */
  private interface Lister {
    List<Variable> list() throws IOException;
  }

  private ArrayFiles() {}

  /**
   * Opens an array.
   *
   * @param variable its name; null if the file holds only one
   * @param fit the shapes of table that the caller can use
   */
  public static NumericArray open(Path file, @Nullable String variable, Table.Fit fit) {
    return open(file, variable, null, fit);
  }

  /** Opens an array; without a {@code variable}, the one called {@code usual} if there is one. */
  public static NumericArray open(
      Path file, @Nullable String variable, @Nullable String usual, Table.Fit fit) {
    try {
      Container container = container(file, variable, fit);
      try {
        Variable chosen = choose(file, container.variables(), variable, usual);
        String label = chosen.name().isEmpty() ? file.toString() : file + ":" + chosen.name();
        return chosen.opener().open(label).owning(container);
      } catch (IOException | RuntimeException e) {
        container.close();
        throw e;
      }
    } catch (IOException e) {
      throw BadInputException.unreadable(file, e);
    }
  }

  /** Returns the names of all that a file holds. */
  public static List<String> names(Path file) {
    try (Container container = container(file, null, (rows, columns) -> true)) {
      return container.variables().stream().map(Variable::name).toList();
    } catch (IOException e) {
      throw BadInputException.unreadable(file, e);
    }
  }

  private static Variable choose(
      Path file, List<Variable> all, @Nullable String wanted, @Nullable String usual) {
    String name = wanted != null ? wanted : usual;
    for (Variable variable : all) {
      if (name != null && path(variable.name()).equals(path(name))) {
        return variable;
      }
    }
    List<Variable> numeric = all.stream().filter(Variable::numeric).toList();
    if (numeric.isEmpty()) {
      numeric = all.stream().filter(Variable::cells).toList();
    }
    if (wanted == null && (all.size() == 1 || numeric.size() == 1)) {
      return all.size() == 1 ? all.get(0) : numeric.get(0);
    }
    if (all.size() == 1 && all.get(0).name().isEmpty()) {
      throw new BadInputException(
          file + " holds one array without a name, so leave out " + SafeText.quote(":" + wanted));
    }
    StringJoiner list = new StringJoiner(", ").setEmptyValue("nothing");
    all.stream().limit(MOST_LISTED).forEach(v -> list.add(v.name() + " (" + v.description() + ")"));
    String problem =
        wanted != null
            ? " has no array " + SafeText.quote(wanted)
            : numeric.isEmpty() ? " has no array of numbers" : " holds several arrays";
    throw new BadInputException(
        file
            + problem
            + (numeric.isEmpty() ? "" : "; name one, as in " + file + ":" + numeric.get(0).name())
            + ". It holds "
            + list
            + (all.size() > MOST_LISTED ? " and " + (all.size() - MOST_LISTED) + " more" : ""));
  }

  /** A struct's field is s.H and an HDF5 path is /s/H; either spelling finds both. */
  private static String path(String name) {
    return (name.startsWith("/") ? name.substring(1) : name).replace('/', '.');
  }

  private static Container container(Path file, @Nullable String column, Table.Fit fit)
      throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
      throw new BadInputException(file + ": an array cannot come from a pipe; save it to a file");
    }
    String head;
    try (InputStream in = Files.newInputStream(file)) {
      head = new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
    }
    long size = Files.size(file);
    if (head.startsWith(Npy.MAGIC)) {
      Bytes bytes = Bytes.of(FileChannel.open(file));
      return list(bytes, () -> List.of(Npy.variable("", bytes, size, label -> bytes)));
    }
    if (head.startsWith("PK\3\4") || head.startsWith("PK\5\6")) {
      return archive(file, fit);
    }
    // HDF5 may follow a block of 512, 1024, ... bytes; MATLAB keeps its own header there.
    for (int at = 0; at < head.length(); at = Math.max(512, 2 * at)) {
      if (head.startsWith(HDF5_MAGIC, at)) {
        return Hdf5.open(file, head.startsWith("MATLAB"));
      }
    }
    boolean little = head.startsWith("\0\1IM", Mat5.HEADER - 4);
    if (little || head.startsWith("\1\0MI", Mat5.HEADER - 4)) {
      Bytes bytes = Bytes.of(FileChannel.open(file));
      return list(
          bytes,
          () -> Mat5.list(bytes, size, little ? LITTLE_ENDIAN : BIG_ENDIAN, file.toString()));
    }
    return OctaveText.holds(file, head) ? OctaveText.open(file) : text(file, head, column, fit);
  }

  private static Container list(Closeable file, Lister lister) throws IOException {
    try {
      return new Container(lister.list(), file);
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  private static Container archive(Path file, Table.Fit fit) throws IOException {
    ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1);
    if (zip.getEntry("[Content_Types].xml") == null) {
      return list(zip, () -> arrays(file, zip));
    }
    try (zip;
        Workbook book = new Workbook(file, zip)) {
      List<Variable> sheets = new ArrayList<>();
      for (String sheet : book.sheets()) {
        try {
          Table table = book.read(sheet, fit);
          int[] shape = {table.rows(), table.columns()};
          sheets.add(Variable.numeric(sheet, shape, label -> NumericArray.of(label, table)));
        } catch (BadInputException e) {
          // A sheet with a bad cell still counts, or another would be taken in its place.
          Variable refused = Variable.refused(sheet, e);
          boolean blank = e instanceof NoNumbersException;
          sheets.add(
              new Variable(sheet, blank ? "no numbers" : "unreadable", !blank, refused.opener()));
        }
      }
      return new Container(sheets, () -> {});
    }
  }

  private static List<Variable> arrays(Path file, ZipFile zip) throws IOException {
    List<Variable> arrays = Npy.archive(zip);
    if (arrays.isEmpty() && zip.stream().anyMatch(entry -> entry.getName().endsWith("data.pkl"))) {
      throw new BadInputException(file + ": " + PYTORCH_REFUSAL);
    }
    if (arrays.isEmpty()) {
      throw new BadInputException(
          file + ": it is an archive without NumPy arrays; save it as .npz, .xlsx or .csv");
    }
    return arrays;
  }

  private static Container text(Path file, String head, @Nullable String column, Table.Fit fit)
      throws IOException {
    String name = file.toString().toLowerCase(Locale.ROOT);
    String refusal = refusal(name, head);
    if (refusal != null) {
      throw new BadInputException(file + ": " + refusal);
    }
    List<Variable> variables = new ArrayList<>();
    if (name.endsWith(".json") || name.endsWith(".yaml") || name.endsWith(".yml")) {
      Node root = Documents.read(file);
      if (root.isMapping()) {
        root.entries().forEach((key, value) -> variables.add(inline(key, value)));
        if (root.entries().keySet().equals(Set.of("real", "imag"))) {
          // The whole file is one complex array, unless one of its parts is asked for.
          variables.replaceAll(v -> new Variable(v.name(), v.description(), false, v.opener()));
          variables.add(inline("", root));
        }
      } else {
        variables.add(inline("", root));
      }
    } else {
      Table table = DelimitedText.read(file, column, fit);
      variables.add(
          new Variable(
              column == null ? "" : column,
              "a table",
              true,
              label -> NumericArray.of(label, table)));
    }
    return new Container(variables, () -> {});
  }

  private static Variable inline(String name, Node node) {
    if (InlineArray.isComplexPair(node)) {
      return new Variable(name, "complex", true, label -> InlineArray.read(node, label));
    }
    return node.isList()
        ? new Variable(
            name, "a list of " + node.size(), true, label -> InlineArray.read(node, label))
        : Variable.other(name, "not a list");
  }

  private static boolean isPickle(String head) {
    return head.length() > 1 && head.charAt(0) == 0x80 && head.charAt(1) <= 5;
  }

  private static @Nullable String refusal(String name, String head) {
    if (head.isEmpty()) {
      return "it is empty";
    }
    if (head.startsWith("\u00d0\u00cf\u0011\u00e0")) {
      return "it is an old or encrypted Excel file; save it as .xlsx or .csv";
    }
    if (head.startsWith(OLD_PYTORCH_MAGIC, 2) || (name.matches(".*\\.pth?") && isPickle(head))) {
      return PYTORCH_REFUSAL;
    }
    if (head.startsWith("Octave-1-")) {
      return "it is in Octave's -binary format; save it as text, or with save -v7";
    }
    if (isPickle(head)) {
      return "it is a Python pickle, which is never loaded; save the array with numpy.save";
    }
    if (name.endsWith(".mat") && (head.indexOf(0) >= 0 || head.startsWith("MATLAB"))) {
      return "it is cut short, or not a MAT file of version 5, 7 or 7.3; save it with save -v7";
    }
    if (name.matches(".*\\.(npy|npz|h5|hdf5|xlsx)")) {
      return "it does not start as its name promises, so it is damaged or of another format";
    }
    return null;
  }
}
