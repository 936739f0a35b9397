package org.hushlink.io.network;

import java.util.Arrays;
import java.util.List;
import org.hushlink.io.array.NumericArray;
import org.hushlink.io.array.Stack;
import org.hushlink.io.network.ChannelAxes.Role;
import org.hushlink.network.ComplexArray;
import org.hushlink.network.Network;
import org.jspecify.annotations.Nullable;

/** The complex channels from each antenna of each transmitter to the users. */
final class UserChannels implements Users {
  private final GainSpec spec;
  private final NumericArray array;
  private final ChannelAxes axes;
  private final ChannelStack channels;

  UserChannels(GainSpec spec, NumericArray array, @Nullable Served served) {
    this.spec = spec;
    this.array = array;
    axes = ChannelShapes.ofUsers(spec, array, served);
    channels = new ChannelStack(spec, array, axes, true);
  }

  @Override
  public GainSpec spec() {
    return spec;
  }

  @Override
  public Stack stack() {
    return channels.stack();
  }

  @Override
  public boolean isBatch() {
    return axes.has(Role.BATCH);
  }

  @Override
  public int links() {
    return axes.length(Role.RECEIVERS);
  }

  @Override
  public int transmitters() {
    return axes.length(Role.TRANSMITTERS);
  }

  @Override
  public int antennas() {
    return axes.length(Role.ANTENNAS);
  }

  @Override
  public List<String> linkNames() {
    return List.of();
  }

  @Override
  public List<List<String>> labels() {
    return List.of();
  }

  ComplexArray channels(Stack.Slab slab, int network) {
    return channels.read(slab, network);
  }

  @Override
  public Network.Builder builder(Stack.Slab slab, int network) {
    return Network.builder(channels(slab, network));
  }

  @Override
  public Network.Builder blank() {
    return Network.builder(channels.zeros());
  }

  @Override
  public List<String> describe() {
    return List.of(
        "The users' channels are read"
            + spec.from(array)
            + " as "
            + channels.describe()
            + ", "
            + axes.describe(false)
            + ".",
        "A user receives the sum of channel x beam over the antennas; no conjugate is taken.");
  }

  /** Warns where only the format's habit put the batch at one end and not at the other. */
  @Override
  public List<String> doubts() {
    int[] shape = array.shape();
    if (shape.length != 4 || spec.find("axes").isPresent() || spec.find("batchAxis").isPresent()) {
      return List.of();
    }
    ChannelAxes other = ChannelAxes.readings(shape, !array.batchesLast()).get(0);
    boolean fits =
        other.length(Role.RECEIVERS) == links()
            && other.length(Role.TRANSMITTERS) == transmitters()
            && Arrays.stream(shape).filter(length -> length > 1).count() > 1;
    return fits
        ? List.of(
            array.name()
                + " was read as "
                + axes.describe(false)
                + "; if it is "
                + other.describe(false)
                + ", say "
                + other.request(false))
        : List.of();
  }
}
