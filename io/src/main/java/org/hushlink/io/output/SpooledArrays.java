package org.hushlink.io.output;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.hushlink.io.output.ArrayWriter.Variable;
import org.hushlink.network.ComplexArray;
import org.jspecify.annotations.Nullable;

/**
 * The arrays of results whose shapes are known only at the end. Those of a batch wait in a
 * temporary file, and are then padded with NaN to the largest shape.
 */
final class SpooledArrays<T extends Outcome> implements ResultSink<T>, Closeable {
  private final ResultFormat<T> format;
  private final OutputFile file;
  private final String extension;
  private final boolean batch;
  private final long promised;
  private final int links;
  private final @Nullable FileChannel spool;
  private final ByteArrayOutputStream single = new ByteArrayOutputStream();
  private final DataOutputStream out;

  /** Each array with the largest shape so far. */
  private final Map<String, Variable> largest = new LinkedHashMap<>();

  private long count;

  /** One network's share of an array; it has imaginary parts if its variable is complex. */
  private static final class Share {
    final Variable variable;
    final double[] real;
    final double[] imaginary;

    Share(Variable variable, double[] real, double[] imaginary) {
      this.variable = variable;
      this.real = real;
      this.imaginary = imaginary;
    }
  }

  /**
   * Starts the spool.
   *
   * @param promised the networks that the file lists even if the batch is stopped; 0 if unknown
   * @param links the links of every network; 0 if that varies
   */
  SpooledArrays(
      ResultFormat<T> format,
      OutputFile file,
      String extension,
      boolean batch,
      long promised,
      int links)
      throws IOException {
    this.format = format;
    this.file = file;
    this.extension = extension;
    this.batch = batch;
    this.promised = promised;
    this.links = links;
    spool =
        batch
            ? FileChannel.open(
                Files.createTempFile("hushlink", ".spool"), READ, WRITE, DELETE_ON_CLOSE)
            : null;
    out =
        new DataOutputStream(
            spool == null ? single : new BufferedOutputStream(Channels.newOutputStream(spool)));
  }

  @Override
  public Pending encode(List<T> outcomes) {
    List<Row> rows = new ArrayList<>();
    for (T outcome : outcomes) {
      Row row = new Row(outcome.status());
      format.arrays(outcome, Math.max(links, outcome.links()), row);
      rows.add(row);
    }
    return () -> {
      for (Row row : rows) {
        out.writeUTF(row.status);
        out.writeInt(row.shares.size());
        for (Share share : row.shares) {
          write(share);
        }
        count++;
      }
    };
  }

  private void write(Share share) throws IOException {
    Variable variable = share.variable;
    largest.merge(variable.name(), variable, SpooledArrays::covering);
    out.writeUTF(variable.name());
    for (int length : variable.shape()) {
      out.writeInt(length);
    }
    for (double[] part : new double[][] {share.real, share.imaginary}) {
      for (double value : part) {
        out.writeDouble(value);
      }
    }
  }

  private static Variable covering(Variable one, Variable other) {
    List<Integer> shape = new ArrayList<>();
    for (int axis = 0; axis < one.shape().size(); axis++) {
      shape.add(Math.max(one.shape().get(axis), other.shape().get(axis)));
    }
    return new Variable(one.name(), shape, 0, one.complex());
  }

  @Override
  public void finish() throws IOException {
    out.flush();
    DataInputStream in =
        new DataInputStream(
            spool == null
                ? new ByteArrayInputStream(single.toByteArray())
                : new BufferedInputStream(Channels.newInputStream(spool.position(0))));
    List<String> names = List.copyOf(largest.keySet());
    List<Variable> variables = new ArrayList<>(largest.values());
    variables.add(DirectArrays.STATUS);
    long total = Math.max(count, promised);
    ArrayWriter writer =
        new ArrayWriter(
            file, extension, batch ? OptionalLong.of(total) : OptionalLong.empty(), variables);
    for (long k = 0; k < total; k++) {
      List<Share> padded =
          names.stream().map(name -> blank(variables.get(names.indexOf(name)))).toList();
      String status = k < count ? in.readUTF() : DirectArrays.UNSOLVED;
      for (int shares = k < count ? in.readInt() : 0; shares > 0; shares--) {
        read(in, padded.get(names.indexOf(in.readUTF())));
      }
      for (int v = 0; v < names.size(); v++) {
        Share share = padded.get(v);
        if (share.variable.complex()) {
          writer.append(v, share.real, share.imaginary);
        } else {
          writer.append(v, share.real);
        }
      }
      writer.append(names.size(), status);
    }
    writer.finish();
  }

  private static Share blank(Variable variable) {
    double[] real = new double[variable.size()];
    Arrays.fill(real, Double.NaN);
    return new Share(variable, real, variable.complex() ? real.clone() : new double[0]);
  }

  private static void read(DataInputStream in, Share padded) throws IOException {
    List<Integer> whole = padded.variable.shape();
    int[] shape = new int[whole.size()];
    for (int axis = 0; axis < shape.length; axis++) {
      shape[axis] = in.readInt();
    }
    read(in, shape, whole, padded.real, 0, 0);
    if (padded.variable.complex()) {
      read(in, shape, whole, padded.imaginary, 0, 0);
    }
  }

  /** Reads an array of some shape into the corner of a larger one. */
  private static void read(
      DataInputStream in, int[] shape, List<Integer> whole, double[] target, int axis, int index)
      throws IOException {
    if (axis == shape.length) {
      target[index] = in.readDouble();
      return;
    }
    for (int k = 0; k < shape[axis]; k++) {
      read(in, shape, whole, target, axis + 1, index * whole.get(axis) + k);
    }
  }

  @Override
  public void close() throws IOException {
    if (spool != null) {
      spool.close();
    }
  }

  /** All that one network puts. */
  private static final class Row implements ArrayRow {
    final String status;
    final List<Share> shares = new ArrayList<>();

    Row(String status) {
      this.status = status;
    }

    @Override
    public void put(String name, double value) {
      shares.add(new Share(Variable.numbers(name), new double[] {value}, new double[0]));
    }

    @Override
    public void put(String name, int length, double[] values) {
      Share share = blank(Variable.numbers(name, length));
      System.arraycopy(values, 0, share.real, 0, values.length);
      shares.add(share);
    }

    @Override
    public void put(String name, ComplexArray values) {
      shares.add(
          new Share(
              Variable.complexNumbers(name, values.shape()),
              values.realParts(),
              values.imagParts()));
    }
  }
}
