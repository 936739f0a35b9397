package org.hushlink.study.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.hushlink.io.text.Numbers;
import org.hushlink.io.text.SafeText;
import org.hushlink.study.figure.Appearance;
import org.hushlink.study.figure.Figure;
import org.hushlink.study.figure.FigureFormat;
import org.hushlink.study.plot.FigureRequest;
import org.hushlink.study.stats.Summary;

/** Writes figures to their files, and keeps them for a page. */
public final class Gallery {
  private static final int MAX_PARTS = 12;

  /** A figure as a page shows it, with its files by the names of their formats. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or written to.
  record Exhibit(byte[] png, boolean wide, String caption, Map<String, String> files) {}

  private final ReportFiles files;
  private final List<Exhibit> exhibits = new ArrayList<>();
  private final Set<String> stems = new HashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** Starts without figures. */
  public Gallery(ReportFiles files) {
    this.files = files;
  }

  /** Writes the figures of a request, and warns of an empty one if the user asked for it. */
  public void add(FigureRequest request, Summary summary, String caption, boolean asked)
      throws IOException {
    boolean missing = request.trial().orElse(0) > summary.trials();
    List<Figure> figures = missing ? List.of() : request.plot().figures(summary);
    if (figures.isEmpty() && asked) {
      warnings.add(
          "The figure "
              + SafeText.quote(request.name())
              + " is not drawn: "
              + (missing
                  ? "it shows trial "
                      + request.trial().orElse(0)
                      + ", and the last is "
                      + summary.trials()
                  : "none of its draws has a value to show")
              + ".");
    }
    for (int k = 1; k <= Math.min(figures.size(), MAX_PARTS); k++) {
      String part = figures.size() == 1 ? "" : " Part " + k + " of " + figures.size() + ".";
      if (k == MAX_PARTS && k < figures.size()) {
        part += " The others are not drawn; the tables have their numbers.";
      }
      write(request, figures.get(k - 1), caption + part);
    }
  }

  private void write(FigureRequest request, Figure figure, String caption) throws IOException {
    String stem = "figure-" + request.name();
    // Some file systems do not tell capitals from small letters.
    for (int copy = 2; !stems.add(stem.toLowerCase(Locale.ROOT)); copy++) {
      stem = "figure-" + request.name() + "-" + copy;
    }
    byte[] png = FigureFormat.PNG.encode(figure);
    Map<String, String> written = new LinkedHashMap<>();
    for (FigureFormat format : request.formats()) {
      String name = stem + "." + format.key();
      files.write(name, format == FigureFormat.PNG ? png : format.encode(figure));
      written.put(format.name(), name);
      String missing = format.missingCharacters(figure);
      if (!missing.isEmpty()) {
        warnings.add(
            format == FigureFormat.TEX
                ? "pdfLaTeX has no letters for "
                    + SafeText.quote(missing)
                    + ", and prints ? in their place; use LuaLaTeX with a font that has them."
                : "No font here has the characters "
                    + SafeText.quote(missing)
                    + ", so PNG and PDF figures show boxes in their place; install one that has"
                    + " them, such as Noto, or use the format svg.");
      }
    }
    if (figure.pointsOffLogAxes() > 0) {
      warnings.add(
          stem
              + " leaves out "
              + Numbers.count(figure.pointsOffLogAxes(), "point")
              + " at or below zero, which a logarithmic axis cannot show.");
    }
    exhibits.add(
        new Exhibit(png, figure.appearance().width() > 1.5 * Appearance.COLUMN, caption, written));
  }

  /** Adds the figures so far to a page, after what is wrong with them. */
  public void show(Html page) {
    warnings.forEach(page::notice);
    page.figures(exhibits);
  }

  /** Returns a sentence on each thing that a figure does not show as it was asked to. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns the names of the files that were written. */
  public List<String> fileNames() {
    return exhibits.stream().flatMap(exhibit -> exhibit.files().values().stream()).toList();
  }
}
