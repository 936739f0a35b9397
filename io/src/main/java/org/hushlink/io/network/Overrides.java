package org.hushlink.io.network;

import java.util.List;
import java.util.Map;
import org.hushlink.io.document.Node;
import org.jspecify.annotations.Nullable;

/**
 * What flags lay over a network file.
 *
 * @param gains FILE[:variable], in place of the file's gains
 * @param links a survey's links, in place of the file's
 * @param eavesdropperFiles with {@code eavesdropperNodes}, in place of the file's eavesdroppers
 * @param reading scale, rows, batchAxis, missing and surveyPower: for the arrays that flags name,
 *     or for all gains if they name none
 */
public record Overrides(
    NetworkSettings settings,
    @Nullable Node gains,
    @Nullable Node links,
    List<Node> eavesdropperFiles,
    List<Node> eavesdropperNodes,
    Map<String, Node> reading) {

  /** No flags. */
  public static final Overrides NONE =
      new Overrides(NetworkSettings.none(), null, null, List.of(), List.of(), Map.of());

  boolean replacesEavesdroppers() {
    return !eavesdropperFiles.isEmpty() || !eavesdropperNodes.isEmpty();
  }

  /** Returns the reading flags that hold for gains in the network file. */
  Map<String, Node> readingForFile() {
    return gains == null && eavesdropperFiles.isEmpty() ? reading : Map.of();
  }
}
