package org.hushlink.study.plan;

import java.util.List;
import org.hushlink.io.network.NetworkSettings;
import org.hushlink.io.text.BadInputException;
import org.hushlink.network.Eavesdropper;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.network.Network;
import org.hushlink.solve.Objective;
import org.hushlink.study.channel.Amplitudes;
import org.hushlink.study.channel.ChannelModel;
import org.hushlink.study.channel.Gains;
import org.jspecify.annotations.Nullable;

/**
 * One case at one sweep point: what turns a draw into a network.
 *
 * @param label the study, case and sweep point in words, for messages
 * @param bandwidth in hertz; NaN if there is none
 * @param weighted whether the links have weights
 * @param model null if the channels come from a file
 */
public record Scenario(
    int caseIndex,
    int point,
    String label,
    Objective objective,
    double bandwidth,
    boolean weighted,
    NetworkSettings settings,
    List<EavesdropperSettings> eavesdroppers,
    @Nullable ChannelModel model) {

  /**
   * One eavesdropper's settings.
   *
   * @param meansOnly whether only the mean gains of its drawn channels are known
   */
  public record EavesdropperSettings(NetworkSettings settings, boolean meansOnly) {}

  /** Returns the network of a trial with these gains. */
  public Network network(Gains gains, long trial) {
    try {
      Network.Builder builder = settings.applyTo(gains.builder());
      if (model != null) {
        builder.servedBy(model.servedBy().stream().mapToInt(Integer::intValue).toArray());
      }
      for (int e = 0; e < eavesdroppers.size(); e++) {
        builder.eavesdropper(eavesdropper(gains, e));
      }
      return builder.build();
    } catch (InvalidNetworkException e) {
      throw explain(e, trial);
    }
  }

  private Eavesdropper eavesdropper(Gains gains, int index) {
    EavesdropperSettings own = eavesdroppers.get(index);
    Amplitudes channels = gains.eavesdropperChannels().get(index);
    return channels == null || own.meansOnly()
        ? own.settings().eavesdropper(gains.eavesdroppers()[index])
        : own.settings().eavesdropper(channels.array());
  }

  /** Adds to a fault where it arose. */
  public BadInputException explain(InvalidNetworkException fault, long trial) {
    return new BadInputException(
        settings.explain(fault).getMessage() + " (in trial " + trial + " of " + label + ")", fault);
  }
}
