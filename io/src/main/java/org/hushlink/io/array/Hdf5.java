package org.hushlink.io.array;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.hushlink.io.array.Hdf5Storage.guard;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hushlink.io.array.NumericArray.Order;
import org.hushlink.io.text.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Lists an HDF5 file. MATLAB's -v7.3 and Octave's -hdf5 store the axes in reverse, which is undone
 * here. Links are not followed, so no other file is ever opened.
 */
final class Hdf5 {
  private static final int MAX_DEPTH = 32;

  private final Path path;
  private final Hdf5Storage storage;
  private final boolean matlab;
  private final List<Variable> variables = new ArrayList<>();
  private final Set<Long> visited = new HashSet<>();

  private Hdf5(Path path, Hdf5Storage storage, boolean matlab) {
    this.path = path;
    this.storage = storage;
    this.matlab = matlab;
  }

  static Container open(Path path, boolean matlab) throws IOException {
    Hdf5Storage storage = Hdf5Storage.open(path);
    try {
      Hdf5 reader = new Hdf5(path, storage, matlab);
      return new Container(
          guard(() -> reader.addChildren(new Hdf5Object(storage, storage.root()), "", matlab, 0)),
          storage);
    } catch (IOException | RuntimeException e) {
      storage.close();
      throw e;
    }
  }

  private List<Variable> addChildren(Hdf5Object group, String prefix, boolean reversed, int depth)
      throws IOException {
    if (depth < MAX_DEPTH && visited.add(group.address())) {
      for (Map.Entry<String, Long> child : group.children().entrySet()) {
        // MATLAB keeps the contents of cells and objects in groups named #refs# and the like.
        if (!(matlab && child.getKey().startsWith("#"))) {
          String name = prefix + child.getKey();
          try {
            guard(() -> add(child.getValue(), name, reversed, depth));
          } catch (IOException e) {
            // It still counts as an array, or another would be taken in its place.
            Variable refused = Variable.refused(name, BadInputException.unreadable(label(name), e));
            variables.add(new Variable(name, refused.description(), true, refused.opener()));
          }
          Container.checkCount(variables);
        }
      }
    }
    return variables;
  }

  private String label(String name) {
    return path + ":" + name;
  }

  private List<Variable> add(long address, String name, boolean reversed, int depth)
      throws IOException {
    if (address == Hdf5Storage.UNDEFINED) {
      variables.add(Variable.other(name, "a link, which is not followed"));
      return variables;
    }
    Hdf5Object object = new Hdf5Object(storage, address);
    Variable variable = variable(object, name, reversed);
    if (variable != null) {
      variables.add(variable);
      return variables;
    }
    return isOctave(object)
        ? addChildren(object.child("value"), name + ".", true, depth + 1)
        : addChildren(object, name + (reversed ? "." : "/"), reversed, depth + 1);
  }

  private static boolean isOctave(Hdf5Object group) throws IOException {
    return group.attribute("OCTAVE_NEW_FORMAT") != null;
  }

  /** Returns what an object holds, or null for a group or struct of further variables. */
  private @Nullable Variable variable(Hdf5Object object, String name, boolean reversed)
      throws IOException {
    if (object.isDataset()) {
      return dataset(object, name, reversed);
    }
    ByteBuffer sparseRows = object.attribute("MATLAB_sparse");
    if (sparseRows != null) {
      return sparse(object, name, sparseRows.getInt());
    }
    return isOctave(object) ? octave(object, name) : null;
  }

  private @Nullable Variable octave(Hdf5Object group, String name) throws IOException {
    String type = new Hdf5Dataset(storage, group.child("type")).text(label(name));
    Hdf5Object value = group.child("value");
    if (type.equals("scalar struct")) {
      return null;
    }
    if (value.attribute("OCTAVE_EMPTY_MATRIX") == null) {
      if (type.matches("(?!sparse|.*diagonal|null|perm).*(matrix|scalar)")) {
        return dataset(value, name, true);
      }
      if (type.equals("cell")) {
        return octaveCells(value, name);
      }
    }
    return Variable.other(name, "an Octave " + type);
  }

