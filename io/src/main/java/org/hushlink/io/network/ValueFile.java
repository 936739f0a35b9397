package org.hushlink.io.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hushlink.io.array.ArrayFiles;
import org.hushlink.io.array.NumericArray;
import org.hushlink.io.array.Stack;
import org.hushlink.io.document.Node;
import org.hushlink.io.table.Table;
import org.hushlink.io.text.Numbers;

/**
 * The values of a setting, such as the noise of each link, that stand in a file.
 *
 * @param values each with its unit, and with its cell for its place
 * @param assumption says where they were found and in which unit
 */
record ValueFile(Path file, List<Node> values, String assumption) {
  private static final List<String> KEYS = List.of("file", "variable", "unit");

  /** A unit at the end of a name, as in Pmax_dBm, noiseDb or "limit (mW)". */
  private static final Pattern NAMED_UNIT =
      Pattern.compile(
          "(?:(?<![a-zA-Z])|(?=dB|Db|mW|[kMG]Hz|[kMG]bps))((?i:dBm/Hz|dBm|dBW|dB|[kMG]Hz|[kMG]bps"
              + "|[kMG]bit/s)|[mu]W|mw)[)\\]]?$");

  /**
   * Reads FILE[:variable] or {@code {file: …, variable: …, unit: …}}.
   *
   * @param names the lists of names whose order labelled values should follow
   */
  static ValueFile read(String key, Node value, Path folder, List<List<String>> names) {
    Optional<Node> stated =
        value.isMapping() ? value.allowKeys(KEYS).find("unit") : Optional.empty();
    FileReference reference = FileReference.of(value, folder);
    Table.Fit list = (rows, columns) -> rows == 1 || columns == 1;
    try (NumericArray array = ArrayFiles.open(reference.file(), reference.variable(), key, list)) {
      String unit = stated.map(Node::text).orElseGet(() -> unit(array));
      List<Node> values = values(key, array, unit);
      for (List<String> labels : List.of(array.labels().rows(), array.labels().columns())) {
        if (labels.size() > 1 && labels.size() == values.size()) {
          Optional<int[]> order = LabelPairing.arrange(labels, names, array.name());
          values = order.isPresent() ? LabelPairing.inOrder(values, order.get()) : values;
        }
      }
      String assumption =
          key + " is read from " + array.origin() + (unit.isEmpty() ? "" : " in " + unit) + ".";
      return new ValueFile(reference.file(), values, assumption);
    }
  }

  /** Returns the unit in the cells, or else at the end of their heading or the variable's name. */
  private static String unit(NumericArray array) {
    if (array.isDecibels()) {
      return array.table().map(Table::unit).orElse("dB");
    }
    List<String> names = new ArrayList<>();
    for (List<String> labels : List.of(array.labels().columns(), array.labels().rows())) {
      names.addAll(labels.size() == 1 ? labels : List.of());
    }
    array.table().ifPresent(table -> names.addAll(table.captions()));
    names.add(array.name().replaceFirst("\\.\\w{1,4}$", ""));
    names.add(array.name());
    for (String name : names) {
      Matcher named = NAMED_UNIT.matcher(name);
      if (named.find()) {
        return named.group(1);
      }
    }
    return "";
  }

  private static List<Node> values(String key, NumericArray array, String unit) {
    int[] lengths = Arrays.stream(array.shape()).filter(length -> length != 1).toArray();
    int count = lengths.length == 0 ? 1 : lengths[0];
    if (lengths.length > 1 || count == 0 || count > Channels.MAX_LINKS || array.isComplex()) {
      throw array.badShape(
          key
              + " takes one real value for all links, or one for each; values that differ from"
              + " network to network go in a .jsonl batch");
    }
    Stack stack = new Stack(array, 1, 1, count, false);
    double[] numbers = stack.read(0, 1).line(0, 0, false);
    List<Node> values = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      values.add(
          Node.of(stack.cellName(0, 0, i), key, (Numbers.text(numbers[i]) + " " + unit).strip()));
    }
    return values;
  }
}
