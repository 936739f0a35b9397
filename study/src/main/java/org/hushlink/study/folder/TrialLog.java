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
import org.hushlink.io.output.OutputFile;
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
    boolean renaming = folder.continuesAnother();
    Replayed found =
        Files.exists(path) ? replay(path, plan, renaming, stored) : new Replayed(0, false);
    long whole = found.bytes();
    if (found.renamed()) {
      rename(path, plan, rows);
    } else if (whole == 0) {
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
    replay(path, plan, false, stored);
  }

  /** Hands over the whole trials that a folder holds, and changes nothing. */
  public static void read(StudyFolder folder, Plan plan, Sink stored) throws IOException {
    replay(folder.resolve(FILE), plan, false, stored);
  }

  /** Returns how many links the file has columns for. */
  static int links(Path path) throws IOException {
    try (WholeLines lines = new WholeLines(path)) {
      String header = lines.next();
      return header == null ? 0 : header.split(",power\\d", -1).length - 1;
    }
  }

  /** Writes the whole trials anew under the study's names, and then replaces the file. */
  private static void rename(Path path, Plan plan, TrialRows rows) throws IOException {
    try (OutputFile renamed = OutputFile.create(path)) {
      renamed.stream().write((rows.header() + "\n").getBytes(UTF_8));
      replay(path, plan, true, trial -> renamed.stream().write(rows.format(trial).getBytes(UTF_8)));
      renamed.commit();
    }
  }

  /** The length of the header and the whole trials, and whether any row had other names. */
  private record Replayed(long bytes, boolean renamed) {}

  private static Replayed replay(Path path, Plan plan, boolean renaming, Sink stored)
      throws IOException {
    TrialRows rows = new TrialRows(plan);
    boolean renamed = false;
    try (WholeLines lines = new WholeLines(path)) {
      String header = lines.next();
      if (header != null && !header.equals(rows.header())) {
        throw edited(path, 1);
      }
      long whole = lines.bytes();
      long trial = 1;
      List<TrialRow> outcomes = new ArrayList<>();
      for (String line = lines.next(); line != null; line = lines.next()) {
        String current = renaming ? rows.renamed(line, outcomes.size()) : line;
        renamed |= !current.equals(line);
        TrialRow outcome = rows.parse(current, trial, outcomes.size());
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
      return new Replayed(whole, renamed);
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