  /** Octave keeps a cell array's shape in dims, and its cells in _0, _1 and so on. */
  private Variable octaveCells(Hdf5Object group, String name) throws IOException {
    int[] shape;
    try (NumericArray dims = open(group.child("dims"), label(name))) {
      double[] lengths = dims.part(false).first(Math.min(dims.size(), MAX_DEPTH));
      shape = new int[lengths.length];
      for (int axis = 0; axis < shape.length; axis++) {
        shape[axis] = (int) lengths[shape.length - 1 - axis];
      }
    }
    return Cells.variable(
        name,
        shape,
        (label, count) -> {
          List<Long> addresses =
              guard(group::children).entrySet().stream()
                  .filter(child -> child.getKey().startsWith("_"))
                  .sorted(Comparator.comparingInt(child -> child.getKey().length()))
                  .map(Map.Entry::getValue)
                  .toList();
          return index -> guard(() -> cell(addresses.get(index)));
        });
  }

  private Variable dataset(Hdf5Object object, String name, boolean reversed) throws IOException {
    ByteBuffer matlabClass = object.attribute("MATLAB_class");
    String kind = matlabClass == null ? "double" : Hdf5Object.text(matlabClass);
    boolean reverse = reversed || matlabClass != null;
    Hdf5Dataset dataset = new Hdf5Dataset(storage, object);
    int[] shape = dataset.shape(reverse);
    if (kind.equals("cell") && dataset.type().isReference()) {
      return Cells.variable(
          name, shape, (label, count) -> guard(() -> cells(dataset, label, count)));
    }
    if (!kind.matches("double|single|logical|u?int\\d+")) {
      return Variable.other(name, kind.equals("char") ? "text" : "a MATLAB " + kind + " array");
    }
    String obstacle = dataset.obstacle();
    if (obstacle != null) {
      return Variable.other(name, obstacle);
    }
    if (object.attribute("MATLAB_empty") != null) {
      int[] none = {0, 0};
      Values values = Values.of(new double[0]);
      return Variable.numeric(
          name, none, label -> new NumericArray(label, none, Order.MATLAB, values, null));
    }
    return Variable.numeric(name, shape, label -> guard(() -> dataset.open(label, reverse)));
  }

  /** MATLAB keeps a cell array as the addresses of its cells. */
  private Cells.Source cells(Hdf5Dataset references, String label, int count) throws IOException {
    try (Bytes bytes = references.bytes(label)) {
      ByteBuffer addresses = bytes.read(0, count * Long.BYTES, LITTLE_ENDIAN);
      return index -> guard(() -> cell(addresses.getLong(index * Long.BYTES)));
    }
  }

  private Variable cell(long address) throws IOException {
    Variable content = variable(new Hdf5Object(storage, address), "", true);
    return content == null ? Variable.other("", "a struct") : content;
  }

  private NumericArray open(Hdf5Object dataset, String label) throws IOException {
    return new Hdf5Dataset(storage, dataset).open(label, false);
  }

  private Variable sparse(Hdf5Object group, String name, int rows) throws IOException {
    double starts = NumericArray.size(new Hdf5Dataset(storage, group.child("jc")).shape(false));
    int[] shape = {Math.max(rows, 0), Math.max((int) starts - 1, 0)};
    return Variable.numeric(name, shape, label -> guard(() -> dense(group, label, shape)));
  }

  private NumericArray dense(Hdf5Object group, String label, int[] shape) throws IOException {
    try (NumericArray starts = open(group.child("jc"), label)) {
      // A matrix of zeros has neither rows nor data.
      if (!group.children().containsKey("data")) {
        Sparse.Part none = Sparse.Part.EMPTY;
        return Sparse.dense(label, shape, none, starts.part(false), none, null);
      }
      try (NumericArray rows = open(group.child("ir"), label);
          NumericArray data = open(group.child("data"), label)) {
        return Sparse.dense(
            label,
            shape,
            rows.part(false),
            starts.part(false),
            data.part(false),
            data.isComplex() ? data.part(true) : null);
      }
    }
  }
}
