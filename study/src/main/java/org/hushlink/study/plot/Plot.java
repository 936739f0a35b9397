package org.hushlink.study.plot;

import java.util.List;
import org.hushlink.study.figure.Figure;
import org.hushlink.study.stats.Summary;
import org.hushlink.study.trial.Trial;

/** One entry of a study's {@code figures}, which follows the trials and then draws them. */
public interface Plot {
  /** Returns what its files are called, unless the user names them. */
  String name();

  /** Returns a sentence for the report on what it shows. */
  String caption();

  /** Sees every trial in order, and keeps what the summary does not. */
  default void add(Trial trial, boolean common) {}

  /** Returns its figures: several if one could not hold all lines, and none without data. */
  List<Figure> figures(Summary summary);
}
