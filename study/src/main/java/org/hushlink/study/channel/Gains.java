package org.hushlink.study.channel;

import java.io.Serializable;
import java.util.Map;
import org.hushlink.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * What users and eavesdroppers hear in one trial. Nobody writes to the arrays.
 *
 * @param users linear power gains, a row for each user and a column for each transmitter; empty
 *     where there are {@code channels}
 * @param eavesdroppers a row of gains for each eavesdropper; drawn ones are means over the antennas
 * @param channels users × transmitters × antennas, if the transmitters form beams
 * @param eavesdropperChannels those of the eavesdroppers that have any, by their index
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record Gains(
    double[][] users,
    double[][] eavesdroppers,
    @Nullable Amplitudes channels,
    Map<Integer, Amplitudes> eavesdropperChannels)
    implements Serializable {

  /** Starts a network with the users' gains or channels. */
  public Network.Builder builder() {
    return channels == null ? Network.builder(users) : Network.builder(channels.array());
  }
}
