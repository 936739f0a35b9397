package org.hushlink.io.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hushlink.io.array.ArrayFiles;
import org.hushlink.io.array.NumericArray;
import org.hushlink.io.array.Stack;
import org.hushlink.io.document.Node;
import org.jspecify.annotations.Nullable;

/** Reads the small arrays that a document names, for a caller that keeps them in its place. */
public final class FileValues {
  private FileValues() {}

  /** Returns whether a value that could also be numbers names a file. */
  public static boolean namesFile(Node value) {
    return !value.isNull() && FileReference.isWritten(value);
  }

  /**
   * Returns the values of a network's key, each with its unit.
   *
   * @param channels those whose labels give labelled values their order; null if there are none
   */
  public static List<Node> values(String key, Node file, Path folder, @Nullable Channels channels) {
    List<List<String>> labels = channels == null ? List.of() : channels.users().labels();
    return ValueFile.read(key, file, folder, labels).values();
  }

  /** Returns positions as pairs: from two columns, two rows, or the parts of a complex vector. */
  public static List<double[]> positions(String key, Node file, Path folder) {
    FileReference reference =
        FileReference.of(
            file.isMapping() ? file.allowKeys(List.of("file", "variable")) : file, folder);
    try (NumericArray array =
        ArrayFiles.open(
            reference.file(),
            reference.variable(),
            key,
            (rows, columns) -> rows == 2 || columns == 2)) {
      int[] shape = array.shape();
      int rows = shape.length == 2 ? shape[0] : 1;
      int columns = shape.length == 0 ? 1 : shape[shape.length - 1];
      int width = array.isComplex() ? 1 : 2;
      boolean inRows = columns == width;
      int count = inRows ? rows : columns;
      if (shape.length > 2
          || (!inRows && rows != width)
          || count < 1
          || count > Channels.MAX_LINKS) {
        throw array.badShape(key + " needs a row of x and y, in metres, for each node");
      }
      Stack.Slab slab = new Stack(array, 1, rows, columns, false).read(0, 1);
      List<double[]> pairs = new ArrayList<>();
      for (int k = 0; k < count; k++) {
        int row = inRows ? k : 0;
        int column = inRows ? 0 : k;
        pairs.add(
            array.isComplex()
                ? new double[] {slab.real(0, row, column), slab.imaginary(0, row, column)}
                : slab.line(0, k, !inRows));
      }
      return pairs;
    }
  }
}
