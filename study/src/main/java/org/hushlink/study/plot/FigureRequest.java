package org.hushlink.study.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.hushlink.io.document.Node;
import org.hushlink.study.figure.FigureFormat;
import org.hushlink.study.plan.Plan;

/**
 * One entry of a study's {@code figures}, checked against the study.
 *
 * @param name what follows "figure-" in its files' names
 * @param trial the one draw that it shows, if it is of such a kind
 */
public record FigureRequest(
    Node keys, String name, Plot plot, List<FigureFormat> formats, OptionalLong trial) {
  private static final List<String> KINDS =
      List.of("sweep", "cdf", "convergence", "layout", "beam-pattern");

  /** Reads an entry. */
  public static FigureRequest read(Plan plan, Node keys) {
    if (!keys.isMapping()) {
      throw keys.badValue(
          "write a figure as {kind: cdf}; the kinds are " + String.join(", ", KINDS));
    }
    String kind = keys.find("kind").map(word -> word.choice(KINDS)).orElse("sweep");
    List<String> allowed = new ArrayList<>(List.of("kind", "name", "formats"));
    allowed.addAll(
        switch (kind) {
          case "sweep" -> SweepPlot.KEYS;
          case "cdf" -> CdfPlot.KEYS;
          case "convergence" -> ConvergencePlot.KEYS;
          case "layout" -> LayoutPlot.KEYS;
          default -> BeamPatternPlot.KEYS;
        });
    allowed.addAll(Selection.KEYS);
    allowed.addAll(FigureOptions.KEYS);
    Selection selection = Selection.read(plan, keys.allowKeys(allowed));
    selection.options().check();
    long trial = keys.find("trial").map(number -> number.integer(1, Plan.MAX_TRIALS)).orElse(1L);
    Plot plot =
        switch (kind) {
          case "sweep" -> new SweepPlot(selection, keys);
          case "cdf" -> new CdfPlot(selection, keys);
          case "convergence" -> new ConvergencePlot(selection, keys, trial);
          case "layout" -> new LayoutPlot(selection, keys, trial);
          default -> new BeamPatternPlot(selection, keys, trial);
        };
    return new FigureRequest(
        keys,
        keys.find("name").map(FigureRequest::fileName).orElse(plot.name()),
        plot,
        formats(keys.find("formats")),
        allowed.contains("trial") ? OptionalLong.of(trial) : OptionalLong.empty());
  }

  private static String fileName(Node name) {
    if (!name.text().matches("[A-Za-z0-9_-]{1,80}")) {
      throw name.badValue("it becomes part of a file's name, so use only letters, digits, - and _");
    }
    return name.text();
  }

  private static List<FigureFormat> formats(Optional<Node> listed) {
    if (listed.isEmpty()) {
      return List.of(FigureFormat.PNG, FigureFormat.PDF);
    }
    if (listed.get().size() == 0) {
      throw listed.get().badValue("name at least one, as in [pdf, svg, tex]");
    }
    return listed.get().items().stream()
        .map(word -> word.choice(FigureFormat.values(), FigureFormat::key))
        .distinct()
        .toList();
  }
}
