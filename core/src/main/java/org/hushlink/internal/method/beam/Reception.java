package org.hushlink.internal.method.beam;

import java.util.Arrays;
import java.util.List;
import org.hushlink.internal.result.Allocation;
import org.hushlink.network.Eavesdropper;

/** All the receivers of a network, and what they last heard. A workspace for one thread. */
final class Reception {
  final ScaledChannels channels;
  final Receiver[] users;
  final Receiver[] eavesdroppers;

  Reception(ScaledChannels channels) {
    this.channels = channels;
    users = new Receiver[channels.network.links()];
    Arrays.setAll(users, i -> KnownReceiver.user(channels, i));
    List<Eavesdropper> all = channels.network.eavesdroppers();
    eavesdroppers = new Receiver[all.size()];
    Arrays.setAll(
        eavesdroppers,
        e ->
            all.get(e).leakProbability().isPresent()
                ? new RayleighReceiver(channels, all.get(e))
                : KnownReceiver.eavesdropper(channels, e));
  }

  void listen(Beams beams) {
    for (Receiver user : users) {
      user.listen(beams);
    }
    for (Receiver eavesdropper : eavesdroppers) {
      eavesdropper.listen(beams);
    }
  }

  /** Listens to beams whose links have these watts, and returns what they achieve. */
  Allocation allocation(Beams beams, double[] watts) {
    listen(beams);
    return allocation(watts);
  }

  /** Returns what the last beams achieve, whose links have these watts. */
  Allocation allocation(double[] watts) {
    double[] sinr = new double[watts.length];
    double[] leakSinr = new double[watts.length];
    Arrays.setAll(sinr, this::sinr);
    Arrays.setAll(leakSinr, this::leakSinr);
    return new Allocation(channels.network, watts, sinr, leakSinr);
  }

  double sinr(int link) {
    return users[link].sinr(link);
  }

  /** Returns the SINR of a link at the eavesdropper that hears it best. */
  double leakSinr(int link) {
    double most = 0;
    for (Receiver eavesdropper : eavesdroppers) {
      most = Math.max(most, eavesdropper.sinr(link));
    }
    return most;
  }

  /** Returns a link's rate less its leak rate, in nats; it may be negative. */
  double secrecy(int link) {
    return Math.log1p(sinr(link)) - Math.log1p(leakSinr(link));
  }
}
