package org.hushlink.study.plan;

import java.util.List;
import org.hushlink.io.network.NetworkSettings;
import org.hushlink.io.text.BadInputException;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.network.Network;
import org.hushlink.study.channel.ChannelModel;
import org.hushlink.study.channel.Gains;
import org.jspecify.annotations.Nullable;

/**
 * One case at one sweep point: what turns a draw into a network.
 *
 * @param label the study, case and sweep point in words, for messages
 * @param eavesdroppers the settings of each eavesdropper
 * @param model null if the channels come from a file
 */
public record Scenario(
    int caseIndex,
    int point,
    String label,
    NetworkSettings settings,
    List<NetworkSettings> eavesdroppers,
    @Nullable ChannelModel model) {

  /** Returns the network of a trial with these gains. */
  public Network network(Gains gains, long trial) {
    try {
      Network.Builder builder = settings.applyTo(Network.builder(gains.users()));
      for (int e = 0; e < eavesdroppers.size(); e++) {
        builder.eavesdropper(eavesdroppers.get(e).eavesdropper(gains.eavesdroppers()[e]));
      }
      return builder.build();
    } catch (InvalidNetworkException e) {
      throw explain(e, trial);
    }
  }

  /** Adds to a fault where it arose. */
  public BadInputException explain(InvalidNetworkException fault, long trial) {
    return new BadInputException(
        settings.explain(fault).getMessage() + " (in trial " + trial + " of " + label + ")", fault);
  }
}
