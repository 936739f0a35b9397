package org.hushlink.study.trial;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hushlink.io.network.Channels;
import org.hushlink.io.network.PowerFile;
import org.hushlink.io.text.BadInputException;
import org.hushlink.study.channel.ChannelFile;
import org.hushlink.study.plan.Plan;
import org.hushlink.study.plan.RecordedPowers;
import org.hushlink.study.plan.StudyMethod;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a study's trials into ranges, and reads what files hold of them: channels, and the powers of
 * the user's methods. Ranges are asked for in rising order.
 */
public final class Ranges implements AutoCloseable {
  private final Plan plan;
  private final @Nullable Channels file;
  private final Map<Integer, PowerFile> powerFiles = new HashMap<>();

  /** The trial at which the files of powers stand. */
  private long nextTrial = 1;

  /** Opens the study's channel files, if it has any. */
  public Ranges(Plan plan) {
    this.plan = plan;
    file = plan.channelFile().map(ChannelFile::open).orElse(null);
  }

  /** Returns the trials from one on: as many as asked for, or all that are left. */
  public TrialRange from(long first, int most) {
    TrialRange range = channelsFrom(first, most);
    Map<Integer, List<double[]>> powers = new HashMap<>();
    for (int m = 0; m < plan.methods().size(); m++) {
      if (plan.methods().get(m).kind() == StudyMethod.Kind.FILE) {
        powers.put(m, readPowers(m, range));
      }
    }
    nextTrial = range.last() + 1;
    return new TrialRange(first, range.count(), range.recorded(), powers);
  }

  /** Returns trials without any method's powers, whose files then need not exist yet. */
  public TrialRange channelsFrom(long first, int most) {
    int count = (int) Math.min(most, plan.trials() - first + 1);
    return new TrialRange(
        first, count, file == null ? List.of() : ChannelFile.read(file, first, count));
  }

  private List<double[]> readPowers(int method, TrialRange range) {
    if (range.first() < nextTrial) {
      throw new IllegalStateException("trial " + range.first() + " was read already");
    }
    RecordedPowers recorded = plan.ownMethods().file(plan.methods().get(method));
    PowerFile powers = powerFiles.computeIfAbsent(method, unused -> recorded.open());
    List<double[]> rows = new ArrayList<>();
    for (long trial = nextTrial; trial <= range.last(); trial++) {
      for (int k = 0; k < recorded.rowsPerTrial(); k++) {
        double[] row = powers.next();
        if (row == null) {
          throw new BadInputException(
              powers.file() + " changed while the study ran; run it again when it is complete");
        }
        if (trial >= range.first()) {
          rows.add(row);
        }
      }
    }
    return rows;
  }

  /** Returns about how many bytes the channels and the outcomes of a trial take in memory. */
  public long bytesPerTrial() {
    long row = 8L * plan.mostLinks() + 24;
    long receivers = file == null ? 0 : file.links() + file.eavesdroppers() + 2L;
    long gainRows = file == null ? 0 : receivers * Math.max(1, 2 * file.antennas());
    return gainRows * row + plan.cells().size() * (row + 100);
  }

  /** Returns the files that channels are read from. */
  public List<Path> files() {
    return file == null ? List.of() : file.files();
  }

  @Override
  public void close() {
    powerFiles.values().forEach(PowerFile::close);
    if (file != null) {
      file.close();
    }
  }
}
