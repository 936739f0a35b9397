package org.hushlink.io.network;

import java.util.List;
import java.util.Map;
import org.hushlink.io.document.Node;
import org.jspecify.annotations.Nullable;

/**
 * What flags lay over a network file.
 *
 * @param gains FILE[:variable], in place of the file's gains
 * @param channels FILE[:variable] of complex channels, in place of the file's gains or channels
 * @param links a survey's links, in place of the file's
 * @param eavesdropperFiles with {@code eavesdropperChannels} and {@code eavesdropperNodes}, in
 *     place of the file's eavesdroppers
 * @param reading scale, rows, batchAxis, missing, surveyPower, axes and eavesdropperAxes: for the
 *     arrays that flags name, or for all arrays if they name none
 */
public record Overrides(
    NetworkSettings settings,
    @Nullable Node gains,
    @Nullable Node channels,
    @Nullable Node links,
    List<Node> eavesdropperFiles,
    List<Node> eavesdropperChannels,
    List<Node> eavesdropperNodes,
    Map<String, Node> reading) {

  /** No flags. */
  public static final Overrides NONE = of(NetworkSettings.none());

  /** Returns flags that change only these settings. */
  public static Overrides of(NetworkSettings settings) {
    return new Overrides(settings, null, null, null, List.of(), List.of(), List.of(), Map.of());
  }

  boolean replacesUsers() {
    return gains != null || channels != null;
  }

  boolean replacesEavesdroppers() {
    return !eavesdropperFiles.isEmpty()
        || !eavesdropperChannels.isEmpty()
        || !eavesdropperNodes.isEmpty();
  }

  /** Returns the reading flags that hold for arrays in the network file. */
  Map<String, Node> readingForFile() {
    boolean named =
        replacesUsers() || !eavesdropperFiles.isEmpty() || !eavesdropperChannels.isEmpty();
    return named ? Map.of() : reading;
  }
}
