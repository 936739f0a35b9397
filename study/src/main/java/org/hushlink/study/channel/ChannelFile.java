package org.hushlink.study.channel;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.hushlink.io.document.Node;
import org.hushlink.io.network.Channels;
import org.hushlink.io.text.BadInputException;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.network.Network;

/**
 * Recorded channels: trial k is the k-th network of a batch.
 *
 * @param keys the study's {@code channels}, which names its gains as a network file does
 * @param folder what the file names are relative to
 * @param digest SHA-256 of all gains, so that a study is never resumed on other data
 */
public record ChannelFile(Node keys, String folder, long networks, int links, String digest)
    implements Serializable {
  private static final int GAINS_PER_READ = 1 << 17;

  /** Reads and checks every network once. */
  public static ChannelFile scan(Node keys, Path folder) {
    keys.allowKeys(Channels.KEYS);
    MessageDigest digest = sha256();
    try (Channels channels = Channels.open(keys, folder)) {
      int links = channels.links();
      int step = Math.max(1, GAINS_PER_READ / links / links);
      ByteBuffer row = ByteBuffer.allocate(links * Double.BYTES);
      long trial = 1;
      while (trial <= channels.count()) {
        for (Gains gains : read(channels, trial, step)) {
          check(keys, gains, trial++);
          for (double[][] matrix : List.of(gains.users(), gains.eavesdroppers())) {
            for (double[] values : matrix) {
              row.asDoubleBuffer().put(values);
              digest.update(row.array());
            }
          }
        }
      }
      String hex = HexFormat.of().formatHex(digest.digest());
      return new ChannelFile(keys, folder.toString(), channels.count(), links, hex);
    }
  }

  /** Opens the files again. */
  public Channels open() {
    return Channels.open(keys, Path.of(folder));
  }

  /** Returns the gains from a trial on, counted from 1: as many as asked for, or all the rest. */
  public static List<Gains> read(Channels channels, long first, int most) {
    int count = (int) Math.min(most, channels.count() - first + 1);
    Channels.Block block = channels.read(first - 1, count);
    List<Gains> all = new ArrayList<>(count);
    for (int k = 0; k < count; k++) {
      all.add(new Gains(block.gains(k), block.eavesdropperGains(k)));
    }
    return all;
  }

  private static void check(Node keys, Gains gains, long trial) {
    try {
      Network.Builder builder = Network.builder(gains.users());
      for (double[] overheard : gains.eavesdroppers()) {
        builder.eavesdropper(Eavesdropper.known(overheard, 1));
      }
    } catch (InvalidNetworkException e) {
      throw new BadInputException(
          keys.position() + ": in network " + trial + " of the channels, " + e.getMessage(), e);
    }
  }

  /** Returns a new digest. */
  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
