package org.hushlink.study.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hushlink.io.text.BadInputException;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.trial.Trial;
import org.hushlink.study.trial.TrialRow;

/**
 * trials.csv, which is both the result and the checkpoint. Trials are appended in order, so after a
 * crash the file holds whole trials and then at most a torn one, which is cut off and solved again.
 */
public final class TrialLog implements Closeable {
  /** The file's name in the folder. */
  public static final String FILE = "trials.csv";

  /** Takes stored trials, in order. */
  public interface Sink {
    /** Takes the next trial. */
    void accept(Trial trial) throws IOException;
  }

  private final Path path;
  private final Plan plan;
  private final TrialRows rows;
  private final FileOutputStream file;
  private final OutputStream buffer;

  private TrialLog(Path path, Plan plan, TrialRows rows) throws IOException {
    this.plan = plan;
    this.path = path;
    this.rows = rows;
    file = new FileOutputStream(path.toFile(), true);
    buffer = new BufferedOutputStream(file, 1 << 16);
  }

  /**
   * Hands over the trials that are stored, and opens the file for those that follow.
   *
   * @throws BadInputException if the file was edited; it is then left as it is
   */
  public static TrialLog open(StudyFolder folder, Plan plan, Sink stored) throws IOException {
    Path path = folder.resolve(FILE);
    TrialRows rows = new TrialRows(plan);
    long whole = Files.exists(path) ? replay(path, plan, rows, stored) : 0;
    if (whole == 0) {
      folder.write(FILE, rows.header() + "\n");
    } else if (whole < Files.size(path)) {
      try (RandomAccessFile torn = new RandomAccessFile(path.toFile(), "rw")) {
        torn.setLength(whole);
      }
    }
    return new TrialLog(path, plan, rows);
  }

  /** Hands over the stored trials once more. */
  public void replay(Sink stored) throws IOException {
    replay(path, plan, rows, stored);
  }

  /** Returns the length in bytes of the header and the whole trials. */
  private static long replay(Path path, Plan plan, TrialRows rows, Sink stored) throws IOException {
    try (WholeLines lines = new WholeLines(path)) {
      String header = lines.next();
      if (header != null && !header.equals(rows.header())) {
        throw edited(path, 1);
      }
      long whole = lines.bytes();
      long trial = 1;
      List<TrialRow> outcomes = new ArrayList<>();
      for (String line = lines.next(); line != null; line = lines.next()) {
        TrialRow outcome = trial > plan.trials() ? null : rows.parse(line, trial, outcomes.size());
        if (outcome == null) {
          throw edited(path, 2 + (trial - 1) * plan.cells().size() + outcomes.size());
        }
        outcomes.add(outcome);
        if (outcomes.size() == plan.cells().size()) {
          stored.accept(new Trial(trial++, List.copyOf(outcomes)));
          outcomes.clear();
          whole = lines.bytes();
        }
      }
      return whole;
    }
  }

  private static BadInputException edited(Path path, long line) {
    return new BadInputException(
        path
            + ", line "
            + line
            + ": this is not what the study wrote there, so the file was edited or saved by another"
            + " program; delete that line and all after it to solve those trials again, or choose"
            + " another folder");
  }

  /** Adds the next trials, and hands them to the operating system. */
  public void append(List<Trial> trials) throws IOException {
    try {
      for (Trial trial : trials) {
        buffer.write(rows.format(trial).getBytes(UTF_8));
      }
      buffer.flush();
    } catch (IOException e) {
      throw new IOException(
          path
              + " could not be written ("
              + e.getMessage()
              + "); the finished trials are kept, and the same command resumes from them",
          e);
    }
  }

  /** Waits until everything is on the disk. */
  public void sync() throws IOException {
    file.getFD().sync();
  }

  /** Never flushes: after a failed write, the buffer's bytes may be in the file already. */
  @Override
  public void close() throws IOException {
    file.close();
  }
}
