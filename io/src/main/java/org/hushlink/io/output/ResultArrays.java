package org.hushlink.io.output;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.hushlink.io.output.ArrayWriter.Variable;
import org.hushlink.solve.Result;
import org.hushlink.solve.Status;

/** Results as the arrays of an .npz or .mat file, with NaN where there is no value. */
final class ResultArrays {
  /** The status of the networks that an interrupted batch did not reach. */
  private static final String UNSOLVED = "unsolved";

  private static final int BLANK_ROWS = 256;

  private ResultArrays() {}

  private static ArrayWriter writer(
      OutputFile file, String extension, OptionalLong count, int links) {
    return new ArrayWriter(
        file,
        extension,
        count,
        List.of(
            Variable.numbers("value"),
            Variable.numbers("bound"),
            Variable.numbers("powers", links),
            Variable.numbers("secrecyRates", links),
            Variable.words("status", Status.LOCALLY_OPTIMAL.key().length())));
  }

  /** The values of some networks, in the order of the file's variables. */
  private static final class Rows {
    final String[] statuses;
    final double[][] numbers;

    Rows(int count, int links) {
      statuses = new String[count];
      numbers =
          new double[][] {
            new double[count],
            new double[count],
            new double[count * links],
            new double[count * links]
          };
      for (double[] variable : numbers) {
        Arrays.fill(variable, Double.NaN);
      }
    }

    Rows(List<BatchEntry> outcomes, int links) {
      this(outcomes.size(), links);
      for (int k = 0; k < statuses.length; k++) {
        statuses[k] = outcomes.get(k).status();
        Result result = outcomes.get(k).result();
        if (result != null) {
          numbers[0][k] = result.value().orElse(Double.NaN);
          numbers[1][k] = result.bound().orElse(Double.NaN);
          double[] powers = result.powersWatts();
          System.arraycopy(powers, 0, numbers[2], k * links, powers.length);
          System.arraycopy(result.secrecyRates(), 0, numbers[3], k * links, powers.length);
        }
      }
    }

    void appendTo(ArrayWriter writer) throws IOException {
      for (int v = 0; v < numbers.length; v++) {
        writer.append(v, numbers[v]);
      }
      for (String status : statuses) {
        writer.append(numbers.length, status);
      }
    }
  }

  /** For networks of known number and size, whose results go straight to their place. */
  static final class Direct implements ResultSink {
    private final ArrayWriter writer;
    private final int links;
    private long missing;

    /** Takes no count for a single network, whose arrays have no batch axis. */
    Direct(OutputFile file, String extension, OptionalLong count, int links) {
      writer = writer(file, extension, count, links);
      this.links = links;
      missing = count.orElse(1);
    }

    @Override
    public Pending encode(List<BatchEntry> outcomes) {
      Rows rows = new Rows(outcomes, links);
      return () -> {
        rows.appendTo(writer);
        missing -= rows.statuses.length;
      };
    }

    @Override
    public void finish() throws IOException {
      while (missing > 0) {
        Rows blank = new Rows((int) Math.min(missing, BLANK_ROWS), links);
        Arrays.fill(blank.statuses, UNSOLVED);
        blank.appendTo(writer);
        missing -= blank.statuses.length;
      }
      writer.finish();
    }
  }

  /** For JSON Lines: results wait in a temporary file until the largest network is known. */
  static final class Spooled implements ResultSink, Closeable {
    private final OutputFile file;
    private final String extension;
    private final FileChannel spool;
    private final DataOutputStream out;
    private long count;
    private int mostLinks;

    Spooled(OutputFile file, String extension) throws IOException {
      this.file = file;
      this.extension = extension;
      spool =
          FileChannel.open(
              Files.createTempFile("hushlink", ".spool"), READ, WRITE, DELETE_ON_CLOSE);
      out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(spool)));
    }

    @Override
    public Pending encode(List<BatchEntry> outcomes) {
      List<Rows> all = outcomes.stream().map(one -> new Rows(List.of(one), one.links())).toList();
      return () -> {
        for (Rows row : all) {
          out.writeUTF(row.statuses[0]);
          for (double[] variable : row.numbers) {
            out.writeInt(variable.length);
            for (double value : variable) {
              out.writeDouble(value);
            }
          }
          mostLinks = Math.max(mostLinks, row.numbers[2].length);
          count++;
        }
      };
    }

    @Override
    public void finish() throws IOException {
      out.flush();
      DataInputStream in =
          new DataInputStream(new BufferedInputStream(Channels.newInputStream(spool.position(0))));
      ArrayWriter writer = writer(file, extension, OptionalLong.of(count), mostLinks);
      for (long k = 0; k < count; k++) {
        Rows row = new Rows(1, mostLinks);
        row.statuses[0] = in.readUTF();
        for (double[] variable : row.numbers) {
          for (int i = 0, length = in.readInt(); i < length; i++) {
            variable[i] = in.readDouble();
          }
        }
        row.appendTo(writer);
      }
      writer.finish();
    }

    @Override
    public void close() throws IOException {
      spool.close();
    }
  }
}
