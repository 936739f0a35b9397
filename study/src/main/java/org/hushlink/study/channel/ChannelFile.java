package org.hushlink.study.channel;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hushlink.io.document.Node;
import org.hushlink.io.network.Channels;
import org.hushlink.io.network.NetworkSettings;
import org.hushlink.io.text.BadInputException;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * Recorded channels: trial k is the k-th network of a batch.
 *
 * @param keys the study's {@code channels}, which names its gains as a network file does
 * @param servedBy that of the study's network, which tells users from transmitters in a shape
 * @param folder what the file names are relative to
 * @param eavesdroppers each one's entry in the keys; an entry may give several
 * @param digest SHA-256 of all gains, so that a study is never resumed on other data
 */
public record ChannelFile(
    Node keys,
    @Nullable Node servedBy,
    String folder,
    long networks,
    int links,
    List<Node> eavesdroppers,
    String digest)
    implements Serializable {
  private static final int GAINS_PER_READ = 1 << 17;

  /** Returns whether a study's {@code channels} names recorded ones. */
  public static boolean isNamedBy(Node keys) {
    return keys.find("gains").isPresent() || keys.find("channels").isPresent();
  }

  /** Reads and checks every network once. */
  public static ChannelFile scan(Node keys, @Nullable Node servedBy, Path folder) {
    keys.allowKeys(Channels.KEYS);
    MessageDigest digest = sha256();
    try (Channels channels = open(keys, servedBy, folder)) {
      long size = (long) channels.links() * channels.transmitters() * (1 + channels.antennas());
      int step = (int) Math.max(1, GAINS_PER_READ / size);
      long trial = 1;
      while (trial <= channels.count()) {
        for (Gains gains : read(channels, trial, step)) {
          check(keys, gains, trial++);
          rows(gains).forEach(row -> update(digest, row));
        }
      }
      return new ChannelFile(
          keys,
          servedBy,
          folder.toString(),
          channels.count(),
          channels.links(),
          IntStream.range(0, channels.eavesdroppers())
              .mapToObj(channels::eavesdropperEntry)
              .toList(),
          HexFormat.of().formatHex(digest.digest()));
    }
  }

  /** Refuses files that no longer hold the channels that were scanned. */
  public void checkUnchanged() {
    if (!scan(keys, servedBy, Path.of(folder)).digest.equals(digest)) {
      throw new BadInputException(
          "the study's channel files have changed since it ran; restore them, or run it anew");
    }
  }

  private static List<double[]> rows(Gains gains) {
    List<double[]> rows = new ArrayList<>(List.of(gains.users()));
    rows.addAll(List.of(gains.eavesdroppers()));
    List<Amplitudes> complex = new ArrayList<>(gains.eavesdropperChannels().values());
    if (gains.channels() != null) {
      complex.add(gains.channels());
    }
    complex.forEach(array -> rows.addAll(List.of(array.real(), array.imag())));
    return rows;
  }

  /** Adds numbers to a digest. */
  public static void update(MessageDigest digest, double[] numbers) {
    ByteBuffer bytes = ByteBuffer.allocate(numbers.length * Double.BYTES);
    bytes.asDoubleBuffer().put(numbers);
    digest.update(bytes.array());
  }

  /** Opens the files again. */
  public Channels open() {
    return open(keys, servedBy, Path.of(folder));
  }

  /** Opens the channels that a study names. */
  public static Channels open(Node keys, @Nullable Node servedBy, Path folder) {
    NetworkSettings none = NetworkSettings.none().relativeTo(folder);
    return Channels.open(keys, folder, servedBy == null ? none : none.with("servedBy", servedBy));
  }

  /** Returns the gains from a trial on, counted from 1: as many as asked for, or all the rest. */
  public static List<Gains> read(Channels channels, long first, int most) {
    int count = (int) Math.min(most, channels.count() - first + 1);
    Channels.Block block = channels.read(first - 1, count);
    List<Gains> all = new ArrayList<>(count);
    for (int k = 0; k < count; k++) {
      Map<Integer, Amplitudes> arrays = new TreeMap<>();
      for (int e = 0; e < channels.eavesdroppers(); e++) {
        int index = e;
        block
            .eavesdropperChannels(k, e)
            .ifPresent(array -> arrays.put(index, Amplitudes.of(array)));
      }
      Amplitudes users = block.channels(k).map(Amplitudes::of).orElse(null);
      double[][] gains = users == null ? block.gains(k) : new double[0][];
      all.add(new Gains(gains, block.eavesdropperGains(k), users, arrays));
    }
    return all;
  }

  private static void check(Node keys, Gains gains, long trial) {
    try {
      Network.Builder builder = gains.builder();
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
