package org.hushlink.study.trial;

import java.nio.file.Path;
import java.util.List;
import org.hushlink.io.network.Channels;
import org.hushlink.study.channel.ChannelFile;
import org.hushlink.study.plan.Plan;
import org.jspecify.annotations.Nullable;

/** Cuts a study's trials into ranges, and reads their channels if a file holds them. */
public final class Ranges implements AutoCloseable {
  private final Plan plan;
  private final @Nullable Channels file;

  /** Opens the study's channel files, if it has any. */
  public Ranges(Plan plan) {
    this.plan = plan;
    file = plan.channelFile().map(ChannelFile::open).orElse(null);
  }

  /** Returns the trials from one on: as many as asked for, or all that are left. */
  public TrialRange from(long first, int most) {
    int count = (int) Math.min(most, plan.trials() - first + 1);
    return new TrialRange(
        first, count, file == null ? List.of() : ChannelFile.read(file, first, count));
  }

  /** Returns about how many bytes the channels and the outcomes of a trial take in memory. */
  public long bytesPerTrial() {
    long row = 8L * plan.mostLinks() + 24;
    long gainRows = file == null ? 0 : file.links() + file.eavesdroppers() + 2L;
    return gainRows * row + plan.cells().size() * (row + 100);
  }

  /** Returns the files that are read. */
  public List<Path> files() {
    return file == null ? List.of() : file.files();
  }

  @Override
  public void close() {
    if (file != null) {
      file.close();
    }
  }
}
