package org.hushlink.internal.method.beam;

import org.hushlink.network.InvalidNetworkException;
import org.hushlink.network.Network;
import org.jspecify.annotations.Nullable;

/** Aims each beam as near to its user as it can be while no other user hears it. */
final class ZeroForcing {
  private final ScaledChannels channels;
  private final Network network;
  private final double[][] directions;

  /** A link that has no such direction, or −1. */
  private int blocked = -1;

  ZeroForcing(ScaledChannels channels) {
    this.channels = channels;
    network = channels.network;
    directions = new double[network.links()][];
    for (int t = 0; t < network.transmitters() && blocked < 0; t++) {
      int[] links = channels.linksOf(t);
      if (links.length > 0) {
        OrthonormalBasis others = new OrthonormalBasis(channels.dimension(t));
        for (int i = 0; i < network.links(); i++) {
          if (network.servedBy(i) != t) {
            others.add(channels.users[t][i]);
          }
        }
        aim(others, links, 0, links.length);
      }
    }
  }

  /** Aims a range of a transmitter's links by halving, given the span of the users outside it. */
  private void aim(OrthonormalBasis others, int[] links, int from, int to) {
    if (to - from == 1) {
      aim(others, links[from]);
      return;
    }
    int middle = (from + to) / 2;
    int size = others.size();
    add(others, links, middle, to);
    aim(others, links, from, middle);
    others.truncate(size);
    add(others, links, from, middle);
    aim(others, links, middle, to);
  }

  private void add(OrthonormalBasis others, int[] links, int from, int to) {
    for (int k = from; k < to; k++) {
      others.add(channels.direct(links[k]));
    }
  }

  private void aim(OrthonormalBasis others, int link) {
    double[] direction = others.remainder(Directions.target(channels, link));
    int t = network.servedBy(link);
    if (direction != null) {
      directions[link] = direction;
    } else if (network.gain(link, t) == 0 && others.size() < channels.aimedDimension(t)) {
      others.extendTo(others.size() + 1);
      directions[link] = others.from(others.size() - 1)[0];
    } else if (blocked < 0) {
      blocked = link;
    }
  }

  /** Returns the unit directions, or null if some link has none. */
  double @Nullable [][] directions() {
    return blocked < 0 ? directions : null;
  }

  /** Returns the reason why there are no directions. */
  InvalidNetworkException refusal() {
    int t = network.servedBy(blocked);
    int needed = 1;
    for (int i = 0; i < network.links(); i++) {
      needed += i != blocked && network.gain(i, t) > 0 ? 1 : 0;
    }
    String reason =
        needed > network.antennas()
            ? ("zf needs " + needed + " antennas at transmitter " + (t + 1))
                + (", one for each user that hears it, but channels has " + network.antennas())
                + ": add antennas, or use rzf or best"
            : ("zf cannot reach user " + (blocked + 1) + ", whose channel from transmitter ")
                + ((t + 1) + " is a combination of the other users' channels: use rzf or best");
    return new InvalidNetworkException("beamforming", reason);
  }
}
