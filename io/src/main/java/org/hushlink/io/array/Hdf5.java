package org.hushlink.io.array;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.exceptions.HdfFilterException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hushlink.io.array.NumericArray.Order;
import org.hushlink.io.text.BadInputException;

/**
 * Lists an HDF5 file. MATLAB's -v7.3 and Octave's -hdf5 store the axes in reverse, which is undone
 * here. Links are not followed, so no other file is ever opened.
 */
final class Hdf5 {
  private static final int MAX_DEPTH = 32;

  private final Path path;
  private final HdfFile file;
  private final boolean matlab;
  private final List<Variable> variables = new ArrayList<>();
  private final Set<Long> visited = new HashSet<>();

  /** Work with jHDF, which reports a damaged file by any unchecked exception. */
  interface Call<T> {
    T run() throws IOException;
  }

  private Hdf5(Path path, HdfFile file, boolean matlab) {
    this.path = path;
    this.file = file;
    this.matlab = matlab;
  }

  static Container open(Path path, boolean matlab) throws IOException {
    HdfFile file = guard(() -> new HdfFile(path));
    try {
      Hdf5 reader = new Hdf5(path, file, matlab);
      return guard(() -> new Container(reader.addChildren(file, "", matlab, 0), file::close));
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  static <T> T guard(Call<T> call) throws IOException {
    try {
      return call.run();
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError | InternalError e) {
      String detail = e instanceof RuntimeException ? e.getMessage() : "it declares false sizes";
      if (e instanceof HdfFilterException) {
        throw new IOException("a filter failed or is unknown, where gzip would work: " + detail, e);
      }
      throw new IOException("HDF5 that is cut short, false or of an unknown kind: " + detail, e);
    }
  }

  private List<Variable> addChildren(Group group, String prefix, boolean reversed, int depth)
      throws IOException {
    if (depth < MAX_DEPTH && visited.add(group.getAddress())) {
      for (Node child : group.getChildren().values()) {
        // MATLAB keeps the contents of cells and objects in groups named #refs# and the like.
        if (!(matlab && child.getName().startsWith("#"))) {
          add(child, prefix + child.getName(), reversed, depth);
          Container.checkCount(variables);
        }
      }
    }
    return variables;
  }

  private void add(Node node, String name, boolean reversed, int depth) throws IOException {
    if (node.isLink()) {
      variables.add(Variable.other(name, "a link, which is not followed"));
    } else if (node instanceof Dataset dataset) {
      variables.add(dataset(dataset, name, reversed || node.getAttribute("MATLAB_class") != null));
    } else if (node instanceof Group group) {
      Attribute sparseRows = group.getAttribute("MATLAB_sparse");
      if (sparseRows != null) {
        variables.add(sparse(group, name, ((Number) sparseRows.getData()).intValue()));
      } else if (group.getAttribute("OCTAVE_NEW_FORMAT") != null && depth < MAX_DEPTH) {
        addOctave(group, name, depth);
      } else {
        addChildren(group, name + (reversed ? "." : "/"), reversed, depth + 1);
      }
    }
  }

  private void addOctave(Group group, String name, int depth) throws IOException {
    String type = String.valueOf(((Dataset) group.getChild("type")).getData());
    Node value = group.getChild("value");
    if (type.matches("(?!sparse|.*diagonal|null|perm).*(matrix|scalar|scalar struct)")
        && value.getAttribute("OCTAVE_EMPTY_MATRIX") == null) {
      add(value, name, true, depth + 1);
    } else {
      variables.add(Variable.other(name, "an Octave " + type));
    }
  }

  private Variable dataset(Dataset dataset, String name, boolean reversed) {
    Attribute matlabClass = dataset.getAttribute("MATLAB_class");
    String kind = matlabClass == null ? "double" : String.valueOf(matlabClass.getData());
    if (!kind.matches("double|single|logical|u?int\\d+")) {
      return Variable.other(name, kind.equals("char") ? "text" : "a MATLAB " + kind + " array");
    }
    if (!Hdf5Values.isNumeric(dataset.getDataType())) {
      return Variable.other(name, "text, records or references");
    }
    Order order = reversed ? Order.MATLAB : Order.C;
    if (dataset.getAttribute("MATLAB_empty") != null) {
      int[] none = {0, 0};
      Values values = Values.of(new double[0]);
      return Variable.numeric(
          name, none, label -> new NumericArray(label, none, order, values, null));
    }
    int[] stored = dataset.getDimensions();
    int[] shape = new int[stored.length];
    for (int axis = 0; axis < shape.length; axis++) {
      shape[axis] = stored[reversed ? shape.length - 1 - axis : axis];
    }
    return Variable.numeric(
        name,
        shape,
        label -> {
          Hdf5Values values = guard(() -> new Hdf5Values(path, file, dataset, label));
          return new NumericArray(label, shape, order, values.real(), values.imaginary())
              .owning(values);
        });
  }

  private Variable sparse(Group group, String name, int rows) {
    Dataset starts = (Dataset) group.getChild("jc");
    int[] shape = {Math.max(rows, 0), Math.max(Math.toIntExact(starts.getSize()) - 1, 0)};
    return Variable.numeric(name, shape, label -> guard(() -> dense(group, label, shape)));
  }

  private NumericArray dense(Group group, String label, int[] shape) throws IOException {
    try (Hdf5Values starts = new Hdf5Values(path, file, (Dataset) group.getChild("jc"), label)) {
      // A matrix of zeros has neither rows nor data.
      if (!group.getChildren().containsKey("data")) {
        Sparse.Part none = Sparse.Part.EMPTY;
        return Sparse.dense(label, shape, none, starts.part(starts.real()), none, null);
      }
      try (Hdf5Values rows = new Hdf5Values(path, file, (Dataset) group.getChild("ir"), label);
          Hdf5Values data = new Hdf5Values(path, file, (Dataset) group.getChild("data"), label)) {
        Values imaginary = data.imaginary();
        return Sparse.dense(
            label,
            shape,
            rows.part(rows.real()),
            starts.part(starts.real()),
            data.part(data.real()),
            imaginary == null ? null : data.part(imaginary));
      }
    }
  }
}
