package org.hushlink.study.method;

import org.hushlink.network.Network;

/**
 * A power control method of your own, which a study judges like any baseline. Several threads call
 * one instance at once, unless the study runs on one thread.
 *
 * <pre>{@code
 * PowerAllocator half = network -> IntStream.range(0, network.links())
 *     .mapToDouble(link -> network.maxPowerWatts(link) / 2).toArray();
 * study.withMethod("Half power", half).run(Path.of("out/half"));
 * }</pre>
 */
@FunctionalInterface
public interface PowerAllocator {
  /**
   * Returns a transmit power in watts for each link. Powers that break a limit or a floor are
   * counted as such, and the study goes on.
   *
   * @throws InterruptedException to stop the study, which can then be resumed
   * @throws Exception if it has no answer; the study counts the failure and goes on
   */
  double[] allocate(Network network) throws Exception;
}
