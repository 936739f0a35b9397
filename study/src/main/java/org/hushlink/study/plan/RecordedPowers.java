package org.hushlink.study.plan;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.hushlink.io.document.Node;
import org.hushlink.io.network.PowerFile;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Numbers;
import org.hushlink.study.channel.ChannelFile;

/**
 * A method whose powers are in a file: a row for each trial, or a row for each network in the order
 * of {@code generate}, which is by trial, then case, then sweep point.
 */
public final class RecordedPowers {
  private final Plan plan;
  private final StudyMethod method;
  private final int rowsPerTrial;

  /** Reads the file through, and refuses one that does not fit the study. */
  RecordedPowers(Plan plan, StudyMethod method) {
    this.plan = plan;
    this.method = method;
    long rows = 0;
    int longest = 0;
    try (PowerFile file = open()) {
      for (double[] row = file.next(); row != null; row = file.next()) {
        rows++;
        longest = Math.max(longest, row.length);
      }
    }
    if (longest > 0 && longest != plan.mostLinks()) {
      throw fault(
          "has "
              + Numbers.count(longest, "power")
              + " in a row, for "
              + Numbers.count(plan.mostLinks(), "link")
              + "; save them as trials x links, in watts");
    }
    rowsPerTrial = perNetwork(rows) ? plan.scenarios().size() : 1;
    if (rows / rowsPerTrial < plan.trials()) {
      throw fault(
          "holds powers for "
              + Numbers.count(rows / rowsPerTrial, "trial")
              + ", but the study has "
              + plan.trials()
              + "; add the others, or lower trials");
    }
  }

  private boolean perNetwork(long rows) {
    Optional<Node> stated = method.entry().find("per");
    if (stated.isPresent()) {
      return stated.get().choice(List.of("trial", "network")).equals("network");
    }
    int networks = plan.scenarios().size();
    // A flag may have lowered the trials, so the study file's own count is tried first.
    long written =
        plan.source()
            .document()
            .find("trials")
            .map(count -> count.integer(1, Plan.MAX_TRIALS))
            .or(() -> plan.channelFile().map(ChannelFile::networks))
            .orElse(plan.trials());
    for (long trials : List.of(written, plan.trials())) {
      if (rows == trials || rows == trials * networks) {
        return rows > trials;
      }
    }
    if (networks > 1 && rows % networks == 0 && rows / networks >= plan.trials()) {
      throw fault(
          "has "
              + rows
              + " rows for "
              + Numbers.count(plan.trials(), "trial")
              + " of "
              + networks
              + " networks each; say what a row is for, with per: trial or per: network");
    }
    return false;
  }

  private BadInputException fault(String sentence) {
    try (PowerFile file = open()) {
      return method.entry().get("powers").fault(file.file() + " " + sentence);
    }
  }

  /** Opens the file at its first row. */
  public PowerFile open() {
    Node file = method.entry().get("powers");
    if (file.isList()) {
      throw file.badValue("name a file, as {file: p.npy}");
    }
    return new PowerFile(file, Path.of(plan.source().folder()), plan.mostLinks());
  }

  /** Returns how many rows belong to a trial. */
  public int rowsPerTrial() {
    return rowsPerTrial;
  }

  /** Returns the SHA-256 of the rows of the first so many trials. */
  String digest(long trials) {
    MessageDigest digest = ChannelFile.sha256();
    try (PowerFile file = open()) {
      for (long left = trials * rowsPerTrial; left > 0; left--) {
        double[] row = file.next();
        if (row == null) {
          break;
        }
        ChannelFile.update(digest, new double[] {row.length});
        ChannelFile.update(digest, row);
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
