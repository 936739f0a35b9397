package org.hushlink.io.network;

import java.util.List;
import java.util.Optional;
import org.hushlink.io.array.NumericArray;
import org.hushlink.io.array.Stack;
import org.hushlink.network.ComplexArray;
import org.hushlink.network.Eavesdropper;

/** What one eavesdropper hears, in each network of a batch. */
interface Overheard {
  /** What it hears in some networks, in memory. */
  interface Loaded {
    /** Returns its gain from each transmitter; with channels, summed over all antennas. */
    double[] gains(int network);

    default Optional<ComplexArray> channels(int network) {
      return Optional.empty();
    }
  }

  /** Reads {@code count} networks, whose users' gains are in {@code users}. */
  Loaded read(Stack.Slab users, int first, int count);

  /** Says where the numbers come from, unless they are plain gains in the network file. */
  Optional<String> describe();

  /** Returns how its gains are read from an array of their own, if they are. */
  default Optional<GainScale> scale() {
    return Optional.empty();
  }

  /** Returns sentences on what may have been read against the user's intent. */
  default List<String> doubts() {
    return List.of();
  }

  /** Returns an eavesdropper of the right size that hears nothing. */
  default Eavesdropper blank(NetworkSettings settings, int transmitters) {
    return settings.eavesdropper(new double[transmitters]);
  }

  /** An eavesdropper at a node of the survey. */
  record AtNode(UserGains survey, Survey picked, int node) implements Overheard {
    @Override
    public Loaded read(Stack.Slab users, int first, int count) {
      return network -> survey.heardAt(picked, users, network, node);
    }

    @Override
    public Optional<GainScale> scale() {
      return Optional.of(survey.scale());
    }

    @Override
    public Optional<String> describe() {
      return Optional.of("is node " + picked.listenerName(node) + " of the survey");
    }
  }

  /** An eavesdropper with complex channels: its own for each network, or the same for all. */
  final class ByChannels implements Overheard {
    private final ChannelStack channels;
    private final String words;

    ByChannels(GainSpec spec, NumericArray array, Users users) {
      ChannelAxes axes = ChannelShapes.ofEavesdropper(spec, array, users);
      channels = new ChannelStack(spec, array, axes, users.antennas() > 0);
      words =
          "is read"
              + spec.from(array)
              + " as "
              + channels.describe()
              + ", "
              + axes.describe(true)
              + (users.count() > channels.stack().count() ? ", the same in every network" : "");
    }

    @Override
    public Loaded read(Stack.Slab users, int first, int count) {
      boolean shared = channels.stack().count() == 1;
      Stack.Slab slab = shared ? channels.stack().read(0, 1) : channels.stack().read(first, count);
      return new Loaded() {
        @Override
        public Optional<ComplexArray> channels(int network) {
          return Optional.of(channels.read(slab, shared ? 0 : network));
        }

        @Override
        public double[] gains(int network) {
          return channels.powers(slab, shared ? 0 : network);
        }
      };
    }

    @Override
    public Optional<String> describe() {
      return Optional.of(words);
    }

    @Override
    public Eavesdropper blank(NetworkSettings settings, int transmitters) {
      return settings.eavesdropper(channels.zeros());
    }
  }
}
